import { describe } from '../events/describe.js';
import { batch, queueHandler } from '../events/queue.js';
import {
  SPEC,
  type Cause,
  type Context,
  type FoundResponder,
  type Kind,
  type Props,
  type ResponderInstance,
  type RunningInteraction,
  type StateName,
} from '../model.js';
import { tracing } from '../tracing.js';
import { outerElementsOf } from '../tree/index.js';
import type { EventData, PointerType } from '../types.js';
import { isInside } from './inside.js';
import { beginInteraction } from './interaction.js';
import { observing } from './observing.js';
import { findOfKind } from './route.js';

/** An event's `type` is its handler's name in lower case, without `on`. */
const typeFor = (name: string): string => name.slice(2).toLowerCase();

/** All that a responder in use costs beyond its component. `Context` documents the members. */
export class KindContext implements Context {
  declare readonly kind: Kind;
  declare readonly instance: ResponderInstance;
  state: unknown;

  constructor(kind: Kind, instance: ResponderInstance) {
    this.kind = kind;
    this.instance = instance;
  }

  get props(): Props {
    return this.instance.committed;
  }

  get enabled(): boolean {
    return this.instance.enabled;
  }

  isHeard(name: string): boolean {
    return !!(this.props[name] || tracing.tracer || observing.hooks?.haveHandler(this, name));
  }

  private send(name: string, value: unknown): void {
    batch(() => {
      tracing.tracer?.emitted(this, name, value);
      queueHandler(() => this.props, name, value);
      observing.hooks?.emit(this, name, value);
    });
  }

  emit(name: string, payload: unknown): void {
    if (!this.isHeard(name)) return;
    const isEvent = payload?.constructor === Object;
    this.send(name, isEvent ? { ...payload, type: typeFor(name) } : payload);
  }

  emitFrom(name: string, { event, target, pointerType }: Cause, more?: object): void {
    if (!this.isHeard(name)) return;
    const data = describe(event, target, pointerType);
    this.send(name, Object.assign(data, more, { type: typeFor(name) }));
  }

  showState(name: StateName, on: boolean, target: Element): void {
    const attribute = this.instance[SPEC].attributes?.[name];
    if (attribute) target.toggleAttribute(attribute, on);
    observing.hooks?.showState(this, name, on);
  }

  emitState(name: StateName, on: boolean, target: Element): void {
    this.emit(name, on);
    this.showState(name, on, target);
  }

  traceIgnored(reason: string): void {
    tracing.tracer?.dropped(this, reason);
  }

  describe(event: Partial<PointerEvent> | Event, target: Element, type?: PointerType): EventData {
    return describe(event, target, type);
  }

  begin(on: {
    target: Element;
    pointerType?: PointerType | undefined;
  }): RunningInteraction | undefined {
    observing.hooks?.refresh(this.instance);
    return beginInteraction(this, on.target, on.pointerType);
  }

  targets(): Element[] {
    return outerElementsOf(this.instance);
  }

  contains(node: Node): boolean {
    return isInside(this.instance, node);
  }

  find(node: Node): FoundResponder[] {
    return findOfKind(this.kind, node);
  }
}
