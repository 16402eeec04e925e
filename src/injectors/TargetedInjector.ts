'use client';
import { Injector } from './Injector.js';
import type { ListenerProps } from './props.js';

type Target = EventTarget | null | undefined;

export type TargetedInjectorProps = ListenerProps & {
  /** What to listen on. A function is asked after each commit, and once more just after mounting. */
  target: Target | (() => Target);
};

/** Adds plain native listeners to any target. It renders nothing. */
export class TargetedInjector extends Injector<TargetedInjectorProps> {
  static get displayName(): string {
    return 'TargetedInjector';
  }

  override componentDidMount(): void {
    super.componentDidMount();
    this.aim();
    // The refs of later siblings and of parents are not set yet.
    if (typeof this.props.target === 'function') this.forceUpdate();
  }

  override componentDidUpdate(before: TargetedInjectorProps): void {
    super.componentDidUpdate(before);
    this.aim();
  }

  override componentWillUnmount(): void {
    super.componentWillUnmount();
    this.setTarget(null);
  }

  private aim(): void {
    const { target } = this.props;
    this.setTarget(typeof target === 'function' ? target() : target);
  }

  protected renderChildren(): null {
    if (typeof this.props.target !== 'function') this.checkTarget(this.props.target);
    return null;
  }
}
