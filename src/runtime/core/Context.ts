import { describe } from '../events/describe.js';
import { batch, defer, queueHandler } from '../events/queue.js';
import {
  internalsOf,
  SPEC,
  type Context,
  type Kind,
  type Props,
  type ResponderInstance,
  type StateName,
} from '../model.js';
import { tracing } from '../tracing.js';
import { outerElementsOf } from '../tree.js';
import type { EventData, Hit, Interaction, PointerType } from '../types.js';
import { isInside } from './inside.js';
import { beginInteraction } from './interaction.js';
import { findOfKind } from './route.js';

/** All that a responder in use costs beyond its component. `ResponderContext` documents the members. */
export class KindContext implements Context {
  state: unknown;

  constructor(
    readonly kind: Kind,
    readonly instance: ResponderInstance,
  ) {}

  get props(): Props {
    const { instance } = this;
    return instance[SPEC].adapt?.(instance.committed) ?? instance.committed;
  }

  get enabled(): boolean {
    return this.instance.enabled;
  }

  get root(): Document | ShadowRoot {
    const container = this.instance.container ?? document;
    const root = container.isConnected ? container.getRootNode() : container.ownerDocument;
    return root as Document | ShadowRoot;
  }

  emit(name: string, payload: unknown): void {
    const isEvent = payload?.constructor === Object;
    const value = isEvent ? { ...payload, type: name.slice(2).toLowerCase() } : payload;
    batch(() => {
      tracing.trace?.(this, name, value);
      queueHandler(() => this.instance.committed, name, value);
      tracing.observe?.(this, name, value);
    });
  }

  defer(work: () => void): void {
    defer(work);
  }

  describe(event: Partial<PointerEvent> | Event, target: Element, type?: PointerType): EventData {
    return describe(event, target, type);
  }

  begin(on: { target: Element; pointerType?: PointerType }): Interaction | undefined {
    return beginInteraction(this, on.target, on.pointerType);
  }

  targets(): Element[] {
    return outerElementsOf(this.instance);
  }

  contains(node: Node): boolean {
    return isInside(this.instance, node);
  }

  find(node: Node): Hit<Props, unknown>[] {
    return findOfKind(this.kind, node);
  }
}

/** Shows a state to the state hooks above, and in a Pressable's attributes. */
export function showState(responder: object, name: StateName, on: boolean, target: Element): void {
  const context = internalsOf(responder);
  context.instance[SPEC].onState?.(name, on, target);
  tracing.observeState?.(context, name, on);
}

/** Emits the change of a state, and shows it. */
export function emitState(responder: object, name: StateName, on: boolean, target: Element): void {
  (responder as KindContext).emit(name, on);
  showState(responder, name, on, target);
}
