import type { RefObject } from 'react';
import { show, warn } from '../../dev/checks.js';
import { checkDomProps, type Exclusions, type ResponderProps } from '../../runtime/index.js';
import { checkExclude } from '../../services/layers/index.js';

export type ElementRef = RefObject<HTMLElement | SVGElement | null>;

export interface FocusScopeProps extends ResponderProps {
  /**
   * Keeps focus inside: Tab wraps, and focus that leaves comes back.
   * @default false
   */
  contain?: boolean;
  /**
   * On opening, focuses the first tab stop or the ref's element, unless a child has taken focus.
   * @default false
   */
  autoFocus?: boolean | ElementRef;
  /**
   * On closing, focuses what had focus before, or the ref's element.
   * @default false
   */
  restoreFocus?: boolean | ElementRef;
  /** Refs and CSS selectors for what focus may go to while it contains, such as a chat widget. */
  exclude?: Exclusions;
}

export const elementOf = (prop: boolean | ElementRef | undefined): Element | undefined =>
  (prop as ElementRef | undefined)?.current ?? undefined;

export function checkProps(props: FocusScopeProps, owner: string): void {
  checkDomProps(owner, props);
  checkExclude(owner, props.exclude);
  for (const name of ['autoFocus', 'restoreFocus'] as const) {
    const value: unknown = props[name];
    if (!value || value === true || 'current' in Object(value)) continue;
    warn(`<${owner}>: ${name} is ${show(value)}, which counts as true. Pass a boolean or a ref.`);
  }
}
