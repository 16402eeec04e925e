// Development warnings. Nothing here is in a production bundle.
import { checkFlags, show, warn } from '../../dev/checks.js';
import { checkNumbers } from '../../dev/numbers.js';
import { isFocusableKind, labelledBy } from '../../dom/elements.js';
import { ancestry, matches, subtreeOf } from '../../dom/flat.js';
import { hasHandler } from '../../runtime/index.js';
import { isReachedWithoutFocus } from '../../services/items/index.js';
import type { PressContext, PressProps } from './types.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const AMOUNTS = [
  'minHitSize',
  'delayPressStart',
  'delayPressEnd',
  'delayLongPress',
  'delayDoublePress',
];

export function checkPressProps(props: PressProps, owner: string): void {
  checkNumbers(owner, props, AMOUNTS);
  checkFlags(owner, props, ['pending', 'acceptRelease']);
  for (const name of ['hitSlop', 'pressRetentionOffset'] as const) {
    const offsets = props[name];
    if (typeof offsets !== 'object' || !offsets) {
      checkNumbers(owner, props, [name]);
      continue;
    }
    for (const [side, value] of Object.entries(offsets)) {
      const path = `${name}.${side}`;
      if (SIDES.includes(side)) checkNumbers(owner, { [path]: value }, [path]);
      else warn(`<${owner}>: ${name} has the key ${show(side)}. Use top, right, bottom or left.`);
    }
  }
}

/** An item with a role and `tabindex="-1"` belongs to a menu or a list, whose arrow keys reach it. */
const isReachableByKeys = (element: Element): boolean =>
  isFocusableKind(element) && !matches(element, '[tabindex="-1"]:not([role])');

/** A tree item's arrow is only a shortcut for pointers, and the item has keys for the same. */
const isHiddenPartOfControl = (element: Element): boolean =>
  matches(element, '[aria-hidden=true]') && ancestry(element).some(isReachableByKeys);

const checked = /* @__PURE__ */ new WeakSet<PressContext>();

/** Warns, once for each Press, if a keyboard cannot reach anything in it. */
export function checkReachable(context: PressContext, pressed: Element): void {
  if (checked.has(context)) return;
  checked.add(context);
  const isReachable = (target: Element): boolean =>
    !!labelledBy(target) ||
    isReachedWithoutFocus(target) ||
    isHiddenPartOfControl(target) ||
    subtreeOf(target).some(isReachableByKeys);
  if (context.targets().some(isReachable)) return;
  console.warn(
    `react-responders: <Press>: a keyboard cannot reach its <${pressed.localName}>. ` +
      'Use a <button>, or add tabIndex={0} and a role.',
  );
}

/** A router's link does nothing for a click whose default is prevented. */
export function checkStoppedLink(link: Element): void {
  if (!hasHandler(link, 'onClick')) return;
  warn(
    "<Press> stopped a link that has its own onClick, as a router's link has, so it will not navigate. " +
      'Pass preventDefault={false}, or use <Pressable>.',
  );
}
