'use client';
import { componentWithAttribute } from '../../runtime/index.js';
import { dragKind } from './kind.js';

/** Follows a pointer that drags its target, or the arrow keys on it. It moves nothing by itself. */
export const Drag = /* @__PURE__ */ componentWithAttribute(
  dragKind,
  'onDragChange',
  'data-drag-active',
);
