// The component behind every responder.
import { Component, type ReactNode } from 'react';
import { checkHandlers, checkOneCopy } from '../../dev/checks.js';
import { attachToContainer } from '../events/listeners.js';
import { batch } from '../events/queue.js';
import { createService } from '../events/service.js';
import {
  anyKind,
  SPEC,
  type ComponentSpec,
  type Context,
  type Kind,
  type Props,
  type ResponderInstance,
  type Service,
} from '../model.js';
import { containerOf, isStrictModeUnmount, noteMounted } from '../tree/index.js';
import type { Responder, ResponderProps } from '../types.js';
import { KindContext } from './Context.js';
import { isInteracting, running } from './ownership.js';
import { findOfKind } from './route.js';
import { noteNewest, noteVersions } from './versions.js';
import { checkDomProps, checkShielding } from './warnings.js';

let renders = 0;

/** A number that changes whenever a responder renders. So it is the same throughout one commit. */
export const renderCount = (): number => renders;

const services = /* @__PURE__ */ new WeakMap<Kind, Service>();

/** The service that holds a kind's listeners and set-up while any responder of that kind is mounted. */
function serviceFor(kind: Kind): Service {
  const service =
    services.get(kind) ??
    createService((listenForKind, onStop) => {
      const cleanUp = kind.setup?.(listenForKind, (node) => findOfKind(kind, node));
      if (cleanUp) onStop(cleanUp);
    }, kind.needs);
  services.set(kind, service);
  return service;
}

function commit(instance: ResponderInstance, mounted: boolean): void {
  const wasEnabled = instance.enabled;
  instance.enabled = mounted && !instance.committed.disabled;
  if (instance.contexts && isInteracting(instance)) {
    batch(() => {
      for (const each of running) if (each.context.instance === instance) each.check();
    });
  }
  for (const kind of instance[SPEC].kinds) {
    kind.afterCommit?.(instance, wasEnabled, mounted);
    if (kind.onCommit) batch(() => kind.onCommit?.(instance.contextFor(kind), wasEnabled));
  }
}

export function createComponent<Own>(spec: ComponentSpec): Responder<Own> {
  if (process.env.NODE_ENV !== 'production') {
    checkOneCopy();
    noteNewest(spec);
  }
  const join = createService(() => {}, spec.kinds.map(serviceFor));

  // A class, because its lifecycle methods cost far less memory than a ref and two effects.
  class ResponderComponent extends Component<ResponderProps & Props> implements ResponderInstance {
    static displayName = spec.displayName;
    committed: Props = this.props;
    enabled = false;
    container?: Node;
    contexts?: Context[];
    /** Set while the responder is mounted. React may call a lifecycle method twice, so nothing counts calls. */
    private leave?: () => void;
    /** Set while Strict Mode pretends to have unmounted it. */
    declare private isInStrictModeUnmount?: boolean;

    get [SPEC](): ComponentSpec {
      return spec;
    }

    contextFor<P, S>(kind: Kind<P, S>): Context<P, S> {
      let context = this.contexts?.find((made) => made.kind === anyKind(kind));
      if (!context) {
        context = new (spec.Context ?? KindContext)(anyKind(kind), this);
        this.contexts = [...(this.contexts ?? []), context];
      }
      return context as unknown as Context<P, S>;
    }

    override componentDidMount(): void {
      if (process.env.NODE_ENV !== 'production') this.isInStrictModeUnmount = false;
      if (this.leave) return;
      noteMounted(this);
      this.leave = join();
      this.container = containerOf(this);
      this.committed = this.props;
      attachToContainer(this.container);
      commit(this, true);
      if (process.env.NODE_ENV !== 'production') {
        checkShielding(this);
        noteVersions(this);
      }
    }

    // A child's layout effect, which may focus or click, runs before `componentDidUpdate`.
    override getSnapshotBeforeUpdate(): null {
      this.committed = this.props;
      for (const kind of spec.kinds) kind.beforeUpdate?.(this);
      return null;
    }

    override componentDidUpdate(): void {
      commit(this, !!this.leave);
    }

    // React also calls this when Suspense or Activity hides the responder.
    override componentWillUnmount(): void {
      if (process.env.NODE_ENV !== 'production') noteVersions(this);
      if (process.env.NODE_ENV !== 'production' && this.contexts && isStrictModeUnmount(this)) {
        this.isInStrictModeUnmount = true;
        queueMicrotask(() => {
          if (this.isInStrictModeUnmount) this.close();
        });
      } else this.close();
    }

    private close(): void {
      const { leave } = this;
      if (!leave) return;
      this.leave = undefined;
      commit(this, false);
      leave();
    }

    override render(): ReactNode {
      const { props } = this;
      if (process.env.NODE_ENV !== 'production') {
        checkHandlers(`<${spec.displayName}>`, props);
        checkDomProps(spec, props);
      }
      for (const kind of spec.kinds) kind.checkProps?.(props, spec.displayName);
      renders++;
      return spec.render ? spec.render(props, this) : props.children;
    }
  }

  return ResponderComponent as unknown as Responder<Own>;
}

/** Makes the component of a single kind. */
export const componentOf = <Own, State>(kind: Kind<Own, State>): Responder<Own> =>
  createComponent({ displayName: kind.displayName, kinds: [anyKind(kind)] });
