// What a click on the target means: the end of a press that is under way, a whole press, or nothing.
import { isClickedByKey } from '../../dom/elements.js';
import { isDelivering, swallow, type PointerType } from '../../runtime/index.js';
import { sourceOf, type ClickSource } from '../../services/input/index.js';
import { pressAtOnce, setPhase } from './activePress.js';
import { hasKeyClicked } from './keys.js';
import { isLeftToControl, stopEventsAt } from './native.js';
import { isBeingHandled } from './report.js';
import type { PressContext } from './types.js';

/** What a click is a whole press by, if it is one. */
function wholePressBy(source: ClickSource, origin: Element): PointerType | undefined {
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
  if (isLeftToControl(context, target, origin)) return;
  const source = sourceOf(click);
  // A label in any Press has had its answer, even from one that is disabled, or that has become pending since.
  const isAnswered = source.by === 'label' && context.find(source.label)[0];
  if (context.props.pending && !isAnswered) return swallow(click);
  // Firefox has sent `click` for other buttons too.
  if (click.button) return;
  if (context.props.stopPropagation) stopEventsAt(target)();
  const { state } = context;
  const press = state?.active;
  // A handler may click in the target, as on a file input. But a menu item's own handler clicks it for a key.
  const isForKey = press?.start.pointerType === 'keyboard' && !isDelivering();
  if (!click.detail && state && isBeingHandled(state) && !isForKey) return;
  if (press) {
    // A key that has had its click, and whose `keyup` was lost, does not explain another click.
    const isLeftOver = hasKeyClicked(press) && source.by === 'nothing';
    if (!isLeftOver) return press.onClick?.(click);
    setPhase(press, 'pressed');
  }
  const pointerType = !isAnswered && wholePressBy(source, origin);
  if (pointerType) pressAtOnce(context, { event: click, target, pointerType }, origin);
}
