// How the runtime sees a responder. None of this is public.
import type { ReactNode } from 'react';
import type { ResponderContext, ResponderDefinition } from './types.js';

export type Props = Record<string, unknown>;

/** Something that runs for as long as anyone uses it. Calling it joins, and returns what leaves. */
export type Service = () => () => void;

/** One kind of responder: what rule "the innermost wins" and the observers go by. */
export interface Kind<Own = Props, State = unknown> extends ResponderDefinition<Own, State> {
  /** Services that run while any of this kind is mounted. */
  needs?: Service[];
  /** As `onCommit`, but with no context made, so that one which is never used costs no memory. */
  afterCommit?(instance: ResponderInstance, wasEnabled: boolean): void;
  /** Makes its content one tab stop, and gives the element that Tab enters it at. */
  tabEntry?(context: ResponderContext<Own, State>): Element | undefined;
}

/** One component. Most are of one kind; Pressable is of three. */
export interface ComponentSpec {
  displayName: string;
  kinds: Kind[];
  /** Whether its Dismiss comes with a scope of its own. */
  isModal?: boolean;
  /** Gives the props as its kinds should see them. */
  adapt?(props: Props): Props;
  /** Gives what it renders, in place of its children. */
  render?(props: Props): ReactNode;
  /** Is told when a state of one of its kinds begins or ends on a target. */
  onState?(name: StateName, on: boolean, target: Element): void;
}

/** The key under which a responder's component instance has its spec. */
export const SPEC = /* @__PURE__ */ Symbol();

/** A responder's component instance. */
export interface ResponderInstance {
  readonly [SPEC]: ComponentSpec;
  /** The props of the latest committed render. */
  committed: Props;
  enabled: boolean;
  /** The container of its root or portal. It has none until it has first mounted. */
  container?: Node;
  /** Its contexts so far. Each is made on first use. */
  contexts?: Context[];
  contextFor<Own, State>(kind: Kind<Own, State>): ResponderContext<Own, State>;
}

/** A instance, as one of its kinds sees it. */
export interface Context extends ResponderContext<Props> {
  readonly kind: Kind;
  readonly instance: ResponderInstance;
}

export interface FoundResponder {
  context: Context;
  target: Element;
}

/** The states that hooks and Pressable's attributes show, each named by the handler that tells of it. */
export type StateName = `on${string}Change`;

/** Every public context is one of ours. */
export const internalsOf = (context: object): Context => context as Context;

/** The runtime treats all kinds alike, whatever their props. */
export const anyKind = <Own, State>(kind: Kind<Own, State>): Kind => kind as unknown as Kind;
