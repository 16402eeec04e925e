// Follows how the app changes the page during a drag, for rows that make way and for `animate`. With neither, it
// reads and observes nothing.
import { finiteOr } from '../../dev/numbers.js';
import { ancestry, closest, rootsAround } from '../../dom/flat.js';
import { turnOffForNow } from '../../dom/heldStyles.js';
import { isScroller } from '../../dom/scrolling.js';
import { hasLayout } from '../../dom/visibility.js';
import { batch, type Cause } from '../../runtime/index.js';
import { isSamePlace, noteHolder, type DropPlace } from '../../services/drops/index.js';
import { inputCounts, LATE_ANSWER_MS } from '../../services/input/index.js';
import { askedAt, hasMoved, standingOf, type Asked, type Standing } from './makingWay.js';
import type { Preview } from './preview.js';
import { measureRows, slideMovedRows, type RowLayout } from './rows.js';
import { withoutSlides } from './slides.js';
import { isScrolledOut } from './source.js';
import type { DragSession } from './types.js';

const SLIDE_MS = 200;

export interface LayoutWatch {
  /** Goes to a place, or to none, and looks out for the app's answer. */
  moveTo(place: DropPlace | undefined, event: Cause['event']): void;
  /** Deals now with the changes that would be heard of in a microtask. */
  catchUp(): void;
  /** Call it as the drag ends. With `animate`, the preview goes once it has slid to the source. */
  finish(preview?: Preview): void;
}

function slideDurationOf({ context, source }: DragSession): number {
  const { animate } = context.props;
  const canSlide = animate && hasLayout(source) && 'animate' in source;
  if (!canSlide || matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
  return finiteOr(animate, SLIDE_MS);
}

/** Stops following the last drag, which goes on for a while after that has ended. */
let stopLast: (() => void) | undefined;

/** Removes what is left of the last drag, such as a preview that is still sliding. */
export const stopLastLayoutWatch = (): void => stopLast?.();

export function watchLayout(session: DragSession): LayoutWatch {
  const page = session.source.ownerDocument;
  const duration = slideDurationOf(session);
  const observer = new MutationObserver(onChanges);
  // A browser scrolls to keep the first row on screen in its place, which would make a reorder jump.
  const anchoring = turnOffForNow('overflow-anchor');
  let margin = 0;
  let layout: RowLayout | undefined;
  let standing: Standing | undefined;
  let asked: (Asked & { at: number; event: Cause['event'] }) | undefined;
  let ended: { stroke: number; preview: Preview | undefined } | undefined;

  function watchAround(element: Element): void {
    const changes = { childList: true, attributes: true, characterData: true, subtree: true };
    for (const root of rootsAround(element)) observer.observe(root, changes);
    // A portal's container may have come into the page after its content did.
    if (element.parentNode) noteHolder(element.parentNode);
    for (const at of ancestry(element)) if (isScroller(at)) anchoring.add(at);
  }

  function checkSource(): void {
    const { source } = session;
    if (!asked || !standing || !source.isConnected || isScrolledOut(session)) return;
    if (performance.now() - asked.at > LATE_ANSWER_MS || !hasMoved(session, standing, asked))
      return;
    const { place, event } = asked;
    standing = standingOf(source);
    session.movedFor = place;
    batch(() => {
      session.dropOver.moveTo(undefined, event);
      session.sourceMoved.emit(place);
    });
  }

  function onChanges(records: MutationRecord[]): void {
    const isOurs = ({ target, attributeName }: MutationRecord): boolean =>
      !!attributeName && !!closest(target as Element, '[data-drag-preview]');
    if (records.every(isOurs)) return;
    if (ended && ended.stroke !== inputCounts.strokes) return;
    const before = layout;
    withoutSlides(() => {
      layout &&= measureRows(page, margin);
      checkSource();
    });
    if (before) slideMovedRows(before, layout!, duration);
    ended?.preview?.slideTo(session.source, duration);
  }

  const catchUp = (): void => onChanges(observer.takeRecords());

  /** The page may have scrolled, or changed in a way that no observer sees. */
  function measureAgain(): void {
    catchUp();
    if (duration) layout = measureRows(page, margin);
  }

  if (duration) {
    const { width, height } = session.source.getBoundingClientRect();
    margin = Math.min(width, height) * 2;
    watchAround(session.source);
    measureAgain();
  }

  return {
    catchUp,
    moveTo(place, event) {
      if (isSamePlace(place, session.dropOver.place)) return session.dropOver.moveTo(place, event);
      measureAgain();
      const mayAnswer =
        place?.context.isHeard('onDropEnter') || place?.context.isHeard('onDropMove');
      if (place && mayAnswer) {
        withoutSlides(() => {
          if (session.source.isConnected) standing = standingOf(session.source);
          asked = { ...askedAt(place), at: performance.now(), event };
        });
        watchAround(session.source);
      }
      if (place && (mayAnswer || duration)) watchAround(place.target);
      session.dropOver.moveTo(place, event);
    },
    finish(preview) {
      measureAgain();
      asked = undefined;
      function stop(): void {
        stopLast = undefined;
        observer.disconnect();
        anchoring.restore();
        preview?.remove();
      }
      if (!duration) return stop();
      const ending: typeof ended = { stroke: inputCounts.strokes, preview: undefined };
      ended = ending;
      // By the next frame the handlers have run, and what they set at once has been committed.
      const frame = requestAnimationFrame(() => {
        catchUp();
        anchoring.restore();
        ending.preview = preview;
        preview?.slideTo(session.source, duration);
      });
      const timer = setTimeout(() => stopLast?.(), LATE_ANSWER_MS + duration);
      stopLast = () => {
        cancelAnimationFrame(frame);
        clearTimeout(timer);
        stop();
      };
    },
  };
}
