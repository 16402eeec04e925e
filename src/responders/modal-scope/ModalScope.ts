'use client';
import { createElement } from 'react';
import { anyKind, createComponent } from '../../runtime/index.js';
import { dismiss } from '../dismiss/kind.js';
import type { DismissProps } from '../dismiss/types.js';
import type { ElementRef } from '../focus-scope/props.js';
import { Scope } from '../focus-scope/Scope.js';
import { sealBehind } from './sealing.js';

export interface ModalScopeProps extends Omit<DismissProps, 'focusOutside'> {
  /**
   * On opening, focuses the first tab stop or the ref's element, unless a child has taken focus.
   * @default true
   */
  autoFocus?: boolean | ElementRef;
  /**
   * On closing, focuses what had focus before, or the ref's element.
   * @default true
   */
  restoreFocus?: boolean | ElementRef;
}

/**
 * All that a modal needs: it holds focus and gives it back, asks to be closed as `Dismiss` does, and
 * makes the rest of the page inert and still.
 */
export const ModalScope = /* @__PURE__ */ createComponent<ModalScopeProps>({
  displayName: 'ModalScope',
  isModal: true,
  kinds: [/* @__PURE__ */ anyKind(dismiss)],
  render({ autoFocus = true, restoreFocus = true, exclude, disabled, children }: ModalScopeProps) {
    const props = { contain: true, autoFocus, restoreFocus, exclude, disabled, seal: sealBehind };
    return createElement(Scope, props, children);
  },
});
