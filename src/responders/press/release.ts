// The end of a press by pointer: its release, and the click that may follow.
import { NATIVE_CONTROL } from '../../dom/elements.js';
import { closest, encloses } from '../../dom/flat.js';
import { covers } from '../../dom/visibility.js';
import { batch, defer } from '../../runtime/index.js';
import { guardClick, sourceOf, unlessClickComes } from '../../services/input/index.js';
import { clickAndComplete, completeWithClick, setPhase } from './activePress.js';
import {
  causeOf,
  isOverTarget,
  isRetained,
  mayBeOtherDrag,
  noteTravel,
  touchArea,
} from './area.js';
import type { PointerPress } from './types.js';

/** A tap's mouse events are aimed afresh, so they may hit what is beside it or what `onPress` uncovered. */
function guardAfterTap({ press, contact, context, target }: PointerPress): void {
  const focused = target.ownerDocument.activeElement;
  const keepsFocus = (): boolean =>
    !!context.props.preventFocusOnPress ||
    (press.phase === 'pressed' && focused !== target.ownerDocument.activeElement);
  guardClick(contact, (event) => {
    if (press.longPress === 'cancels press') event.preventDefault();
    return !event.composedPath().includes(target) || (event.type !== 'click' && keepsFocus());
  });
}

/** The native control that a touch on the slop should click, as a direct hit would. */
function controlForSlop(pointer: PointerPress, up: PointerEvent): Element | undefined {
  const { context, target, grabbed, isOnSlop, startRect } = pointer;
  const control = isOnSlop && closest(grabbed, NATIVE_CONTROL);
  if (!control || !encloses(target, control)) return undefined;
  return covers(touchArea(startRect, context.props), up.clientX, up.clientY) ? control : undefined;
}

/** Gives the control its click, in place of the one that lands beside it. */
function clickFromSlop(pointer: PointerPress, up: PointerEvent, control: Element): void {
  const { press, contact, context } = pointer;
  setPhase(press, 'awaiting click', causeOf(pointer, up));
  guardClick(contact);
  defer(() => {
    if (press.state.active !== press) return;
    if (!context.props.preventFocusOnPress) (control as HTMLElement).focus({ preventScroll: true });
    clickAndComplete(press, control);
  });
}

/** After a drag, other code may swallow the click on its way in. Press only if it reaches `end`. */
function pressIfClickArrives({ press }: PointerPress, click: MouseEvent, end: Element): void {
  const arrive = (): void => batch(() => completeWithClick(press, click));
  end.addEventListener('click', arrive, true);
  defer(() => {
    end.removeEventListener('click', arrive, true);
    press.interaction.end('dragged');
  });
}

export function onPointerUp(pointer: PointerPress, up: PointerEvent, origin: Element): void {
  const { press, context, grabbed, byTouch } = pointer;
  const { interaction } = press;
  const cause = causeOf(pointer, up);
  const isOver = isOverTarget(pointer, up, origin);
  noteTravel(pointer, up);
  if (mayBeOtherDrag(pointer) && pointer.wasFollowed) return interaction.end('dragged');
  if (!isOver && !isRetained(pointer, up)) {
    setPhase(press, 'outside', cause);
    return interaction.end('outside retention');
  }
  const control = controlForSlop(pointer, up);
  if (control) return clickFromSlop(pointer, up, control);

  const isGuarded = byTouch || (!isOver && context.props.stopPropagation);
  if (isGuarded) guardAfterTap(pointer);
  // The browser will not click a target that the pointer is only near. A mouse clicks an ancestor.
  const awaitsAncestor = !isOver && !isGuarded && mayBeOtherDrag(pointer);
  if (!isOver && !awaitsAncestor) return setPhase(press, 'pressed', cause);
  setPhase(press, 'awaiting click', cause);
  if (awaitsAncestor) {
    interaction.listen('click', (click, end) => pressIfClickArrives(pointer, click, end));
  }
  unlessClickComes(interaction, () => {
    // Chromium drops the click if the child under the mouse was replaced, as by a "pressed" icon. A form or a
    // checkbox in the target still needs it.
    if (isOver && !byTouch && !grabbed.isConnected) clickAndComplete(press, origin, 1);
    else setPhase(press, 'pressed');
  });
}

export function onClickForPointer(pointer: PointerPress, click: MouseEvent): void {
  const { press, contact, target } = pointer;
  const source = sourceOf(click);
  // On a busy page, this may be the click of the tap before, which has already pressed.
  if (source.by === 'pointer' && source.contact !== contact) return;
  if (mayBeOtherDrag(pointer)) return pressIfClickArrives(pointer, click, target);
  // With a second button held, the click comes before the `pointerup`.
  completeWithClick(press, click, press.phase === 'inside' ? causeOf(pointer, click) : undefined);
}
