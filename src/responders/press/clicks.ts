// What a click on the target means: the end of a press that is under way, a whole press, or nothing.
import { isClickedByKey } from '../../dom/elements.js';
import { isDelivering, type PointerType } from '../../runtime/index.js';
import { sourceOf } from '../../services/input/index.js';
import { pressAtOnce, setPhase } from './activePress.js';
import { hasKeyClicked } from './keys.js';
import { isLeftToControl, stopEventsAt } from './native.js';
import { isBeingHandled } from './report.js';
import type { PressContext } from './types.js';

/** What a click is a whole press by, if it is one. */
function wholePressBy(
  click: MouseEvent,
  origin: Element,
  context: PressContext,
): PointerType | undefined {
  const source = sourceOf(click);
  switch (source.by) {
    case 'pointer':
      // If no Press was there when the pointer went down, this one has hydrated since.
      return source.contact.isSeenByPress ? undefined : source.contact.device;
    case 'key':
      // Enter in a field clicks the form's submit button, which has seen no key.
      return source.origin === origin &&
        (isClickedByKey(' ', origin) || isClickedByKey('Enter', origin))
        ? undefined
        : 'virtual';
    case 'label':
      // A label in any Press has had its answer, even from one that is disabled.
      return context.find(source.label)[0] ? undefined : 'virtual';
    case 'handler':
    case 'nothing':
      return 'virtual';
  }
}

export function pressWithClick(
  click: MouseEvent,
  context: PressContext,
  target: Element,
  origin: Element,
): void {
  // Firefox has sent `click` for other buttons too.
  if (click.button || isLeftToControl(context, target, origin)) return;
  if (context.props.stopPropagation) stopEventsAt(target)();
  const { state } = context;
  const press = state?.active;
  // A handler may click in the target, as on a file input. But a menu item's own handler clicks it for a key.
  const isForKey = press?.start.pointerType === 'keyboard' && !isDelivering();
  if (!click.detail && state && isBeingHandled(state) && !isForKey) return;
  if (press) {
    // A key that has had its click, and whose `keyup` was lost, does not explain another click.
    const isLeftOver = hasKeyClicked(press) && sourceOf(click).by === 'nothing';
    if (!isLeftOver) return press.onClick?.(click);
    setPhase(press, 'pressed');
  }
  const pointerType = wholePressBy(click, origin, context);
  if (pointerType) pressAtOnce(context, { event: click, target, pointerType }, origin);
}
