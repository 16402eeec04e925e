// A press by Enter or Space.
import { isClickedByKey, isField } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { deliverLast } from '../../runtime/index.js';
import { CLICK_WAIT_MS, sourceOf } from '../../services/input/index.js';
import { pressKeys } from '../../services/keys/index.js';
import { beginPress, pressForClick } from './activePress.js';
import { isLeftToControl } from './native.js';
import type { ActivePress, PressContext } from './types.js';

const ENTER_ONLY = 'a[href]:not([role]),[role=link]';
const SPACE_ONLY = '[type=checkbox],[type=radio],[role=checkbox],[role=radio]';

export function isPressKey(key: string | undefined, origin: Element): boolean {
  if ((key !== 'Enter' && key !== ' ') || isField(origin)) return false;
  return !matches(origin, `[type=range],video,audio,${key === ' ' ? ENTER_ONLY : SPACE_ONLY}`);
}

/** Keeps Space from scrolling, once the page's handlers have seen it as it was. */
function preventScrolling(down: KeyboardEvent, context: PressContext): void {
  deliverLast(down);
  context.defer(() => down.preventDefault());
}

function followKey(
  down: KeyboardEvent,
  hold: ActivePress,
  context: PressContext,
  target: Element,
  clicksOnKeyUp: boolean,
): void {
  const { interaction } = hold;
  const press = (): void => hold.go('pressed');

  hold.onClick = (click) => {
    if (hold.phase === 'awaiting click' || sourceOf(click).by === 'nothing') {
      return pressForClick(hold, click);
    }
    // The control has been clicked on the way down, so the press is owed. Only the Press's own `disabled`
    // withdraws it, unless it is this click's handler that disables it.
    hold.isOwed = () => true;
    interaction.after(0, () => {
      hold.isOwed = () => !context.props.disabled;
    });
  };
  interaction.listen('keyup', (up) => {
    // macOS sends no `keyup` for a key that comes up while Meta is held.
    const isByMeta = up.key === 'Meta' && down.metaKey;
    if (up.key !== down.key && !isByMeta) return;
    const data = { ...context.describe(up, target), metaKey: up.metaKey || isByMeta };
    hold.go(clicksOnKeyUp ? 'awaiting click' : 'pressed', data);
    if (clicksOnKeyUp) interaction.after(CLICK_WAIT_MS, press);
  });
  // The same key going down again shows that its `keyup` was lost in that way.
  interaction.listen('keydown', ({ key, repeat }) => {
    if (key === down.key && !repeat) press();
  });
  // Where other code stops the `keydown`, this is the last chance to keep Space from scrolling.
  interaction.listen('keypress', (event) => {
    if (event.key === ' ' && !clicksOnKeyUp) event.preventDefault();
  });
  for (const type of ['focusout', 'pagehide'] as const) {
    interaction.listen(type, () => interaction.end(hold.isOwed ? undefined : 'focus moved'));
  }
  interaction.listen('contextmenu', () => interaction.end('context menu'));
}

export function pressWithKey(
  down: KeyboardEvent,
  context: PressContext,
  target: Element,
  origin: Element,
): void {
  const { key } = down;
  if (down.isComposing || !isPressKey(key, origin)) return;
  if (isLeftToControl(context, target, origin)) return;
  const clicksOnKeyUp = key === ' ' && isClickedByKey(key, origin);
  if (key === ' ' && !clicksOnKeyUp) preventScrolling(down, context);
  const hold = down.repeat
    ? undefined
    : beginPress(context, context.describe(down, target), origin);
  pressKeys.set(down, () => hold?.interaction.end('shortcut'));
  if (hold) followKey(down, hold, context, target, clicksOnKeyUp);
}
