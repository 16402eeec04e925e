'use client';
import { Component, type ReactNode } from 'react';
import { checkDefinition, checkHandlers } from './checks.js';
import { Context } from './Context.js';
import { running } from './interaction.js';
import { startKind } from './kind.js';
import { listenAround } from './listeners.js';
import { batch } from './queue.js';
import { CONTEXT, type Definition } from './route.js';
import { assertReadable, containerOf, isRehearsal } from './tree.js';
import type { Responder, ResponderDefinition, ResponderProps } from './types.js';

/** The definition behind each responder. */
export const definitions = /* @__PURE__ */ new WeakMap<object, Definition>();

/** Instances that Strict Mode has pretended to unmount, and is about to mount again. */
const rehearsing = /* @__PURE__ */ new WeakSet<object>();

function commit(context: Context, props: Context['props'], mounted: boolean): void {
  const wasEnabled = context.enabled;
  context.props = props;
  context.enabled = mounted && !props.disabled;

  batch(() => {
    for (const interaction of running) if (interaction.context === context) interaction.check();
    context.definition.onCommit?.(context, wasEnabled);
  });
}

/**
 * Makes a responder: a component that renders no DOM, whose targets are the outermost elements of its
 * children, and which `useEvent` can observe.
 */
export function createResponder<Props extends object, State = unknown>(
  typedDefinition: ResponderDefinition<Props, State>,
): Responder<Props> {
  // A copy, so that two responders made from one definition are two kinds.
  const definition = { ...typedDefinition } as unknown as Definition;
  if (!definition.displayName) {
    throw new TypeError('createResponder: pass a definition with a displayName.');
  }
  if (process.env.NODE_ENV !== 'production') checkDefinition(definition);
  let mounted = 0;
  let stopKind: (() => void) | undefined;

  // A class, because its lifecycle methods cost far less memory than a ref and two effects.
  class Shell extends Component<ResponderProps & Context['props']> {
    static displayName = definition.displayName;
    [CONTEXT] = new Context(definition, this, this.props);

    override componentDidMount(): void {
      if (process.env.NODE_ENV !== 'production' && rehearsing.delete(this)) return;
      if (!mounted++) {
        assertReadable(this);
        stopKind = startKind(definition);
      }
      this[CONTEXT].root = listenAround(containerOf(this));
      commit(this[CONTEXT], this.props, true);
    }

    // A child's layout effect, which may focus or click, runs before `componentDidUpdate`.
    override getSnapshotBeforeUpdate(): null {
      this[CONTEXT].props = this.props;
      return null;
    }

    override componentDidUpdate(): void {
      commit(this[CONTEXT], this.props, true);
    }

    // React also calls this when Suspense or Activity hides the responder.
    override componentWillUnmount(): void {
      if (process.env.NODE_ENV !== 'production' && this[CONTEXT].state && isRehearsal(this)) {
        rehearsing.add(this);
        return;
      }
      if (!--mounted) stopKind?.();
      commit(this[CONTEXT], this[CONTEXT].props, false);
    }

    override render(): ReactNode {
      if (process.env.NODE_ENV !== 'production')
        checkHandlers(`<${definition.displayName}>`, this.props);
      definition.checkProps?.(this.props);
      return this.props.children;
    }
  }

  definitions.set(Shell, definition);
  return Shell as unknown as Responder<Props>;
}
