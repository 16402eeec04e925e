// The life of a FocusScope: opening, containing and closing.
import { Component, createElement, useEffect, useInsertionEffect, type ReactNode } from 'react';
import { tryFocus } from '../../dom/focus.js';
import {
  assertReadable,
  containerOf,
  createService,
  frames,
  isInside,
  isStrictModeUnmount,
  listenOn,
  ownersAround,
} from '../../runtime/index.js';
import { modality, modalityAt, showsRing } from '../../services/input/index.js';
import {
  beforeScopeMounts,
  closeLayer,
  documentOf,
  openLayer,
  topFocusTrap,
  type Layer,
} from '../../services/layers/index.js';
import { createEntering } from './autoFocus.js';
import { startBridge } from './bridge.js';
import { currentOpener, focusedAnywhere, restoreTo, type Opener } from './openers.js';
import { checkProps, elementOf, type FocusScopeProps } from './props.js';
import { startTrap, type Trap } from './trap.js';

export interface Sealing {
  /** Runs after each commit. */
  update(): void;
  stop(): void;
}

export interface ScopeProps extends FocusScopeProps {
  /** For ModalScope: runs as it begins to contain. */
  seal?: (layer: Layer) => Sealing;
}

type Phase =
  | { is: 'closed' }
  /** `stops` ends what opening began. Strict Mode's rehearsal of an unmount leaves it open. */
  | { is: 'open'; stops: (() => void)[] }
  /** Its elements are going, and it has yet to give focus back. */
  | { is: 'closing'; byPointer: boolean; page: Document };

const scopes = /* @__PURE__ */ createService(() => {}, [modality, frames]);

/** Scopes that have yet to give focus back. Until they have, no other scope takes it. */
const closing = /* @__PURE__ */ new Set<Scope>();

const scopesAround = (element: Element): Scope[] =>
  ownersAround(element).filter((owner) => owner instanceof Scope);

interface MomentsProps {
  contains: boolean;
  afterClose: () => void;
  children?: ReactNode;
}

/** Two moments that a class has no method for. */
function Moments({ contains, afterClose, children }: MomentsProps): ReactNode {
  // The last before a child's `autoFocus`, which fails in a page that a modal has made inert.
  useInsertionEffect(() => {
    if (contains) beforeScopeMounts.forEach((makeWay) => makeWay());
  }, [contains]);
  // The first after a scope's elements have gone and React's events work again.
  useEffect(() => afterClose, [afterClose]);
  return children;
}

export class Scope extends Component<ScopeProps> {
  private phase: Phase = { is: 'closed' };
  private committed = this.props;
  private openers: Opener[] = [];
  private containing?: { layer: Layer; trap: Trap; sealing?: Sealing };
  private stopBridge?: () => void;
  private readonly entering = createEntering(this);

  /** Where focus may go back to: what has it now, then what its own scopes would go back to. */
  private static currentOpeners(): Opener[] {
    const element = currentOpener();
    if (!element) return [];
    const around = scopesAround(element);
    const open = around.filter(({ phase }) => phase.is === 'open');
    const isOpen = (): boolean => open.every(({ phase }) => phase.is === 'open');
    return [...new Set([{ element, isOpen }, ...around.flatMap((scope) => scope.wayBack())])];
  }

  private wayBack(): Opener[] {
    const element = elementOf(this.committed.restoreFocus);
    return element ? [{ element, isOpen: () => true }, ...this.openers] : this.openers;
  }

  override componentDidMount(): void {
    assertReadable(this);
    listenOn(containerOf(this));
    this.componentDidUpdate();
  }

  // Let go before any element of this commit takes focus by `autoFocus`.
  override getSnapshotBeforeUpdate(): null {
    if (this.props.disabled || !this.props.contain) this.release();
    return null;
  }

  override componentDidUpdate(): void {
    const { contain, disabled } = this.props;
    const opens = !disabled && this.phase.is !== 'open';
    this.committed = this.props;
    if (disabled) this.close();
    else if (opens) this.phase = { is: 'open', stops: [scopes(), this.entering.stop] };
    this.containing?.sealing?.update();
    if (contain && !disabled) this.contain();
    if (opens) this.open();
    this.finishClosing();
    if (this.containing?.trap.hasHadFocus()) this.containing.trap.recover();
  }

  override componentWillUnmount(): void {
    if (process.env.NODE_ENV !== 'production' && isStrictModeUnmount(this)) return;
    this.close();
    this.release();
    // Suspense hides a scope without running effects, and an effect may wait for the next paint.
    queueMicrotask(this.finishClosing);
  }

  private open(): void {
    const { autoFocus, restoreFocus, contain } = this.committed;
    const focused = focusedAnywhere();
    const hasFocus = !!focused && isInside(this, focused);
    if (focused && !hasFocus) this.openers = Scope.currentOpeners();
    if (restoreFocus && !contain) {
      this.stopBridge = startBridge(this, () => this.wayBack()[0]?.element);
    }
    if (!autoFocus || hasFocus) return;
    this.entering.autoFocus(() => elementOf(this.committed.autoFocus));
    this.containing?.trap.recover();
  }

  private close(): void {
    if (this.phase.is !== 'open') return;
    const { stops } = this.phase;
    const byPointer = !showsRing(modalityAt(focusedAnywhere() ?? document.documentElement));
    this.phase = { is: 'closing', byPointer, page: documentOf(this) };
    closing.add(this);
    this.stopBridge?.();
    for (const stop of stops) stop();
  }

  private readonly finishClosing = (): void => {
    const { phase } = this;
    if (!closing.delete(this) || phase.is !== 'closing') return;
    this.phase = { is: 'closed' };
    const isOurs = (): boolean => {
      const focused = focusedAnywhere();
      // A frame keeps the page's focus after its own focused element has gone.
      const isEmptyFrame =
        (focused as HTMLIFrameElement | undefined)?.contentDocument === phase.page;
      return !focused || isEmptyFrame || isInside(this, focused);
    };
    if (this.committed.restoreFocus) restoreTo(this.wayBack(), phase.byPointer, isOurs);
    this.openers = [];
    const ruling = topFocusTrap()?.instance;
    if (ruling instanceof Scope) ruling.containing?.trap.recover();
  };

  private contain(): void {
    if (this.containing) return;
    const { seal } = this.committed;
    const exclude = (): unknown => this.committed.exclude;
    const layer: Layer = { instance: this, exclude, containsFocus: true, isModal: !!seal };
    // A child's `autoFocus` runs before its scope has mounted, and must not be undone.
    const isAboutToContain = ({ props, containing }: Scope): boolean =>
      !!props.contain && !props.disabled && !containing;
    const rules = (focused?: Element): boolean =>
      topFocusTrap() === layer &&
      !closing.size &&
      !(focused && scopesAround(focused).some(isAboutToContain));
    this.stopBridge?.();
    openLayer(layer);
    const trap = startTrap(layer, this.entering, rules);
    this.containing = { layer, trap, sealing: seal?.(layer) };
  }

  private release(): void {
    if (!this.containing) return;
    const { layer, trap, sealing } = this.containing;
    const refused = trap.refused();
    this.containing = undefined;
    trap.stop();
    sealing?.stop();
    closeLayer(layer);
    // Once the commit is over, the app gets the focus move that the trap undid.
    if (refused) queueMicrotask(() => tryFocus(refused));
  }

  override render(): ReactNode {
    const { props } = this;
    if (process.env.NODE_ENV !== 'production')
      checkProps(props, props.seal ? 'ModalScope' : 'FocusScope');
    // A child's `autoFocus` runs before any lifecycle method of ours, so look at focus now.
    if (this.phase.is === 'closed' && !props.disabled && typeof document !== 'undefined') {
      this.openers = Scope.currentOpeners();
    }
    const contains = !!props.contain && !props.disabled;
    return createElement(Moments, { contains, afterClose: this.finishClosing }, props.children);
  }
}
