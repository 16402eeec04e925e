import { describe } from './events.js';
import { isInside } from './inside.js';
import { beginInteraction } from './interaction.js';
import { batch, defer, queueHandler } from './queue.js';
import type { Root } from './roots.js';
import { findOfKind, type Definition, type Found } from './route.js';
import { taps } from './taps.js';
import { outerElementsOf } from './tree.js';
import type { EventData, Interaction, PointerType, ResponderContext } from './types.js';

type Props = Record<string, unknown>;

/** All that a mounted responder costs beyond its component. `ResponderContext` documents the members. */
export class Context implements ResponderContext<Props> {
  enabled = false;
  root!: Root;
  state: unknown;

  constructor(
    readonly definition: Definition,
    readonly instance: object,
    public props: Props,
  ) {}

  emit(name: string, payload: unknown): void {
    const isEvent = payload?.constructor === Object;
    const value = isEvent ? { ...payload, type: name.slice(2).toLowerCase() } : payload;
    batch(() => {
      taps.trace?.(this, name, value);
      queueHandler(() => this.props, name, value);
      taps.observe?.(this, name, value);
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

  find(node: Node): Found[] {
    return findOfKind(this.definition, node);
  }
}
