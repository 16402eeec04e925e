// Tells a screen reader of each step of a drag by keys.
import { encloses, isBefore } from '../../dom/flat.js';
import { nameOf } from '../../dom/names.js';
import { modalDialogOn } from '../../dom/topLayer.js';
import { runAndReport } from '../../runtime/index.js';
import type { DropPlace } from '../../services/drops/index.js';
import type { DragAnnouncement, DragSession } from './types.js';

/** Long enough for a screen reader to pick up the last message. */
const LAST_MESSAGE_MS = 1000;

/** A whole column's text would take too long to hear. */
const LONGEST_NAME = 60;

const UNSEEN =
  'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const spokenNameOf = (element: Element): string =>
  nameOf(element).slice(0, LONGEST_NAME) || 'the item';

function inEnglish({ type, target, over, position, dropped }: DragAnnouncement): string {
  const name = spokenNameOf(target);
  const place = over && `${position} ${spokenNameOf(over)}`;
  switch (type) {
    case 'dragstart':
      // In browse mode a screen reader keeps the arrows to itself.
      return `Picked up ${name}. Tab, Shift+Tab or the arrows choose a place. Space or Enter drops, and Escape cancels.`;
    case 'dragmove':
      return place ? `Drop ${place}.` : `Leave ${name} where it is.`;
    case 'dragend':
      return dropped ? `Dropped ${name} ${place}.` : `Put ${name} back.`;
  }
}

/** Where the app has put the source for a place: beside its target, or else in it. */
function besidePlace(source: Element, place: DropPlace): DropPlace {
  if (place.position !== 'on' || !place.target.isConnected || encloses(place.target, source))
    return place;
  return { ...place, position: isBefore(source, place.target) ? 'before' : 'after' };
}

export interface Announcer {
  announce(type: DragAnnouncement['type'], place?: DropPlace): void;
  /** The app has moved the source for the place that was just announced. */
  announceMoved(place: DropPlace): void;
}

let removeLastRegion: (() => void) | undefined;

/** Makes the live region of one drag. It goes soon after the end has been announced. */
export function createAnnouncer(session: DragSession): Announcer {
  const page = session.source.ownerDocument;
  const region = page.createElement('div');
  let timer: ReturnType<typeof setTimeout> | undefined;
  removeLastRegion?.();
  removeLastRegion = () => {
    removeLastRegion = undefined;
    clearTimeout(timer);
    region.remove();
  };
  // An alert is announced even if it comes into the page with its text.
  region.setAttribute('role', 'alert');
  region.setAttribute('aria-live', 'assertive');
  region.style.cssText = UNSEEN;
  (modalDialogOn(page) ?? page.body).append(region);

  return {
    announce(type, own) {
      const { data, source: target, dropped, context, movedFor } = session;
      const place = own ?? (dropped && movedFor ? besidePlace(target, movedFor) : undefined);
      const step = {
        type,
        data,
        target,
        dropped,
        over: place?.target ?? null,
        position: place?.position ?? null,
      };
      const { announce } = context.props;
      if (type === 'dragend') timer = setTimeout(() => removeLastRegion?.(), LAST_MESSAGE_MS);
      runAndReport(() => {
        region.textContent = (typeof announce === 'function' ? announce : inEnglish)(step);
      });
    },
    announceMoved(asked) {
      if (typeof session.context.props.announce === 'function') return;
      const { position, target } = besidePlace(session.source, asked);
      region.textContent = `Moved ${position === 'on' ? 'to' : position} ${spokenNameOf(target)}.`;
    },
  };
}
