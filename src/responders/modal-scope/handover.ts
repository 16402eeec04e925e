// A screen reader keeps its own place in the page. If that place becomes inert before the reader has heard of the
// new focus, Orca moves in silence and stays in browse mode, where letters are its commands. So `inert` waits a
// moment, and input is kept from the page by other means.
import { ancestry } from '../../dom/flat.js';
import { listen, swallow } from '../../runtime/index.js';

/** Nothing tells when a reader has followed focus. Orca needs 30 ms on an idle machine. */
const HANDOVER_MS = 150;

/** A style keeps most pointers away. These events begin or make an action that may still arrive. */
const INPUT = [
  'keydown',
  'keypress',
  'beforeinput',
  'pointerdown',
  'mousedown',
  'click',
  'contextmenu',
] as const;

export interface Handover {
  /** Splits what is to be inert into the elements that can be so now, and those that wait. */
  split(wanted: Element[]): [now: Element[], waiting: Element[]];
  /** Lets elements that are not inert yet wait from now on. */
  begin(): void;
  stop(): void;
}

/** `onOver` is called when nothing is to wait any longer. */
export function createHandover(onOver: () => void): Handover {
  let alreadyInert = new Set<Element>();
  let waiting = new Set<Element>();
  /** Set only during a handover. */
  let stops: (() => void)[] | undefined;

  function stop(): void {
    stops?.forEach((stopOne) => stopOne());
    stops = undefined;
    waiting = new Set();
  }

  function finish(): void {
    stop();
    onOver();
  }

  /** A script's event reaches an inert element too. */
  function keepFromPage(event: Event, origin: Element): void {
    if (!event.isTrusted || !ancestry(origin).some((at) => waiting.has(at))) return;
    swallow(event);
    finish();
  }

  return {
    split(wanted) {
      if (!stops) alreadyInert = new Set(wanted);
      waiting = new Set(wanted.filter((element) => !alreadyInert.has(element)));
      return [wanted.filter((element) => !waiting.has(element)), [...waiting]];
    },
    begin() {
      if (stops) return;
      const timer = setTimeout(finish, HANDOVER_MS);
      stops = [() => clearTimeout(timer), ...INPUT.map((type) => listen(type, keepFromPage))];
    },
    stop,
  };
}
