'use client';
import type { ComponentType } from 'react';
import type { FocusScopeProps } from './props.js';
import { Scope } from './Scope.js';

/** Moves focus into its children, keeps it there and gives it back, as a dialog needs. */
export const FocusScope: ComponentType<FocusScopeProps> = /* @__PURE__ */ Object.assign(Scope, {
  displayName: 'FocusScope',
});
