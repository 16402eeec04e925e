'use client';
import {
  forwardRef,
  memo,
  useSyncExternalStore,
  type FunctionComponent,
  type NamedExoticComponent,
  type ReactNode,
} from 'react';
import { show } from '../runtime/checks.js';
import { collectReads, type Cell } from './cells.js';

type Render = (props: never, ref?: never) => ReactNode;

/** A store of what one render read. React subscribes to it only if that render commits. */
function storeOf(cells: Set<Cell>) {
  return {
    subscribe(listener: () => void): () => void {
      for (const cell of cells) cell.listeners.add(listener);
      return () => cells.forEach((cell) => cell.listeners.delete(listener));
    },
    // Counts only grow, so their sum changes with any write.
    writes: (): number => [...cells].reduce((sum, cell) => sum + cell.writes, 0),
  };
}

function useTracked(render: () => ReactNode): ReactNode {
  const [output, cells] = collectReads(render);
  const { subscribe, writes } = storeOf(cells);
  useSyncExternalStore(subscribe, writes, writes);
  return output;
}

/**
 * Wraps a function component, also one in `memo` or `forwardRef`. It then re-renders when its props
 * change, or when something that it read in its last committed render is written.
 */
export function tracked<Props extends object>(
  Component: FunctionComponent<Props>,
): NamedExoticComponent<Props> {
  // What `memo` and `forwardRef` return keeps the function in `type` and in `render`.
  const { type = Component, compare } = Object(Component) as {
    type?: unknown;
    compare?: () => boolean;
  };
  const forwarded = (Object(type) as { render?: Render }).render;
  const render = forwarded ?? (type as Render);
  if (typeof render !== 'function' || render.prototype?.isReactComponent) {
    throw new TypeError(
      `tracked: ${show(Component)} is not a function component. Pass one, not a class or an element.`,
    );
  }
  function Tracked(props: never): ReactNode {
    return useTracked(() => render(props));
  }
  function TrackedWithRef(props: object, ref: unknown): ReactNode {
    return useTracked(() => render(props as never, ref as never));
  }
  const inner = (forwarded ? forwardRef(TrackedWithRef) : Tracked) as FunctionComponent<Props>;
  inner.displayName = `tracked(${Component.displayName ?? render.name})`;
  return memo(inner, compare);
}
