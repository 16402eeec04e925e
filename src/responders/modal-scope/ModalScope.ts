'use client';
import { anyKind, createComponent } from '../../runtime/index.js';
import { dismissKind } from '../dismiss/kind.js';
import type { DismissProps } from '../dismiss/types.js';
import { scopeKind } from '../focus-scope/kind.js';
import { renderScope } from '../focus-scope/render.js';
import type { ElementRef } from '../focus-scope/types.js';
import { blockPageBehind } from './blockPage.js';

export interface ModalScopeProps extends Omit<
  DismissProps,
  'focusOutside' | 'scroll' | 'blockOutside'
> {
  /**
   * On opening, focuses the first tab stop or the ref's element, unless a child has taken focus.
   * @default true
   */
  autoFocus?: boolean | ElementRef | undefined;
  /**
   * On closing, focuses what had focus before, or the ref's element.
   * @default true
   */
  restoreFocus?: boolean | ElementRef | undefined;
}

/**
 * All that a modal needs: it holds focus and gives it back, asks to be closed as `Dismiss` does, and
 * makes the rest of the page inert and keeps it from scrolling.
 */
export const ModalScope = /* @__PURE__ */ createComponent<ModalScopeProps>({
  displayName: 'ModalScope',
  isModal: true,
  kinds: [/* @__PURE__ */ anyKind(dismissKind), /* @__PURE__ */ anyKind(scopeKind)],
  defaults: {
    autoFocus: true,
    restoreFocus: true,
    contain: true,
    whileContaining: blockPageBehind,
  },
  render: renderScope,
});
