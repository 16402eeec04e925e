import { show } from '../runtime/checks.js';
import { observersOf } from '../runtime/observers.js';
import { respondersAbove } from '../runtime/route.js';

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

/** Lists the responders that an element belongs to, innermost first, each with its observers. */
export function respondersAt(element: Element): ResponderInfo[] {
  if (!element?.nodeType) throw new TypeError(`respondersAt: ${show(element)} is not an element.`);
  const found = respondersAbove(element);
  return found.map(({ context, target }, index) => {
    const { definition } = context;
    const hasInner = found.slice(0, index).some((inner) => inner.context.definition === definition);
    return {
      name: definition.displayName,
      target,
      disabled: !context.enabled,
      shielded: hasInner && definition.displayName !== 'FocusWithin',
      handlers: handlersIn(context.props),
      observers: [...observersOf(context)]
        .filter(([observer]) => observer.definition === definition)
        .map(([{ hook, handlers }, component]) => ({
          hook,
          component: nameOf(component),
          handlers: handlersIn(handlers),
        })),
    };
  });
}
