'use client';
import type { ReactElement } from 'react';
import {
  anyKind,
  createComponent,
  HISTORY,
  type ComponentSpec,
  type Kind,
  type ResponderStatics,
} from '../../runtime/index.js';
import { heldKeys } from '../../services/input/index.js';
import { listenForClaims } from '../../services/keys/index.js';
import { dragKind, dragReporterRole } from '../drag/kind.js';
import { dragOnFromMenu } from './afterHold.js';
import { claimLiftKey } from './byKeys.js';
import { dragByPointer } from './byPointer.js';
import { checkDraggableProps } from './checks.js';
import { dragHints, updateHintSoon } from './hint.js';
import { renderWithPreview } from './PreviewPortal.js';
import { adoptIfSource, forgetEndedDrag } from './session.js';
import type { DraggableProps } from './types.js';

/** The part of Draggable that goes beyond Drag, apart from following the pointer. */
const draggableKind: Kind<DraggableProps> = {
  displayName: 'Draggable',
  needs: [heldKeys, dragHints],
  roles: [/* @__PURE__ */ dragReporterRole.playedWith({ reportTo: dragByPointer })],
  setup(listen, find) {
    listen('wheel', forgetEndedDrag);
    listen('pointermove', dragOnFromMenu, { order: HISTORY });
    return listenForClaims(listen, (event, { origin }) => claimLiftKey(event, origin, find));
  },
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkDraggableProps(props);
  },
  afterCommit(instance) {
    adoptIfSource(instance);
    updateHintSoon();
  },
};

const spec: ComponentSpec = {
  displayName: 'Draggable',
  kinds: [/* @__PURE__ */ anyKind(dragKind), /* @__PURE__ */ anyKind(draggableKind)],
  defaults: { delayTouch: 250, keyboardStep: 0 },
  attributes: { onDragReadyChange: 'data-drag-ready' },
  render: renderWithPreview,
};

/** Draggable, with `event.data` typed by `data`. */
export interface DraggableComponent extends ResponderStatics<DraggableProps> {
  <Data = unknown>(props: DraggableProps<Data>): ReactElement | null;
}

/**
 * Carries `data` to a `Droppable`, by mouse, touch, pen or keys. With no render, its target has
 * `data-dragging` meanwhile.
 */
export const Draggable = /* @__PURE__ */ createComponent(spec) as unknown as DraggableComponent;
