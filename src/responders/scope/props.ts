import type { RefObject } from 'react';
import { show, warn } from '../../runtime/checks.js';
import type { ResponderProps } from '../../runtime/types.js';
import type { Stop } from './stops.js';

type ElementRef = RefObject<HTMLElement | SVGElement | null>;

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
}

export const elementOf = (prop: boolean | ElementRef | undefined): Stop | null | undefined =>
  (prop as ElementRef | undefined)?.current;

export function checkProps(props: FocusScopeProps): void {
  for (const name of ['autoFocus', 'restoreFocus'] as const) {
    const value: unknown = props[name];
    if (!value || value === true || 'current' in Object(value)) continue;
    warn(`<FocusScope>: ${name} is ${show(value)}, which counts as true. Pass a boolean or a ref.`);
  }
}
