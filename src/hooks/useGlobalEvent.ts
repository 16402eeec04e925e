'use client';
import { useEffect, useInsertionEffect, useState, type RefObject } from 'react';
import { show } from '../dev/checks.js';

/** What `useGlobalEvent` listens on. The names are safe on the server. Null listens on nothing. */
export type GlobalTarget =
  'window' | 'document' | EventTarget | RefObject<EventTarget | null> | null;

export interface GlobalEventOptions {
  /** Promises not to call `preventDefault`. Left out, the browser's default for the event applies. */
  passive?: boolean | undefined;
  /**
   * Listens in the capture phase.
   * @default false
   */
  capture?: boolean | undefined;
  /**
   * Removes the listener.
   * @default false
   */
  disabled?: boolean | undefined;
}

type AllEvents = WindowEventMap & DocumentEventMap & HTMLElementEventMap;

interface Subscription {
  /** The latest committed handler. */
  handler?: (event: never) => void;
  /** What the native listener was added with. */
  setting: unknown[];
  stop?: () => void;
}

const isEventTarget = (value: unknown): value is EventTarget =>
  typeof (value as EventTarget | null)?.addEventListener === 'function';

function resolve(target: GlobalTarget): EventTarget | null {
  if (target === 'window') return window;
  if (target === 'document') return document;
  return isEventTarget(target) ? target : (target?.current ?? null);
}

function check(target: unknown, type: unknown, handler: unknown): void {
  const isRef = typeof target === 'object' && 'current' in (target ?? {});
  const fail = (name: string, value: unknown, remedy: string): never => {
    throw new TypeError(`useGlobalEvent: ${name} is ${show(value)}. Pass ${remedy}.`);
  };
  if (
    target != null &&
    target !== 'window' &&
    target !== 'document' &&
    !isEventTarget(target) &&
    !isRef
  ) {
    fail('target', target, "'window', 'document', an EventTarget or a ref");
  }
  if (typeof type !== 'string' || !type) fail('type', type, "an event's name, such as 'resize'");
  if (typeof handler !== 'function') fail('handler', handler, 'a function');
}

/**
 * Listens to a native event on the window, the document or any other target, while mounted.
 *
 * @param target `'window'`, `'document'`, an EventTarget, or a ref, which is read after each commit. Null listens
 * on nothing.
 * @param type The event's name, which types the handler. For a name of your own, annotate the handler.
 * @param handler Gets the native event. A new handler does not subscribe again.
 */
export function useGlobalEvent<Type extends keyof AllEvents>(
  target: GlobalTarget,
  type: Type,
  handler: (event: AllEvents[Type]) => void,
  options?: GlobalEventOptions,
): void;
// For an event with a name of your own.
export function useGlobalEvent<Custom extends Event = Event, Type extends string = string>(
  target: GlobalTarget,
  type: Type extends keyof AllEvents ? never : Type,
  handler: (event: Custom) => void,
  options?: GlobalEventOptions,
): void;
export function useGlobalEvent(
  target: GlobalTarget,
  type: string,
  handler: (event: never) => void,
  { passive, capture = false, disabled = false }: GlobalEventOptions = {},
): void {
  check(target, type, handler);
  const [subscription] = useState<Subscription>(() => ({ setting: [] }));
  useInsertionEffect(() => {
    Object.assign(subscription, { handler });
  });
  // After every commit, since a ref may point somewhere new.
  useEffect(() =>
    subscribe(subscription, disabled ? null : resolve(target), type, capture, passive),
  );
  useEffect(() => () => subscribe(subscription, null), [subscription]);
}

function subscribe(
  subscription: Subscription,
  ...setting: [target: EventTarget | null, type?: string, capture?: boolean, passive?: boolean]
): void {
  if (setting.every((value, index) => value === subscription.setting[index])) return;
  const [target, type = '', capture, passive] = setting;
  const listener = (event: Event): void => {
    // React listens on its root. Where that is the document, stopping there does not skip us.
    const stoppedByReact = event.cancelBubble && (target as Node).nodeType === Node.DOCUMENT_NODE;
    if (!stoppedByReact) subscription.handler?.(event as never);
  };
  subscription.stop?.();
  target?.addEventListener(type, listener, { capture, passive });
  subscription.setting = setting;
  subscription.stop = () => target?.removeEventListener(type, listener, { capture });
}
