'use client';
import type { ComponentType } from 'react';
import { anyKind, createComponent } from '../../runtime/index.js';
import { scopeKind } from './kind.js';
import { renderScope } from './render.js';
import type { FocusScopeProps } from './types.js';

/** Moves focus into its children, keeps it there and gives it back, as a dialog needs. */
export const FocusScope: ComponentType<FocusScopeProps> =
  /* @__PURE__ */ createComponent<FocusScopeProps>({
    displayName: 'FocusScope',
    kinds: [/* @__PURE__ */ anyKind(scopeKind)],
    emitsNothing: true,
    render: renderScope,
  });
