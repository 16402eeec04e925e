// A press by Enter or Space.
import { isClickedByKey, isField, LINK } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import { defer, deliverAfterWindowListeners, modifiersOf } from '../../runtime/index.js';
import { sourceOf, unlessClickComes } from '../../services/input/index.js';
import { keysFollowedByPress } from '../../services/keys/index.js';
import { beginPress, clickAndComplete, completeWithClick, setPhase } from './activePress.js';
import { isLeftToControl } from './native.js';
import type { ActivePress, FoundPress, PressContext } from './types.js';

const ENTER_ONLY = 'a[href]:not([role]),[role=link]';
const SPACE_ONLY = '[type=checkbox],[type=radio],[role=checkbox],[role=radio]';

export function isPressKey(key: string | undefined, origin: Element): boolean {
  if ((key !== 'Enter' && key !== ' ') || isField(origin)) return false;
  return !matches(origin, `[type=range],video,audio,${key === ' ' ? ENTER_ONLY : SPACE_ONLY}`);
}

export const isPressedBy = (
  down: KeyboardEvent,
  { context, target }: FoundPress,
  origin: Element,
): boolean =>
  !down.isComposing && isPressKey(down.key, origin) && !isLeftToControl(context, target, origin);

export const hasKeyClicked = ({ phase }: ActivePress): boolean =>
  phase === 'key is clicking' || phase === 'clicked by key';

/** Keeps Space from scrolling, once the page's handlers have seen it as it was. */
function preventScrolling(down: KeyboardEvent): void {
  deliverAfterWindowListeners(down);
  defer(() => down.preventDefault());
}

function onClickForKey(press: ActivePress, click: MouseEvent): void {
  if (press.phase === 'awaiting click' || sourceOf(click).by === 'nothing') {
    return completeWithClick(press, click);
  }
  // The control has been clicked on the way down. `onPress` still fires when the key comes up.
  setPhase(press, 'key is clicking');
  press.interaction.after(0, () => setPhase(press, 'clicked by key'));
}

function onKeyUp(
  press: ActivePress,
  down: KeyboardEvent,
  up: KeyboardEvent,
  origin: Element,
): void {
  // macOS sends no `keyup` for a key that comes up while Meta is held.
  const isByMeta = up.key === 'Meta' && down.metaKey;
  if (up.key !== down.key && !isByMeta) return;
  const modifiers = { ...modifiersOf(up), metaKey: up.metaKey || isByMeta };
  const cause = { ...press.start, event: { ...modifiers, timeStamp: up.timeStamp } };
  const isSpace = down.key === ' ' && !hasKeyClicked(press);
  const isLink = matches(origin, LINK);
  if (!isSpace || !(isLink || isClickedByKey(' ', origin)))
    return setPhase(press, 'pressed', cause);
  setPhase(press, 'awaiting click', cause);
  if (isLink) {
    // Space presses this link because of its role, but the browser follows a link only for Enter.
    defer(() => clickAndComplete(press, origin));
  } else unlessClickComes(press.interaction, () => setPhase(press, 'pressed'));
}

function followKey(press: ActivePress, down: KeyboardEvent, origin: Element): void {
  const { interaction } = press;
  press.onClick = (click) => onClickForKey(press, click);
  interaction.listen('keyup', (up) => onKeyUp(press, down, up, origin));
  // The same key going down again shows that its `keyup` was lost.
  interaction.listen('keydown', ({ key, repeat }) => {
    if (key === down.key && !repeat) setPhase(press, 'pressed');
  });
  // Where other code stops the `keydown`, this is the last chance to keep Space from scrolling.
  interaction.listen('keypress', (event) => {
    if (event.key === ' ' && !isClickedByKey(down.key, origin)) event.preventDefault();
  });
  for (const type of ['focusout', 'pagehide'] as const) {
    interaction.listen(type, () =>
      interaction.end(hasKeyClicked(press) ? undefined : 'focus moved'),
    );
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
  if (!isPressedBy(down, { context, target }, origin)) return;
  // On a pending button that also prevents the click, in case the wait is over before Space comes up.
  if (key === ' ' && (context.props.pending || !isClickedByKey(key, origin)))
    preventScrolling(down);
  const start = { event: down, target, pointerType: 'keyboard' } as const;
  const press = down.repeat ? undefined : beginPress(context, start, origin);
  keysFollowedByPress.set(down, () => press?.interaction.end('shortcut'));
  if (press) followKey(press, down, origin);
}
