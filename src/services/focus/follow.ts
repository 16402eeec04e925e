// Follows focus for as long as it stays with a responder. Focus and FocusWithin differ in what that means.
import { pageOf } from '../../dom/events.js';
import { matches } from '../../dom/flat.js';
import { focusedIn, isGuard, topPageOf } from '../../dom/focus.js';
import { isShown, watchElement } from '../../dom/watch.js';
import {
  batch,
  createSignal,
  type Context,
  type PointerType,
  type ResponderInstance,
  type RunningInteraction,
} from '../../runtime/index.js';
import { modalityAt, modalityChanged, showsRing } from '../input/index.js';

/** A responder whose state is true while it follows focus. */
export type FocusFollower<Props> = Context<Props, true>;

/** Emits before a responder is told that focus has left, so that focus can be put back first. */
export const beforeBlurIsReported = /* @__PURE__ */ createSignal();

interface FocusRules {
  /** Whether focus on this element is still the responder's. */
  includes(focused: Element): boolean;
  /** Whether focus that is elsewhere now is only on its way to an element that is included. */
  isComingBack?(check: () => void, interaction: RunningInteraction): boolean;
  report(on: boolean, cause: Event | undefined, modality: PointerType): void;
  reportVisible(visible: boolean): void;
}

export function followFocus<Props>(
  context: FocusFollower<Props>,
  focused: Element,
  cause: Event | undefined,
  { includes, isComingBack, report, reportVisible }: FocusRules,
): void {
  const begun = !context.state && context.begin({ target: focused });
  if (!begun) return;
  const interaction = begun;
  let visible = false;
  let modality = modalityAt(focused);
  let leaving: Event | undefined;
  let cancelCheck: (() => void) | undefined;

  function updateRing(): void {
    modality = modalityAt(focused);
    if (visible === showsRing(modality)) return;
    visible = !visible;
    reportVisible(visible);
  }

  function onGone(): void {
    if (beforeBlurIsReported.hasSubscribers()) queueMicrotask(check);
    else interaction.end('target lost');
  }
  interaction.onTargetLost = onGone;

  // Firefox sends no `focusout` when the focused control is disabled.
  const watchDisabling = (): (() => void) =>
    watchElement(focused, () => {
      if (matches(focused, ':disabled')) onGone();
    });
  let stopWatching = watchDisabling();

  const leave = (): void => {
    if (!isComingBack?.(check, interaction)) interaction.end();
  };
  const check = (): void =>
    batch(() => {
      beforeBlurIsReported.emit();
      const page = topPageOf(focused);
      const now = page.hasFocus() && focusedIn(page);
      // A browser may take a frame to notice that its focused element is hidden or disabled.
      if (!now || !includes(now) || !isShown(now) || matches(now, ':disabled')) leave();
    });
  const checkLater = (): void => {
    cancelCheck?.();
    cancelCheck = interaction.after(0, check);
  };
  interaction.listen('focusin', (event, origin) => {
    // Focus only passes over a FocusScope's guard.
    if (isGuard(origin)) return;
    cancelCheck?.();
    leaving = event;
    if (!includes(origin)) return leave();
    focused = origin;
    leaving = undefined;
    interaction.watch(focused);
    stopWatching();
    stopWatching = watchDisabling();
  });
  interaction.listen('focusout', (event, origin) => {
    if (!includes(origin)) return;
    leaving = event;
    const page = origin.ownerDocument;
    const view = page.defaultView;
    // End with the `focusin` that starts the next responder, so nothing flickers. It may never come.
    if (event.relatedTarget || view?.length || view?.frameElement) checkLater();
    // React blurs an element that it moves or replaces, and gives focus back before its commit is over.
    else if (event.isTrusted && page.hasFocus()) queueMicrotask(check);
    else leave();
  });
  // Focus that leaves a frame for the blank page shows only as a window's `focus`.
  interaction.listen('focus', (event) => {
    if (pageOf(event)) checkLater();
  });
  interaction.onEnd(() => {
    context.state = undefined;
    stopWatching();
    report(false, leaving, modality);
    if (visible) reportVisible(false);
  });

  context.state = true;
  interaction.onEnd(modalityChanged.subscribe(updateRing));
  report(true, cause, modality);
  updateRing();
}

/** WebKit sends a date or time field `focus`, but no `focusin`, when Tab enters it. */
export const mayLackFocusIn = (focused: Element): boolean =>
  /date|time|month|week/.test((focused as HTMLInputElement).type);

/** The element that had focus before a responder was enabled: by `autoFocus`, or before hydration. */
export function focusedAlready(
  { enabled, container }: ResponderInstance,
  wasEnabled: boolean,
): Element | undefined {
  if (!enabled || wasEnabled || !container) return undefined;
  return focusedIn(container.ownerDocument ?? (container as Document));
}
