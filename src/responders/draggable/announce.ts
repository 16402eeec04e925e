// Tells a screen reader of each step of a drag by keys.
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
  const place = over && `${position} ${spokenNameOf(over)}`;
  switch (type) {
    case 'dragstart':
      return `Picked up ${spokenNameOf(target)}. The arrow keys choose a place, Space or Enter drops, and Escape cancels.`;
    case 'dragmove':
      return `Drop ${place}.`;
    case 'dragend':
      return dropped
        ? `Dropped ${spokenNameOf(target)} ${place}.`
        : `Put ${spokenNameOf(target)} back.`;
  }
}

let removeLastRegion: (() => void) | undefined;

/** Makes the live region of one drag. It goes soon after the end has been announced. */
export function createAnnouncer(
  session: DragSession,
): (type: DragAnnouncement['type'], place?: DropPlace) => void {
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

  return (type, place) => {
    const { data, source: target, dropped, context } = session;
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
  };
}
