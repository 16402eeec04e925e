import type { DOMAttributes } from 'react';
import { show } from '../dev/checks.js';

type NativeEvents = GlobalEventHandlersEventMap & WindowEventMap & DocumentEventMap;

/** Declared as a method, so that a handler may name the custom event that it expects. */
type Handler<E> = { handle(event: E): void }['handle'] | null | false | undefined;

/** React's spellings, such as `onKeyDown`, and the DOM's with one capital, such as `onKeydown`. */
type KnownName =
  | Extract<keyof DOMAttributes<Element>, `on${string}`>
  | `on${Capitalize<keyof NativeEvents>}${'' | 'Capture'}`;

type EventFor<Name> = Name extends `on${infer Type}`
  ? Lowercase<Type> extends keyof NativeEvents
    ? NativeEvents[Lowercase<Type>]
    : Lowercase<Type> extends `${infer Plain extends keyof NativeEvents}capture`
      ? NativeEvents[Plain]
      : Event
  : never;

/** The props that all injectors take: `on<Event>` and `on<Event>Capture` in any letter case, and these. */
export type ListenerProps = { [Name in KnownName]?: Handler<EventFor<Name>> } & {
  [custom: `on${string}`]: Handler<Event>;
  /** Options for each of its listeners. */
  settings?: { passive?: boolean | undefined; capture?: boolean | undefined } | undefined;
  /** While this is truthy and unchanged, changes to the handlers are ignored. */
  pure?: unknown;
};

/** One native listener. */
export interface Wanted {
  type: string;
  listener: EventListenerOrEventListenerObject;
  options: AddEventListenerOptions;
}

/** Events whose own names end like the suffix for the capture phase. */
const ENDS_IN_CAPTURE = /^(got|lost)pointercapture$/;

/** The listeners that some props ask for. */
export function listenersFor(
  props: ListenerProps,
  forced: AddEventListenerOptions,
  owner: string,
): Wanted[] {
  return Object.entries(props).flatMap(([name, listener]: [string, unknown]) => {
    if (!name.startsWith('on') || !listener) return [];
    if (typeof listener !== 'function') {
      throw new TypeError(
        `<${owner}>: ${name} is ${show(listener)}. Pass a function, or leave it out.`,
      );
    }
    const written = name.slice(2).toLowerCase();
    const inCapture = written.endsWith('capture') && !ENDS_IN_CAPTURE.test(written);
    const type = inCapture ? written.slice(0, -'capture'.length) : written;
    const options = { ...props.settings, ...forced };
    return {
      type: type === 'doubleclick' ? 'dblclick' : type,
      listener: listener as EventListener,
      options: { ...options, capture: inCapture || !!options.capture },
    };
  });
}
