// The place that a drag is over: its attribute, its events, and the drop.
import { isShown } from '../../dom/watch.js';
import {
  createRole,
  createSignal,
  reportUncaught,
  type Cause,
  type PointerType,
  type ResponderInstance,
  type RunningInteraction,
} from '../../runtime/index.js';
import type { DroppableContext, DroppableProps, DropPlace } from './types.js';

/** The Droppables that are enabled. Only a drag by keys goes through them. */
export const droppables = /* @__PURE__ */ new Set<ResponderInstance>();

/** The role of Droppable. By it a Draggable finds them, without bringing their code for files into the bundle. */
export const droppableRole = /* @__PURE__ */ createRole<true>();

/** Tells of a drop's target, before its handlers are called. */
export const dropMade = /* @__PURE__ */ createSignal<Element>();

export const lastDroppableGone = /* @__PURE__ */ createSignal();

export interface DropOver {
  readonly place: DropPlace | undefined;
  moveTo(place: DropPlace | undefined, event: Cause['event']): void;
  /** Leaves the place and drops on it. Tells whether there was one. */
  drop(event: Cause['event']): boolean;
}

const ATTRIBUTE = 'data-drop-over';

const isSameTarget = (a: DropPlace, b: DropPlace): boolean =>
  a.context === b.context && a.target === b.target;

export const isSamePlace = (a: DropPlace | undefined, b: DropPlace | undefined): boolean =>
  a && b ? isSameTarget(a, b) && a.position === b.position : a === b;

/** Makes one for each drag. */
export function createDropOver(data: unknown, pointerType: PointerType): DropOver {
  let current: { place: DropPlace; interaction: RunningInteraction } | undefined;
  let latest: Cause['event'] = {};

  function emit(name: keyof DroppableProps, { context, target, position }: DropPlace): void {
    context.emitFrom(name, { event: latest, target, pointerType }, { data, position, files: [] });
  }

  function enter(place: DropPlace): void {
    const { context, target } = place;
    // Being over a Droppable is no pointer interaction, since the drag has the pointer to itself.
    const interaction = context.begin({ target });
    if (!interaction) return;
    const entered = { place, interaction };
    current = entered;
    target.setAttribute(ATTRIBUTE, place.position);
    emit('onDropEnter', place);
    context.emitState('onDropOverChange', true, target);
    const targetsAtEntry = context.targets();
    // The place is the Droppable, and not its element, which it may swap for another.
    interaction.onTargetLost = () => {
      const next = context.targets().find((at) => isShown(at) && !targetsAtEntry.includes(at));
      if (!next) return interaction.end('target lost');
      entered.place.target.removeAttribute(ATTRIBUTE);
      entered.place = { ...entered.place, target: next };
      next.setAttribute(ATTRIBUTE, entered.place.position);
      interaction.watch(next);
    };
    interaction.onEnd(() => {
      current = undefined;
      entered.place.target.removeAttribute(ATTRIBUTE);
      emit('onDropLeave', entered.place);
      context.emitState('onDropOverChange', false, entered.place.target);
    });
  }

  return {
    get place() {
      return current?.place;
    },
    moveTo(place, event) {
      latest = event;
      if (!place || !current || !isSameTarget(place, current.place)) {
        current?.interaction.end();
        if (place) enter(place);
      } else if (place.position !== current.place.position) {
        current.place = place;
        place.target.setAttribute(ATTRIBUTE, place.position);
        emit('onDropMove', place);
      }
    },
    drop(event) {
      const place = current?.place;
      if (place) dropMade.emit(place.target);
      latest = event;
      current?.interaction.end();
      if (place) emit('onDrop', place);
      return !!place;
    },
  };
}

/** Makes the test of one drag for whether a Droppable takes its data. An `accept` that throws takes nothing. */
export function createAcceptTest(data: unknown): (context: DroppableContext) => boolean {
  const failed = new WeakSet<DroppableContext>();
  return (context) => {
    const { accept, files } = context.props;
    if (!accept || failed.has(context)) return !accept && !files;
    try {
      return !!accept(data);
    } catch (error) {
      // Once is enough to report it.
      failed.add(context);
      reportUncaught(error);
      return false;
    }
  };
}
