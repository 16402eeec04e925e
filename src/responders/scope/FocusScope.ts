'use client';
import { Component, createElement, useEffect, type ComponentType, type ReactNode } from 'react';
import { isInside } from '../../runtime/inside.js';
import { closeLayer, openLayer, rulingScope, type Layer } from '../../runtime/layers.js';
import { listenAround } from '../../runtime/listeners.js';
import {
  assertReadable,
  containerOf,
  isRehearsal,
  regionsOf,
  visitAbove,
} from '../../runtime/tree.js';
import { currentEvent, focusedIn } from '../shared/elements.js';
import { checkProps, elementOf, type FocusScopeProps } from './props.js';
import { entryOf, type Stop } from './stops.js';
import { startTrap, type Trap } from './trap.js';

/** The scopes around an element, innermost first. */
function scopesAround(element: Element): Scope[] {
  const found: Scope[] = [];
  visitAbove(element, (instance) => instance instanceof Scope && found.push(instance));
  return found;
}

/** What has focus in a document, if anything does. */
function focusedOn(page: Document): Stop | undefined {
  const element = focusedIn(page);
  return element && element !== page.body ? (element as Stop) : undefined;
}

/** Where focus may go back to: what has it now, then what its own scopes would go back to. */
function currentOpeners(): Stop[] {
  // Safari does not focus a button that is clicked.
  const event = currentEvent();
  const clicked = event?.type === 'click' && (event.target as Element).closest?.('button');
  const opener = focusedOn(document) ?? clicked;
  return opener ? [opener, ...scopesAround(opener).flatMap((scope) => scope.wayBack())] : [];
}

/** Its effect is the first moment after a scope's elements have gone and React's events work again. */
function AfterClose({ run, children }: { run: () => void; children?: ReactNode }): ReactNode {
  useEffect(() => run, [run]);
  return children;
}

/** Scopes that have yet to give focus back. Until they have, no other scope takes it. */
const closing = /* @__PURE__ */ new Set<Scope>();

class Scope extends Component<FocusScopeProps> {
  private phase: 'closed' | 'open' | 'rehearsing' | 'closing' = 'closed';
  private committed = this.props;
  private openers: Stop[] = [];
  private trap?: Trap;
  private page!: Document;
  private readonly layer: Layer = { instance: this, containsFocus: true };

  wayBack(): Stop[] {
    const chosen = elementOf(this.committed.restoreFocus);
    return chosen ? [chosen, ...this.openers] : this.openers;
  }

  override componentDidMount(): void {
    assertReadable(this);
    listenAround(document);
    const root = listenAround(containerOf(this));
    this.page = root.ownerDocument ?? root;
    this.componentDidUpdate();
  }

  // Let go before any element of this commit takes focus by `autoFocus`.
  override getSnapshotBeforeUpdate(): null {
    if (this.props.disabled || !this.props.contain) this.setContaining(false);
    return null;
  }

  override componentDidUpdate(): void {
    const { contain, disabled } = (this.committed = this.props);
    const opens = !disabled && this.phase !== 'open' && this.phase !== 'rehearsing';
    if (disabled) this.close();
    else this.phase = 'open';
    this.setContaining(!!contain && !disabled);
    if (opens) this.open();
    this.finishClosing();
    if (this.trap?.hasHadFocus()) this.trap.recover();
  }

  override componentWillUnmount(): void {
    if (process.env.NODE_ENV !== 'production' && this.phase === 'open' && isRehearsal(this)) {
      this.phase = 'rehearsing';
      return;
    }
    this.close();
    this.setContaining(false);
    // Suspense hides a scope without running effects, and an effect may wait for the next paint.
    queueMicrotask(this.finishClosing);
  }

  private open(): void {
    const { autoFocus } = this.committed;
    const focused = focusedOn(document);
    if (focused && isInside(this, focused)) return;
    if (focused) this.openers = currentOpeners();
    if (!autoFocus) return;
    (elementOf(autoFocus) ?? entryOf(regionsOf(this)))?.focus();
    this.trap?.recover();
  }

  private close(): void {
    if (this.phase !== 'open') return;
    this.phase = 'closing';
    closing.add(this);
  }

  private readonly finishClosing = (): void => {
    if (!closing.delete(this) || this.phase !== 'closing') return;
    this.phase = 'closed';
    const isOurs = (): boolean => {
      const focused = focusedOn(document);
      // A frame keeps the page's focus after its own focused element has gone.
      const isEmptyFrame =
        (focused as HTMLIFrameElement | undefined)?.contentDocument === this.page;
      return !focused || isEmptyFrame || isInside(this, focused);
    };
    for (const opener of this.committed.restoreFocus ? this.wayBack() : []) {
      if (isOurs()) opener.focus();
    }
    this.openers = [];
    (rulingScope() as Scope | undefined)?.trap?.recover();
  };

  private setContaining(contain: boolean): void {
    if (contain === !!this.trap) return;
    const refused = this.trap?.refused();
    this.trap?.stop();
    // Once the commit is over, the app gets the focus move that the trap undid.
    if (refused) queueMicrotask(() => refused.focus());
    (contain ? openLayer : closeLayer)(this.layer);
    // A child's `autoFocus` runs before its scope has mounted, and must not be undone.
    const isAboutToContain = (scope: Scope): unknown =>
      scope.props.contain && !scope.props.disabled && !scope.trap;
    const rules = (focused?: Element): boolean =>
      rulingScope() === this &&
      !closing.size &&
      !(focused && scopesAround(focused).some(isAboutToContain));
    const contains = (node: Node): boolean => isInside(this, node);
    const regions = (): Element[] => regionsOf(this);
    this.trap = contain ? startTrap({ contains, regions, rules }, this.page) : undefined;
  }

  override render(): ReactNode {
    if (process.env.NODE_ENV !== 'production') checkProps(this.props);
    // A child's `autoFocus` runs before any lifecycle method of ours, so look at focus now.
    if (this.phase === 'closed' && typeof document !== 'undefined') this.openers = currentOpeners();
    return createElement(AfterClose, { run: this.finishClosing }, this.props.children);
  }
}

/** Moves focus into its children, keeps it there and gives it back, as a dialog needs. */
export const FocusScope: ComponentType<FocusScopeProps> = /* @__PURE__ */ Object.assign(Scope, {
  displayName: 'FocusScope',
});
