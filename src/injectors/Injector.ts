import { Component, type ReactNode } from 'react';
import { show } from '../dev/checks.js';
import { listenersFor, type ListenerProps, type Wanted } from './props.js';

const toOptions = (options?: boolean | AddEventListenerOptions): AddEventListenerOptions =>
  typeof options === 'object' ? { ...options, capture: !!options.capture } : { capture: !!options };

const isSame = (a: Wanted, b: Wanted): boolean =>
  a.type === b.type && a.listener === b.listener && a.options.capture === b.options.capture;

/**
 * Keeps native listeners on a target that may change. It is an EventTarget itself, which passes
 * listeners on to that target, so injectors nest and a ref to one can be listened on.
 */
export abstract class Injector<Props extends ListenerProps>
  extends Component<Props>
  implements EventTarget
{
  private target: EventTarget | null = null;
  private declared: Wanted[] = [];
  private added: Wanted[] = [];
  private attached: Wanted[] = [];

  /** The options that its listeners have whatever `settings` says. */
  protected forced(): AddEventListenerOptions {
    return {};
  }

  protected get owner(): string {
    return (this.constructor as { displayName?: string }).displayName ?? 'EventInjector';
  }

  addEventListener(
    type: string,
    listener: Wanted['listener'] | null,
    options?: boolean | AddEventListenerOptions,
  ): void {
    const wanted = listener && { type, listener, options: toOptions(options) };
    if (wanted && !this.added.some((other) => isSame(other, wanted))) this.added.push(wanted);
    this.sync();
  }

  removeEventListener(
    type: string,
    listener: Wanted['listener'] | null,
    options?: boolean | EventListenerOptions,
  ): void {
    const unwanted = listener && { type, listener, options: toOptions(options) };
    this.added = this.added.filter((other) => !unwanted || !isSame(other, unwanted));
    this.sync();
  }

  dispatchEvent(event: Event): boolean {
    return this.target?.dispatchEvent(event) ?? false;
  }

  override componentDidMount(): void {
    this.declare(listenersFor(this.props, this.forced(), this.owner));
  }

  override componentDidUpdate(before: Props): void {
    if (!this.props.pure || this.props.pure !== before.pure) {
      this.declare(listenersFor(this.props, this.forced(), this.owner));
    }
  }

  override componentWillUnmount(): void {
    this.declare([]);
  }

  override render(): ReactNode {
    // Bad props throw here, where React can name the component.
    listenersFor(this.props, {}, this.owner);
    return this.renderChildren();
  }

  protected abstract renderChildren(): ReactNode;

  protected checkTarget(target: unknown): void {
    if (target && typeof (target as EventTarget).addEventListener !== 'function') {
      throw new TypeError(
        `<${this.owner}>: its target is ${show(target)}. Give it an element or another EventTarget.`,
      );
    }
  }

  protected readonly setTarget = (target: EventTarget | null | undefined): void => {
    this.checkTarget(target);
    if ((target ?? null) === this.target) return;
    this.sync([]);
    this.target = target ?? null;
    this.sync();
  };

  /** Listeners that have not changed stay as they are, so they keep their place in the order. */
  private declare(next: Wanted[]): void {
    const isKept = (old: Wanted, wanted: Wanted): boolean =>
      isSame(old, wanted) && old.options.passive === wanted.options.passive;
    this.declared = next.map(
      (wanted) => this.declared.find((old) => isKept(old, wanted)) ?? wanted,
    );
    this.sync();
  }

  private sync(wanted = [...this.declared, ...this.added]): void {
    const { target, attached } = this;
    this.attached = target ? wanted : [];
    for (const one of attached) {
      if (!wanted.includes(one)) target?.removeEventListener(one.type, one.listener, one.options);
    }
    for (const one of this.attached) {
      if (!attached.includes(one)) target?.addEventListener(one.type, one.listener, one.options);
    }
  }
}
