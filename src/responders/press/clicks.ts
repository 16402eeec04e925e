// What a click on the target means: the end of a hold, a whole press, or nothing.
import { isClickedByKey } from '../../dom/elements.js';
import { isDelivering, type PointerType } from '../../runtime/index.js';
import { sourceOf } from '../../services/input/index.js';
import { beginPress } from './activePress.js';
import { confine, isLeftToControl } from './native.js';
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
      return source.contact.isAnswered ? undefined : source.contact.device;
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
  confine(context, target)?.();
  const { hold, handling } = context.state ?? {};
  // A handler may click in the target, as on a file input. But a menu item's own handler clicks it for a key.
  const isForKey = hold?.byKey && !isDelivering();
  if (!click.detail && handling && !isForKey) return;
  if (hold) {
    const isLeftOver = hold.isOwed?.() && sourceOf(click).by === 'nothing';
    if (!isLeftOver) return hold.onClick?.(click);
    hold.go('pressed');
  }
  const pointerType = wholePressBy(click, origin, context);
  if (!pointerType) return;
  beginPress(context, context.describe(click, target, pointerType), origin)?.go('pressed');
}
