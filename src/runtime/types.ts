import type { ComponentType, ReactNode, RefObject } from 'react';

/** What caused an event. `virtual` is a screen reader or a script. */
export type PointerType = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'virtual';

/** What every event tells. The coordinates are null when there is no pointer. */
export interface EventData {
  /** The responder's element. */
  target: Element;
  /** `mouse`, `touch`, `pen`, `keyboard`, or `virtual` for a screen reader or a script. */
  pointerType: PointerType;
  /** That of the native event. */
  timeStamp: number;
  /** Whether Alt, or Option, is held. */
  altKey: boolean;
  /** Whether Ctrl is held. */
  ctrlKey: boolean;
  /** Whether Meta, or Cmd, is held. */
  metaKey: boolean;
  /** Whether Shift is held. */
  shiftKey: boolean;
  /** Px from the window's left edge. Each coordinate is null without a pointer. */
  clientX: number | null;
  /** Px from the window's top edge. */
  clientY: number | null;
  /** Px from the page's left edge. */
  pageX: number | null;
  /** Px from the page's top edge. */
  pageY: number | null;
  /** Px from the screen's left edge. */
  screenX: number | null;
  /** Px from the screen's top edge. */
  screenY: number | null;
  /** The same as `clientX`. */
  x: number | null;
  /** The same as `clientY`. */
  y: number | null;
}

/** An event as a handler gets it: plain data. */
export interface ResponderEvent<Type extends string = string> extends EventData {
  /** The handler's name in lower case, without `on`. */
  type: Type;
}

/** The props that every responder takes. */
export interface ResponderProps {
  /** The outermost elements that these render are the targets. */
  children?: ReactNode;
  /**
   * Turns it off, and ends any interaction that is under way.
   * @default false
   */
  disabled?: boolean | undefined;
}

/** Elements that are not outside a layer: refs, and CSS selectors. */
export type Exclusions = readonly (RefObject<Element | null> | string)[];

/** The props that are events: `on…` functions that return nothing. */
export type Handlers<Props> = {
  [
    Name in keyof Props as Name extends `on${string}`
      ? NonNullable<Props[Name]> extends (value: never) => boolean
        ? never
        : Name
      : never
  ]?: Props[Name];
};

/** What `emit` takes for a handler: its argument, less the `type` that `emit` adds. */
type Payload<Handler> =
  NonNullable<Handler> extends (value: infer Value) => unknown
    ? Value extends object
      ? Omit<Value, 'type'>
      : Value
    : never;

/** What `emit` takes for a name, or for one of several: data that suits each of their handlers. */
type PayloadFor<Props, Name extends keyof Props> = {
  [Each in Name]-?: (value: Payload<Props[Each]>) => void;
}[Name] extends (value: infer Value) => void
  ? Value
  : never;

declare const ownProps: unique symbol;

/** A component made by `createResponder`. */
export type Responder<Props> = ComponentType<Props & ResponderProps> & {
  displayName: string;
  /** Carries the props to `useEvent`. It exists in the types only. */
  readonly [ownProps]: Props;
};

/** What a responder has beside being a component, for those that are generic. */
export type ResponderStatics<Props> = Pick<Responder<Props>, 'displayName' | typeof ownProps>;

/** Native events by name. Add your own to `WindowEventMap` or `HTMLElementEventMap`. */
export type NativeEventMap = WindowEventMap & HTMLElementEventMap;

/** Listens on the root, before the page's own listeners. Returns a function that stops it. */
export type Listen = <Type extends keyof NativeEventMap>(
  type: Type,
  /** `origin` is the element that the event began on, also inside a shadow root. */
  listener: (event: NativeEventMap[Type], origin: Element) => void,
  /** Only an `active` listener can prevent a `wheel`, `touchstart` or `touchmove`. */
  options?: { active?: boolean | undefined },
) => () => void;

/** A responder, and the target through which a node belongs to it. */
export interface Hit<Props, State> {
  context: ResponderContext<Props, State>;
  target: Element;
}

/** The responders of this kind around a node, innermost first, disabled ones too. */
export type Find<Props, State> = (node: Node) => Hit<Props, State>[];

/** One mounted responder, as its definition sees it. */
export interface ResponderContext<Props, State = unknown> {
  /** The props of the latest committed render. */
  readonly props: Props & ResponderProps;
  /** Whether it is mounted, shown and not disabled. */
  readonly enabled: boolean;
  /** The document or shadow root that it is in. */
  readonly root: Document | ShadowRoot;
  /** Yours to keep anything in. */
  state?: State;
  /** Calls the handler of this name and then the observers, once the page's own listeners have run. */
  emit<Name extends keyof Handlers<Props> & keyof Props>(
    name: Name,
    value: PayloadFor<Props, Name>,
  ): void;
  /** Runs a function in turn with what is emitted, once the page's own listeners have run. */
  defer(work: () => void): void;
  /** Turns a native event into plain data. The pointer type defaults to the event's own. */
  describe(
    event: Partial<PointerEvent> | Event,
    target: Element,
    pointerType?: PointerType,
  ): EventData;
  /**
   * Begins an interaction on a target. Returns nothing if the responder is not enabled, or if the
   * interaction is by mouse, touch or pen and another responder has ownership.
   */
  begin(on: { target: Element; pointerType?: PointerType | undefined }): Interaction | undefined;
  /** The outermost elements that its children render, in no set order. */
  targets(): Element[];
  /** Whether a node is inside it, portals included. */
  contains(node: Node): boolean;
  find: Find<Props, State>;
}

/** What `followPointer` calls. `origin` is the element that the event began on. */
export interface PointerHandlers {
  move?: ((event: PointerEvent, origin: Element) => void) | undefined;
  /** The pointer was released. It is not called for one that is cancelled. */
  up?: ((event: PointerEvent, origin: Element) => void) | undefined;
}

/**
 * Something under way. Its listeners, timers and ownership go when it ends. It ends by itself when the
 * responder is disabled, hidden or unmounted, when its target goes, or when another takes ownership.
 */
export interface Interaction {
  listen: Listen;
  /**
   * Follows the pointer of a `pointerdown`. The interaction ends after `up`, and with all that cancels a press.
   * False if it has ended already, as it does at once on a disabled control.
   */
  followPointer(down: PointerEvent, handlers?: PointerHandlers): boolean;
  /** Sets a timer. Returns a function that cancels it. */
  after(milliseconds: number, work: () => void): () => void;
  /** Adds work for the end. It runs exactly once, whatever ends the interaction. */
  onEnd(work: () => void): void;
  /** Makes it depend on another element, or also on a condition that is checked as the page changes. */
  watch(element: Element, holds?: () => boolean): void;
  /** Takes ownership, which ends every other responder's pointer interactions. False if it is taken. */
  claim(): boolean;
  /** Gives up ownership before the end. */
  release(): void;
  /** Ends it. A reason marks it as dropped, for `trace`. */
  end(reason?: string): void;
}

/** The names of the handlers that take a boolean. */
type StateHandlerOf<Props> = {
  [Name in keyof Props]-?: [Payload<Props[Name]>] extends [never]
    ? never
    : Payload<Props[Name]> extends boolean
      ? Name
      : never;
}[keyof Props];

/** What `createResponder` takes. */
export interface ResponderDefinition<Props, State = unknown> {
  /** Its name in React DevTools and in messages. */
  displayName: string;
  /** Native events on a target. Only the innermost responder hears them, and only if it is enabled. */
  on?: {
    [Type in keyof NativeEventMap]?: (
      event: NativeEventMap[Type],
      context: ResponderContext<Props, State>,
      target: Element,
      origin: Element,
    ) => void;
  };
  /** The events in `on` that may prevent scrolling. All others are passive. */
  active?: readonly ('wheel' | 'touchstart' | 'touchmove')[];
  /**
   * Whether `on` and `find` also reach into the portals that its children render.
   * @default false
   */
  portals?: boolean;
  /**
   * For a handler that takes a boolean, an attribute that is present while that is true. It is set on the target of
   * the running interaction, or else on all targets.
   */
  attributes?: { [Name in StateHandlerOf<Props>]?: string };
  /** Runs when the first responder of this kind mounts. Its listeners and clean-up go with the last. */
  setup?(listen: Listen, find: Find<Props, State>): void | (() => void);
  /** Runs with each render, on the server too. Throw here if the props cannot work, and say `name`. */
  checkProps?(props: Props & ResponderProps, name: string): void;
  /** Runs after each mount, update and unmount. Keep it cheap. */
  onCommit?(context: ResponderContext<Props, State>, wasEnabled: boolean): void;
}
