import { show } from '../dev/checks.js';
import {
  isObserverOf,
  observersOf,
  respondersAbove,
  SPEC,
  type Context,
  type FoundResponder,
  type Observer,
} from '../runtime/index.js';

export interface ObserverInfo {
  /** Such as `useEvent` or `useHover`. */
  hook: string;
  /** The name of the component that calls the hook. A minifier may have shortened it. */
  component: string;
  /** The handlers that it hears. */
  handlers: string[];
}

export interface ResponderInfo {
  name: string;
  /** Its target around the element. */
  target: Element;
  disabled: boolean;
  /** Whether an inner responder of its kind takes the interaction. */
  shielded: boolean;
  /** The handlers that it was given. */
  handlers: string[];
  /** The hooks above it that hear it, innermost first. */
  observers: ObserverInfo[];
}

const handlersIn = (props: object = {}): string[] =>
  Object.entries(props).flatMap(([name, value]) => (name.startsWith('on') && value ? name : []));

function nameOf(component: unknown): string {
  const { displayName, name, render } = component as {
    displayName?: string;
    name?: string;
    render?: unknown;
  };
  return displayName || name || (render ? nameOf(render) : 'Anonymous');
}

/** The kind that each state hook follows. */
const KIND_OF_STATE: Partial<Record<string, string>> = {
  onPressChange: 'Press',
  onHoverChange: 'Hover',
  onIntentChange: 'HoverIntent',
  onFocusChange: 'Focus',
  onFocusVisibleChange: 'Focus',
  onFocusWithinChange: 'FocusWithin',
  onDragChange: 'Drag',
  onPinchChange: 'Pinch',
  onDropOverChange: 'Droppable',
  onDirtyChange: 'FormScope',
};

const follows = (observer: Observer, context: Context): boolean =>
  observer.state
    ? KIND_OF_STATE[observer.state] === context.kind.displayName
    : isObserverOf(observer, context);

/** Every one of these around an element takes part, so none shields another. */
const UNSHIELDED = /^(FocusWithin|FormScope|HoverIntent|FocusGroup|Dismiss|Droppable)$/;

function isShielded({ context }: FoundResponder, found: FoundResponder[]): boolean {
  const innermost = found.find((other) => other.context.kind === context.kind);
  return innermost?.context !== context && !UNSHIELDED.test(context.kind.displayName);
}

/** Lists the responders that an element belongs to, innermost first, each with its observers. */
export function respondersAt(element: Element): ResponderInfo[] {
  if (!element?.nodeType) throw new TypeError(`respondersAt: ${show(element)} is not an element.`);
  const found = respondersAbove(element).filter(
    ({ context }) => !context.instance[SPEC].emitsNothing,
  );
  return [...new Set(found.map(({ context }) => context.instance))].map((instance) => {
    // A Pressable is of three kinds.
    const parts = found.filter(({ context }) => context.instance === instance);
    return {
      name: instance[SPEC].displayName,
      target: parts[0]!.target,
      disabled: !instance.enabled,
      shielded: parts.every((part) => isShielded(part, found)),
      handlers: handlersIn(instance.committed),
      observers: observersOf(instance)
        .filter(([observer]) => parts.some(({ context }) => follows(observer, context)))
        .map(([{ hook, handlers, state }, component]) => ({
          hook,
          component: nameOf(component),
          handlers: state ? [state] : handlersIn(handlers),
        })),
    };
  });
}
