'use client';
import type { ReactElement } from 'react';
import { checkFlags, show, warn } from '../../dev/checks.js';
import {
  componentOf,
  parentNodeOfTargets,
  type Kind,
  type ResponderStatics,
} from '../../runtime/index.js';
import {
  droppableRole,
  droppables,
  holders,
  lastDroppableGone,
  noteHolder,
  POSITIONS,
  type DroppableProps,
} from '../../services/drops/index.js';
import { listenForFiles } from './files.js';

function checkDroppableProps({ positions, axis, accept, files, folders }: DroppableProps): void {
  const arePositions =
    Array.isArray(positions) && positions.every((one) => POSITIONS.includes(one));
  if (positions !== undefined && !(arePositions && positions.length)) {
    warn(
      `<Droppable>: positions is ${show(positions)}. Pass an array with some of "before", "on" and "after".`,
    );
  }
  if (![undefined, 'x', 'y'].includes(axis)) {
    warn(`<Droppable>: axis is ${show(axis)}, so "y" is used. Pass "x" or "y".`);
  }
  if (accept && typeof accept !== 'function') {
    warn(
      `<Droppable>: accept is ${show(accept)}, so nothing is accepted. Pass a function, or use files for file types.`,
    );
  }
  if (folders && !files) {
    warn('<Droppable>: folders does nothing without files. Pass files too.');
  }
  if (files && files !== true && typeof files !== 'string') {
    warn(
      `<Droppable>: files is ${show(files)}, so all files are taken. Pass true, or a list such as "image/*,.pdf".`,
    );
  }
}

const droppableKind: Kind<DroppableProps> = {
  displayName: 'Droppable',
  roles: [/* @__PURE__ */ droppableRole.playedWith(true)],
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') {
      checkDroppableProps(props);
      checkFlags('Droppable', props, ['sortable', 'folders']);
    }
  },
  afterCommit(instance, wasEnabled, isMounted) {
    if (isMounted && !wasEnabled) {
      const parent = parentNodeOfTargets(instance);
      if (!holders.has(parent)) noteHolder(parent);
    }
    if (instance.enabled) droppables.add(instance);
    else if (droppables.delete(instance) && !droppables.size) lastDroppableGone.emit();
    const { files, onDropReject } = instance.committed;
    listenForFiles(instance, isMounted && !!(files || onDropReject));
  },
};

/** Droppable, with `event.data` typed by `accept`. */
export interface DroppableComponent extends ResponderStatics<DroppableProps> {
  <Data = unknown>(props: DroppableProps<Data>): ReactElement | null;
}

/**
 * A place where a `Draggable`, or a file, can be dropped. With no render, its target has `data-drop-over`
 * while something that it accepts is over it.
 */
export const Droppable = /* @__PURE__ */ componentOf(
  droppableKind,
) as unknown as DroppableComponent;
