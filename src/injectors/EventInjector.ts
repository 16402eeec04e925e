'use client';
import {
  cloneElement,
  Fragment,
  isValidElement,
  version,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { Injector } from './Injector.js';
import type { ListenerProps } from './props.js';

type SetRef = (target: EventTarget | null) => void;

export type EventInjectorProps = ListenerProps & {
  /** One element that takes a ref, or a function that puts `setRef` on one. */
  children: ReactElement | ((setRef: SetRef) => ReactNode);
};

/** React 19 moved an element's ref into its props, and each version warns of the other place. */
function refOf(element: ReactElement): Ref<EventTarget> | undefined {
  const holder = version.startsWith('18.') ? element : element.props;
  return (holder as { ref?: Ref<EventTarget> }).ref;
}

/** A ref that also sets the child's own, and honours the clean-up that React 19 lets that one return. */
function joinRefs(ours: SetRef, theirs: Ref<EventTarget> | undefined): SetRef {
  let cleanUp: unknown;
  return (target) => {
    ours(target);
    if (!target && typeof cleanUp === 'function') {
      cleanUp();
      cleanUp = undefined;
    } else if (typeof theirs === 'function') cleanUp = theirs(target);
    else if (theirs) theirs.current = target;
  };
}

/** Adds plain native listeners to its child. */
export class EventInjector extends Injector<EventInjectorProps> {
  static get displayName(): string {
    return 'EventInjector';
  }

  private joined?: { theirs: unknown; ref: SetRef };

  protected renderChildren(): ReactNode {
    const { children } = this.props;
    if (typeof children === 'function') return children(this.setTarget);
    if (!isValidElement(children) || children.type === Fragment) {
      throw new TypeError(
        `<${this.owner}>: children must be one element, or a function that takes setRef.`,
      );
    }
    const theirs = refOf(children);
    if (!this.joined || this.joined.theirs !== theirs)
      this.joined = { theirs, ref: joinRefs(this.setTarget, theirs) };
    return cloneElement(children as ReactElement<{ ref: SetRef }>, { ref: this.joined.ref });
  }
}

/** Adds passive listeners to its child: they cannot prevent scrolling, so they never delay it. */
export class PassiveListener extends EventInjector {
  static override get displayName(): string {
    return 'PassiveListener';
  }

  protected override forced(): AddEventListenerOptions {
    return { passive: true };
  }
}

/** Adds active listeners to its child: unlike React's own, they can prevent a wheel or a touch. */
export class ActiveListener extends EventInjector {
  static override get displayName(): string {
    return 'ActiveListener';
  }

  protected override forced(): AddEventListenerOptions {
    return { passive: false };
  }
}
