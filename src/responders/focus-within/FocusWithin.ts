'use client';
import { labelledBy } from '../../dom/elements.js';
import { pageOf } from '../../dom/events.js';
import { elementOrItsFrame } from '../../dom/focus.js';
import { componentOf, type ResponderProps, type RunningInteraction } from '../../runtime/index.js';
import {
  focusedAlready,
  followFocus,
  mayLackFocusIn,
  type FocusFollower,
} from '../../services/focus/index.js';
import {
  frames,
  listenForFrameFocus,
  modality,
  mouseDowns,
  mouseDownUnderWay,
  unlessClickComes,
} from '../../services/input/index.js';

export interface FocusWithinProps extends ResponderProps {
  /** Focus came into it or left it. Moves inside, portals included, change nothing. */
  onFocusWithinChange?: ((within: boolean) => void) | undefined;
  /** Whether focus is inside and should show a ring. */
  onFocusWithinVisibleChange?: ((visible: boolean) => void) | undefined;
}

type WithinContext = FocusFollower<FocusWithinProps>;

/** Pressing a label takes focus away at once, and gives it to the label's control only with the click. */
function isPressingLabel(context: WithinContext): boolean {
  const pressed = mouseDownUnderWay()?.target;
  const control = pressed && context.contains(pressed) && labelledBy(pressed);
  return !!control && context.contains(control);
}

function checkAfterRelease(check: () => void, interaction: RunningInteraction): void {
  const stops = (['mouseup', 'pointercancel', 'contextmenu', 'keydown'] as const).map((type) =>
    interaction.listen(type, () => {
      for (const stop of stops) stop();
      unlessClickComes(interaction, check);
    }),
  );
}

function take(context: WithinContext, focused: Element): void {
  followFocus(context, focused, undefined, {
    includes: (element) => context.contains(element),
    isComingBack(check, interaction) {
      if (!isPressingLabel(context)) return false;
      checkAfterRelease(check, interaction);
      return true;
    },
    report: (on) => context.emitState('onFocusWithinChange', on, focused),
    reportVisible: (visible) => context.emit('onFocusWithinVisibleChange', visible),
  });
}

/** Tells when focus is anywhere inside it. Every FocusWithin around the focus is true. */
export const FocusWithin = /* @__PURE__ */ componentOf<FocusWithinProps, true>({
  displayName: 'FocusWithin',
  portals: true,
  needs: [frames, modality, mouseDowns],
  setup(listen, find) {
    const enter = (origin: Element): void =>
      find(origin).forEach(({ context }) => take(context, origin));
    listen('focusin', (_, origin) => enter(origin));
    listen('focus', (_, origin) => {
      if (mayLackFocusIn(origin)) enter(origin);
    });
    return listenForFrameFocus(listen, ({ focused, blur }) => {
      // A window that loses focus to another one keeps its focused frame.
      const page = pageOf(blur) ?? document;
      if (page.hasFocus()) enter(elementOrItsFrame(focused, page)!);
    });
  },
  onCommit(context, wasEnabled) {
    const focused = focusedAlready(context.instance, wasEnabled);
    if (focused && context.contains(focused)) take(context, focused);
  },
});
