// Follows focus for as long as it stays with a responder. Focus and FocusWithin differ in what that means.
import type { PointerType, ResponderContext } from '../../runtime/types.js';
import { focusedIn, pageOf } from '../shared/elements.js';
import { followers, modalityAt, showsRing } from './modality.js';

/** A responder whose state is true while it follows focus. */
export type Following<Props> = ResponderContext<Props, true>;

interface Rules {
  /** Whether focus on this element is still the responder's. */
  holds(focused: Element): boolean;
  report(on: boolean, cause: Event | undefined, modality: PointerType): void;
  reportVisible(visible: boolean): void;
}

export function followFocus<Props>(
  context: Following<Props>,
  focused: Element,
  cause: Event | undefined,
  { holds, report, reportVisible }: Rules,
): void {
  const interaction = !context.state && context.begin({ target: focused });
  if (!interaction) return;
  let visible = false;
  let modality = modalityAt(focused);
  let leaving: Event | undefined;
  let cancelCheck: (() => void) | undefined;

  function updateRing(): void {
    modality = modalityAt(focused);
    if (visible !== showsRing(modality)) reportVisible((visible = !visible));
  }
  // Firefox sends no `focusout` when the focused control is disabled.
  const watch = (): void => interaction.watch(focused, () => !focused.matches(':disabled'));

  interaction.listen('focusin', (event, origin) => {
    cancelCheck?.();
    leaving = event;
    if (!holds(origin)) return interaction.end();
    focused = origin;
    leaving = undefined;
    watch();
  });
  const check = (): void => {
    const now = document.hasFocus() && focusedIn(document);
    if (!now || !holds(now)) interaction.end();
  };
  const checkLater = (): void => {
    cancelCheck?.();
    cancelCheck = interaction.after(0, check);
  };
  interaction.listen('focusout', (event, origin) => {
    if (!holds(origin)) return;
    leaving = event;
    const page = origin.ownerDocument;
    const view = page.defaultView;
    // End with the `focusin` that starts the next responder, so nothing flickers. It may never come.
    if (event.relatedTarget || view?.length || view?.frameElement) checkLater();
    // React blurs an element that it moves or replaces, and gives focus back before its commit is over.
    else if (event.isTrusted && page.hasFocus()) queueMicrotask(check);
    else interaction.end();
  });
  // Focus that leaves a frame for the blank page shows only as a window's `focus`.
  interaction.listen('focus', (event) => pageOf(event) && checkLater());
  interaction.onEnd(() => {
    context.state = undefined;
    followers.delete(updateRing);
    report(false, leaving, modality);
    if (visible) reportVisible(false);
  });

  context.state = true;
  followers.add(updateRing);
  watch();
  report(true, cause, modality);
  updateRing();
}

/** WebKit sends a date or time field `focus`, but no `focusin`, when Tab enters it. */
export const mayLackFocusIn = (focused: Element): boolean =>
  /date|time|month|week/.test((focused as HTMLInputElement).type);

/** The element that had focus before a responder was enabled: by `autoFocus`, or before hydration. */
export function focusedAlready(
  context: Following<unknown>,
  wasEnabled: boolean,
): Element | undefined {
  const focused = context.enabled && !wasEnabled && focusedIn(context.root);
  return focused && focused.localName !== 'body' ? focused : undefined;
}
