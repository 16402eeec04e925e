'use client';
import { anyKind, createComponent, type Kind } from '../../runtime/index.js';
import { modalRole } from '../../services/layers/index.js';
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

const modalKind: Kind = {
  displayName: 'ModalScope',
  roles: [/* @__PURE__ */ modalRole.playedWith({ blockPage: blockPageBehind })],
};

/**
 * All that a modal needs: it holds focus and gives it back, asks to be closed as `Dismiss` does, and
 * makes the rest of the page inert and keeps it from scrolling.
 */
export const ModalScope = /* @__PURE__ */ createComponent<ModalScopeProps>({
  displayName: 'ModalScope',
  kinds: [/* @__PURE__ */ anyKind(dismissKind), /* @__PURE__ */ anyKind(scopeKind), modalKind],
  defaults: {
    autoFocus: true,
    restoreFocus: true,
    contain: true,
  },
  render: renderScope,
});
