'use client';
import { labelledBy } from '../../dom/elements.js';
import { pageOf } from '../../dom/events.js';
import { elementOrItsFrame } from '../../dom/focus.js';
import {
  componentOf,
  createAttributeHolder,
  type AttributeHolder,
  type ResponderProps,
  type RunningInteraction,
} from '../../runtime/index.js';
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

const ATTRIBUTE = 'data-focus-within';

const holders = /* @__PURE__ */ new WeakMap<WithinContext, AttributeHolder>();

/** All targets show the state, since focus in a portal is in none of them. React may have replaced them. */
function showOnTargets(context: WithinContext): void {
  const holdOn = holders.get(context) ?? createAttributeHolder(ATTRIBUTE);
  holders.set(context, holdOn);
  holdOn(context.state ? context.targets() : []);
}

function take(context: WithinContext, focused: Element): void {
  followFocus(context, focused, undefined, {
    includes: (element) => context.contains(element),
    isComingBack(check, interaction) {
      if (!isPressingLabel(context)) return false;
      checkAfterRelease(check, interaction);
      return true;
    },
    report(on) {
      context.emitState('onFocusWithinChange', on, focused);
      showOnTargets(context);
    },
    reportVisible: (visible) => context.emit('onFocusWithinVisibleChange', visible),
  });
}

/** Tells when focus is anywhere inside it. Every FocusWithin around the focus is true. */
export const FocusWithin = /* @__PURE__ */ componentOf<FocusWithinProps, true>({
  displayName: 'FocusWithin',
  portals: true,
  needs: [frames, modality, mouseDowns],
  setup(listen, find) {
    function enter(origin: Element): void {
      for (const { context, target } of find(origin)) {
        if (!context.state) take(context, origin);
        else if (!target.hasAttribute(ATTRIBUTE)) showOnTargets(context);
      }
    }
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
    if (context.state) showOnTargets(context);
    else if (focused && context.contains(focused)) take(context, focused);
  },
});
