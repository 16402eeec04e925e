'use client';
import {
  forwardRef,
  memo,
  useSyncExternalStore,
  type FunctionComponent,
  type NamedExoticComponent,
  type ReactNode,
} from 'react';
import { show } from '../dev/checks.js';
import { collectReads, now, type Cell } from './cells.js';

type Render = (props: never, ref?: never) => ReactNode;

/** A store of what one render read. React subscribes to it only if that render commits. */
function storeOf(cells: Set<Cell>) {
  const renderedAt = now();
  return {
    subscribe(listener: () => void): () => void {
      for (const cell of cells) cell.listeners.add(listener);
      return () => cells.forEach((cell) => cell.listeners.delete(listener));
    },
    // React drops a render whose snapshot equals the last one's. Starting from the time of the render
    // makes it greater after any write, whichever cells the two renders read.
    version: (): number =>
      [...cells].reduce((latest, cell) => Math.max(latest, cell.writtenAt), renderedAt),
  };
}

function useTracked(render: () => ReactNode): ReactNode {
  const [output, cells] = collectReads(render);
  const { subscribe, version } = storeOf(cells);
  useSyncExternalStore(subscribe, version, version);
  return output;
}

/** React 18 reads `defaultProps` from each layer of a component, and React 19's `createElement` from the outermost. */
function copyDefaults(from: object, to: object): void {
  if ('defaultProps' in from && from.defaultProps)
    Object.assign(to, { defaultProps: from.defaultProps });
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
  const outer = memo(inner, compare);
  copyDefaults(Component, outer);
  if (type !== Component) copyDefaults(Object(type), inner);
  return outer;
}
