'use client';
import type { ReactElement } from 'react';
import { checkFlags } from '../../dev/checks.js';
import {
  anyKind,
  createComponent,
  type ComponentSpec,
  type Kind,
  type ResponderStatics,
} from '../../runtime/index.js';
import { heldKeys } from '../../services/input/index.js';
import { claimKeysOnTargets } from '../../services/keys/index.js';
import { dragKind, dragReporterRole } from '../drag/kind.js';
import { claimLiftKey } from './byKeys.js';
import { dragByPointer } from './byPointer.js';
import { checkLiftKey } from './liftKey.js';
import { renderWithPreview } from './PreviewPortal.js';
import { adoptIfSource, forgetEndedDrag } from './session.js';
import type { DraggableProps } from './types.js';

/** The part of Draggable that goes beyond Drag, apart from following the pointer. */
const draggableKind: Kind<DraggableProps> = {
  displayName: 'Draggable',
  needs: [heldKeys],
  roles: [/* @__PURE__ */ dragReporterRole.playedWith({ reportTo: dragByPointer })],
  setup(listen, find) {
    listen('wheel', forgetEndedDrag);
    return claimKeysOnTargets(listen, find, claimLiftKey);
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkLiftKey(props);
      checkFlags(name, props, ['autoScroll']);
    }
  },
  afterCommit(instance, wasEnabled) {
    if (instance.enabled && !wasEnabled) adoptIfSource(instance);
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
