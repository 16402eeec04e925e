'use client';
import { isField } from '../../dom/elements.js';
import { isChord } from '../../dom/events.js';
import { isApple } from '../../dom/keys.js';
import {
  componentOf,
  innermostOf,
  withRoutes,
  type FindResponders,
  type Kind,
} from '../../runtime/index.js';
import {
  blockClick,
  followedPointers,
  heldContact,
  inputHistory,
  isMenuKey,
} from '../../services/input/index.js';
import {
  claimAround,
  listenForClaims,
  type Claim,
  type KeyView,
} from '../../services/keys/index.js';
import { finishHold, followHold } from './hold.js';
import { hasBeenAnswered, menuRequests, noteAnswered, requestMenu } from './request.js';
import type { ContextMenuProps, MenuContext } from './types.js';

function onNativeMenu(
  event: PointerEvent,
  context: MenuContext,
  target: Element,
  origin: Element,
): void {
  if (isField(origin)) return context.traceIgnored('field');
  event.preventDefault();
  if (hasBeenAnswered() || finishHold()) return;
  // On a Mac, Control and the main button ask for a menu. Safari then clicks as well.
  const contact = heldContact();
  if (contact?.isPrimaryButton) blockClick(contact);
  const pointerType = isMenuKey(event) ? 'keyboard' : contact?.device;
  requestMenu(context, { event, target, pointerType }, origin);
}

const asksForMenu = (event: KeyboardEvent): boolean =>
  !isChord(event) && (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey));

/** A Mac's own key for a menu. Apps also use it, as to send a message, and their shortcuts go first. */
const isControlEnter = ({ key, ctrlKey, altKey, metaKey, shiftKey }: KeyboardEvent): boolean =>
  key === 'Enter' && ctrlKey && !(altKey || metaKey || shiftKey) && isApple();

/** No browser on a Mac sends an event for these keys, so they are read here. */
function claimMenuKey(
  event: KeyboardEvent,
  { origin, isTraced }: KeyView,
  find: FindResponders<ContextMenuProps, unknown>,
): Claim | undefined {
  if (!(asksForMenu(event) || isControlEnter(event)) || isField(origin)) return undefined;
  const found = isTraced ? innermostOf(find(origin)) : find(origin)[0];
  if (!found?.context.enabled) return undefined;
  const { context, target } = found;
  const take = (): void => {
    noteAnswered();
    if (!event.repeat) requestMenu(context, { event, target, pointerType: 'keyboard' }, origin);
  };
  return { ...claimAround(context, target, take), yieldsToShortcuts: isControlEnter(event) };
}

/** Tells when the user asks for a context menu, in any way. The browser's own menu does not open. */
export const ContextMenu = /* @__PURE__ */ componentOf(
  /* @__PURE__ */ withRoutes<Kind<ContextMenuProps, unknown>>({
    displayName: 'ContextMenu',
    needs: [inputHistory, followedPointers, menuRequests],
    innermostOnly: /^onContextMenu/,
    on: { contextmenu: onNativeMenu, pointerdown: followHold },
    setup(listen, find) {
      const stopClaiming = listenForClaims(listen, (event, view) =>
        claimMenuKey(event, view, find),
      );
      // Windows sends its event as the key or the finger comes up. By then it is aimed at the app's menu.
      listen('contextmenu', (event) => {
        if (hasBeenAnswered()) event.preventDefault();
      });
      // A held key's repeats are aimed there too.
      listen('keydown', (event) => {
        if (!event.repeat || !asksForMenu(event)) return;
        event.preventDefault();
        noteAnswered();
      });
      return stopClaiming;
    },
  }),
);
