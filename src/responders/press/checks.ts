// Development warnings. Nothing here is in a production bundle.
import { show, warn } from '../../runtime/checks.js';
import { controlOf } from '../shared/labels.js';
import { checkAmounts } from '../shared/numbers.js';
import type { PressContext, PressProps } from './types.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const AMOUNTS = [
  'minHitSize',
  'delayPressStart',
  'delayPressEnd',
  'delayLongPress',
  'delayDoublePress',
];

export function checkPressProps(props: PressProps): void {
  checkAmounts('Press', props, AMOUNTS);
  for (const name of ['hitSlop', 'pressRetentionOffset'] as const) {
    const offsets = props[name];
    if (typeof offsets !== 'object' || !offsets) {
      checkAmounts('Press', props, [name]);
      continue;
    }
    for (const [side, value] of Object.entries(offsets)) {
      const path = `${name}.${side}`;
      if (SIDES.includes(side)) checkAmounts('Press', { [path]: value }, [path]);
      else warn(`<Press>: ${name} has the key ${show(side)}. Use top, right, bottom or left.`);
    }
  }
}

// An item with a role and `tabindex="-1"` belongs to a menu or a list, whose arrow keys reach it.
const REACHABLE =
  ':is(a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]):not([tabindex="-1"]),' +
  '[role][tabindex]';

const checked = /* @__PURE__ */ new WeakSet<PressContext>();

/** Warns, once for each Press, if a keyboard cannot reach anything in it. */
export function checkReachable(context: PressContext, pressed: Element): void {
  if (checked.has(context)) return;
  checked.add(context);
  const isReachable = (target: Element): unknown =>
    target.matches(REACHABLE) ||
    target.querySelector(REACHABLE) ||
    target.shadowRoot?.querySelector(REACHABLE) ||
    controlOf(target);
  if (context.targets().some(isReachable)) return;
  console.warn(
    `react-responders: <Press>: a keyboard cannot reach its <${pressed.localName}>. ` +
      'Use a <button>, or add tabIndex={0} and a role.',
  );
}
