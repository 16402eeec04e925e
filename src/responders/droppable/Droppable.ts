'use client';
import type { ReactElement } from 'react';
import { show, warn } from '../../dev/checks.js';
import { componentOf, type Kind, type ResponderStatics } from '../../runtime/index.js';
import {
  droppableRole,
  droppables,
  lastDroppableGone,
  POSITIONS,
  type DroppableProps,
} from '../../services/drops/index.js';
import { listenForFiles } from './files.js';

function checkDroppableProps({ positions, axis, accept, files }: DroppableProps): void {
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
    if (process.env.NODE_ENV !== 'production') checkDroppableProps(props);
  },
  afterCommit(instance, _, isMounted) {
    if (instance.enabled) droppables.add(instance);
    else if (droppables.delete(instance) && !droppables.size) lastDroppableGone.emit();
    listenForFiles(instance, isMounted && !!instance.committed.files);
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
