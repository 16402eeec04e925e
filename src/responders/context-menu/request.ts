// One request for a menu gives one event, though the browser may send its own `contextmenu` after ours.
import { isRightToLeft } from '../../dom/scrolling.js';
import { createService, readService, type Cause } from '../../runtime/index.js';
import { inputCounts } from '../../services/input/index.js';
import type { MenuContext } from './types.js';

interface MenuRequests {
  /** The count of strokes when a key or a hold last asked. */
  askedAtStroke?: number;
  /** For the hold under way: opens its menu now. */
  openHoldEarly?: (() => void) | undefined;
}

export const menuRequests = /* @__PURE__ */ createService((): MenuRequests => ({}));

/** Whether the key or the finger that went down last has had its menu. */
export const hasBeenAnswered = (): boolean =>
  readService(menuRequests).askedAtStroke === inputCounts.strokes;

export function noteAnswered(): void {
  readService(menuRequests).askedAtStroke = inputCounts.strokes;
}

function cornerOf(element: Element): { x: number; y: number } {
  const { left, right, bottom } = element.getBoundingClientRect();
  return { x: isRightToLeft(element) ? right : left, y: bottom };
}

export function requestMenu(context: MenuContext, cause: Cause, origin: Element): void {
  const { clientX = 0, clientY = 0 } = cause.event as Partial<MouseEvent>;
  const point = cause.pointerType === 'keyboard' ? cornerOf(origin) : { x: clientX, y: clientY };
  context.emitFrom('onContextMenu', cause, { ...point, origin });
}
