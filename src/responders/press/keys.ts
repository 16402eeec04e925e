// A press by Enter or Space.
import { isEditable } from '../shared/elements.js';
import { CLICK_WAIT_MS } from '../shared/pointers.js';
import { beginHold } from './hold.js';
import type { PressContext } from './types.js';

const ENTER_ONLY = 'a[href]:not([role=button]),[role=link]';
const SPACE_ONLY = '[type=checkbox],[type=radio],[role=checkbox],[role=radio]';

/** Controls that the browser itself clicks for a key. */
export const CLICKS_BY_KEY = 'button,input,summary,a[href]';

export function isPressKey(key: string | undefined, origin: Element): boolean {
  if ((key !== 'Enter' && key !== ' ') || isEditable(origin)) return false;
  return !origin.matches(`[type=range],video,audio,${key === ' ' ? ENTER_ONLY : SPACE_ONLY}`);
}

export function pressWithKey(
  down: KeyboardEvent,
  context: PressContext,
  target: Element,
  origin: Element,
): void {
  if (down.isComposing || !isPressKey(down.key, origin)) return;
  const clicksAfterKeyUp =
    down.key === ' ' && origin.matches(CLICKS_BY_KEY) && origin.localName !== 'a';
  if (down.key === ' ' && !clicksAfterKeyUp) down.preventDefault();
  const hold = !down.repeat && beginHold(context, context.describe(down, target), origin);
  if (!hold) return;
  const { interaction } = hold;
  const press = (): void => hold.go('pressed');
  // Enter clicks a native control on the way down. From then on it has been activated.
  let activated = false;

  hold.onClick = () => {
    if (hold.phase === 'awaiting click') return press();
    activated = true;
    // The page's own handler for this click may remove or disable the control. That is still a press.
    hold.endsAsPress = true;
    interaction.after(0, () => (hold.endsAsPress = false));
  };
  interaction.listen('keyup', (event) => {
    // macOS sends no `keyup` for a key that comes up while Meta is held.
    if (event.key !== down.key && (event.key !== 'Meta' || !down.metaKey)) return;
    hold.go(clicksAfterKeyUp ? 'awaiting click' : 'pressed', context.describe(event, target));
    interaction.after(CLICK_WAIT_MS, press);
  });
  // The same key going down again shows that its `keyup` was lost in that way.
  interaction.listen('keydown', (event) => event.key === down.key && !event.repeat && press());
  interaction.listen('focusout', () => (activated ? press() : interaction.end('focus moved')));
  interaction.listen('contextmenu', () => interaction.end('context menu'));
}
