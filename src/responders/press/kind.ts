// Press as a kind of responder, which Press and Pressable both are.
import { isOnScrollbar } from '../../dom/scrolling.js';
import { INTERACTIONS, withRoutes, type Kind, type ListenInOrder } from '../../runtime/index.js';
import {
  contactOf,
  followedPointers,
  guardClick,
  inputHistory,
  isMenuKey,
  primaryContactOf,
} from '../../services/input/index.js';
import { playPressRole } from '../../services/keys/index.js';
import { listenForReleases } from './acceptRelease.js';
import { modifierListeners } from './activePress.js';
import { checkPressProps } from './checks.js';
import { pressWithClick } from './clicks.js';
import { hasKeyClicked, isPressedBy, pressWithKey } from './keys.js';
import { timeLongPress } from './longPress.js';
import { isLeftToControl, preventLink } from './native.js';
import { pointerListeners, pressWithPointer } from './pointer.js';
import { forgetLivePresses, isAnyRecorded, replayFor } from './replay.js';
import { findBySlop, registerSlop } from './slop.js';
import type { FindPresses, Landing, PressContext, PressProps, PressState } from './types.js';

function onPointerDown(
  down: PointerEvent,
  context: PressContext,
  target: Element,
  origin: Element,
): void {
  const contact = primaryContactOf(down);
  // An inner Press may have taken it through its slop.
  if (!contact || contact.stopsMomentumScroll || contact.target.deref() !== origin) return;
  if (isLeftToControl(context, target, origin)) return;
  if (!isOnScrollbar(down, origin)) {
    pressWithPointer(down, contact, { context, target, grabbed: origin, isOnSlop: false });
  } else if (context.props.preventFocusOnPress) {
    guardClick(contact, ({ type }) => type === 'mousedown');
  }
}

function listenForAllPresses(listen: ListenInOrder, find: FindPresses): void {
  const slopLandings = new WeakMap<Event, Landing>();
  // Before the layers, so that they know which element a touch on the slop is meant for.
  function findLanding(down: PointerEvent, origin: Element): void {
    const contact = primaryContactOf(down);
    // A touch that stops a glide is left alone: if the browser clicks after all, that presses.
    if (!contact || contact.stopsMomentumScroll) return;
    const landing = contact.device === 'touch' && findBySlop(down, origin, pressKind);
    contact.isSeenByPress = !!landing || find(origin).length > 0;
    if (!landing) return;
    contact.target = new WeakRef(landing.grabbed);
    slopLandings.set(down, landing);
  }
  listen('pointerdown', findLanding, { order: INTERACTIONS });
  listen('pointerdown', (down) => {
    const landing = slopLandings.get(down);
    if (landing) pressWithPointer(down, contactOf(down)!, landing);
  });
  listen('click', (click, origin) => preventLink(click, origin, find));
  forgetLivePresses(listen, find);
  listenForReleases(listen, find);
}

export const pressKind = /* @__PURE__ */ withRoutes<Kind<PressProps, PressState>>({
  displayName: 'Press',
  needs: [inputHistory, followedPointers, pointerListeners, modifierListeners],
  takesPointer: true,
  roles: [/* @__PURE__ */ playPressRole({ isPressedBy })],
  innermostOnly: /^on(.*Press|ContextMenu)/,
  setup: listenForAllPresses,
  on: {
    pointerdown: onPointerDown,
    keydown: pressWithKey,
    click: pressWithClick,
    // The middle button would open a pending link in a new tab.
    auxclick: pressWithClick,
    contextmenu(event, context, target, origin) {
      if (isLeftToControl(context, target, origin)) return;
      if (context.props.preventContextMenu) event.preventDefault();
      const pointerType = isMenuKey(event) ? 'keyboard' : undefined;
      context.emitFrom('onContextMenu', { event, target, pointerType });
    },
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') checkPressProps(props, name);
  },
  afterCommit(instance, wasEnabled) {
    registerSlop(instance);
    const active = instance.contexts && instance.contextFor(pressKind).state?.active;
    if (active && !hasKeyClicked(active) && instance.committed.pending)
      active.interaction.end('pending');
    else if (active) timeLongPress(active, performance.now() - active.beganAt);
    if (!wasEnabled && isAnyRecorded()) replayFor(instance.contextFor(pressKind));
  },
});
