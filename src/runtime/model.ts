// How the runtime and the built-in responders see a responder. None of this is public.
import type { ReactNode } from 'react';
import type {
  EventData,
  Interaction,
  NativeEventMap,
  PointerType,
  ResponderContext,
  ResponderDefinition,
} from './types.js';

export type Props = Record<string, unknown>;

/** Something that runs for as long as anyone uses it. Call it to join, and call the result to leave. */
export interface Service<State = unknown> {
  (): () => void;
  /** Set only while it runs. For a reader that does not need it, and only looks whether it is there. */
  state?: State | undefined;
  /** The state of its latest run. `readService` gives it. */
  lastState?: State;
}

/** One entry of a kind's `roles`. `Role.playedWith` makes it. */
export interface PlayedRole {
  role: object;
  abilities: unknown;
}

/** The states that hooks and attributes show. Each has the name of the handler that reports it. */
export type StateName = `on${string}Change`;

/** As the public `Listen`. `order` says who hears an event first: see `events/listeners.ts`. */
export type ListenInOrder = <Type extends keyof NativeEventMap>(
  type: Type,
  listener: (event: NativeEventMap[Type], origin: Element) => void,
  options?: { active?: boolean | undefined; order?: number },
) => () => void;

/** A responder, and the target through which a node belongs to it. */
export interface FoundResponder<Own = Props, State = unknown> {
  context: Context<Own, State>;
  target: Element;
}

/** Finds the responders of one kind around a node, innermost first, disabled ones too. */
export type FindResponders<Own, State> = (node: Node) => FoundResponder<Own, State>[];

/** One kind of responder. `ResponderDefinition` documents the members that custom responders have too. */
export interface Kind<Own = Props, State = unknown> extends Pick<
  ResponderDefinition<Own, State>,
  'displayName' | 'active' | 'portals' | 'checkProps'
> {
  /** The native events that this kind hears. They take effect through `withRoutes`. */
  on?:
    | {
        [Type in keyof NativeEventMap]?: (
          event: NativeEventMap[Type],
          context: Context<Own, State>,
          target: Element,
          origin: Element,
        ) => void;
      }
    | undefined;
  setup?(listen: ListenInOrder, find: FindResponders<Own, State>): void | (() => void);
  onCommit?(context: Context<Own, State>, wasEnabled: boolean): void;
  /** As `onCommit`, but it makes no context, so a responder that is never used costs no memory. */
  afterCommit?(instance: ResponderInstance, wasEnabled: boolean, isMounted: boolean): void;
  /** Runs on an update, before React changes the DOM. The instance has its new props by then. */
  beforeUpdate?(instance: ResponderInstance): void;
  /** Services that run while any responder of this kind is mounted. */
  needs?: Service[];
  /** The roles in which services find it and ask it things. */
  roles?: PlayedRole[];
  /** Whether it uses a pointer that goes down on its target. Slop takes no touch from such a target. */
  takesPointer?: boolean;
  /** Whether its pointer interactions need no button, and so do not end with a press. */
  isAboutHovering?: boolean;
  /** The handlers that an inner responder of this kind silences. With `on`, the default is all. */
  innermostOnly?: RegExp;
  /** Whether an inner responder leaves some input to an outer one, though both have the same target. */
  leavesInputTo?(inner: Own, outer: Own): boolean;
}

/** One component. Most are of one kind. Pressable is of three. */
export interface ComponentSpec {
  displayName: string;
  kinds: Kind[];
  /** The class of its contexts, if they have more than usual. */
  Context?: new (kind: Kind, instance: ResponderInstance) => Context;
  /** Whether it comes from `createResponder`. Its props may then have names such as `id`. */
  isCustom?: boolean;
  /** Whether it has no events, so that there is nothing to observe. */
  emitsNothing?: boolean;
  /** Its own defaults, where they differ from those of its kinds. */
  defaults?: Props;
  /** Gives what it renders in place of its children. */
  render?(props: Props, instance: ResponderInstance): ReactNode;
  /** The attribute that shows each state on the target, whatever the app renders. See also `core/attributes.ts`. */
  attributes?: Partial<Record<StateName, string>>;
}

/** The key under which a responder's component instance has its spec. */
export const SPEC = /* @__PURE__ */ Symbol();

/** The spec behind a value, if that is a responder. */
export const specOf = (responder: unknown): ComponentSpec | undefined =>
  (responder as { prototype?: ResponderInstance } | undefined)?.prototype?.[SPEC];

/** A responder's component instance. */
export interface ResponderInstance {
  readonly [SPEC]: ComponentSpec;
  /** The props of the latest render, which React may not have committed yet. */
  readonly props: Props;
  /** The props of the latest committed render. */
  committed: Props;
  enabled: boolean;
  /** The container of its root or portal. It has none until it has first mounted. */
  container?: Node;
  /** Its contexts so far, one for each kind. Each is made on first use. */
  contexts?: Context[];
  contextFor<Own, State>(kind: Kind<Own, State>): Context<Own, State>;
}

/** The source of an emitted event, which becomes plain data only if somebody listens. */
export interface Cause {
  event: Partial<PointerEvent> | Event | EventData;
  target: Element;
  pointerType?: PointerType | undefined;
}

/** An interaction, with what only the runtime and the services need of it. */
export interface RunningInteraction extends Omit<
  Interaction,
  'claim' | 'release' | 'followPointer'
> {
  readonly context: Context;
  readonly byPointer: boolean;
  listen: ListenInOrder;
  /** The public `claim`. Inside the library, a claim is always on a key. */
  takeOwnership(): boolean;
  /** Makes it end when another element goes, in place of the target. */
  watch(element: Element): void;
  /** If set, it is called when the watched element has gone, and the interaction does not end by itself. */
  onTargetLost?: () => void;
  /** Ends it if its responder or its element has gone. */
  check(): void;
  /** From now on it goes on if its element goes or its responder unmounts. `disabled` still ends it. */
  outliveResponder(): void;
}

/** One mounted responder, as one of its kinds sees it. */
export interface Context<Own = Props, State = unknown> extends Omit<
  ResponderContext<Own, State>,
  'root' | 'defer' | 'find' | 'begin'
> {
  readonly kind: Kind;
  readonly instance: ResponderInstance;
  find: FindResponders<Own, State>;
  begin(on: {
    target: Element;
    pointerType?: PointerType | undefined;
  }): RunningInteraction | undefined;
  /** Whether the responder, an observer or `trace` would hear an event of this name. */
  isHeard(name: keyof Own & string): boolean;
  /** Emits an event, if anybody listens. `more` is added to what every event tells. */
  emitFrom(name: keyof Own & string, cause: Cause, more?: object): void;
  /** Shows a state to the state hooks above, and in the target's attributes. */
  showState(name: StateName, on: boolean, target: Element): void;
  /** Emits the change of a state, and shows it. */
  emitState(name: StateName, on: boolean, target: Element): void;
  /** Tells `trace` why this responder ignored some input. */
  traceIgnored(reason: string): void;
}

/** The runtime treats all kinds alike, whatever their props. */
export const anyKind = <Own, State>(kind: Kind<Own, State>): Kind => kind as unknown as Kind;

/** A prop, or else the default that its component has in place of the kind's own. */
export const propOrDefault = <Own>(
  { props, instance }: Pick<Context<Own>, 'props' | 'instance'>,
  name: keyof Own & string,
): unknown => props[name] ?? instance[SPEC].defaults?.[name];
