// What must be inferred, and what must be an error. `npm run test:types` compiles this, and never runs it.
import { createRef } from 'react';
import {
  ActiveListener,
  claimKey,
  createResponder,
  Dismiss,
  Drag,
  EventInjector,
  FocusGroup,
  FocusScope,
  Hover,
  HoverIntent,
  Keyboard,
  ModalScope,
  Pinch,
  Press,
  Pressable,
  TargetedInjector,
  useEvent,
  useGlobalEvent,
  useHotkeys,
  useHover,
  type DismissEvent,
  type DragGestureEvent,
  type HoverEvent,
  type PressEvent,
  type ResponderContext,
  type ResponderEvent,
} from 'react-responders';
import { drag, hover, pinch } from 'react-responders/testing';
import { tracked } from 'react-responders/tracker';

/** `is<T>()(value)` compiles only if the value is exactly a T, which `any` is not. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <Got>(
  value: Got,
  ...mismatch: Same<Got, Wanted> extends true ? [] : [never]
) => void;

interface TapProps {
  onTap?: (event: ResponderEvent<'tap'> & { count: number }) => void;
  onTapChange?: (on: boolean) => void;
  reach?: number;
}

const Tap = createResponder<TapProps, { taps: number }>({
  displayName: 'Tap',
  on: {
    keydown: (event, context) => claimKey(event, context, () => {}, { inFields: true }),
    pointerdown(event, context, target) {
      is<PointerEvent>()(event);
      is<number | undefined>()(context.props.reach);
      is<{ taps: number } | undefined>()(context.state);
      context.emit('onTap', { ...context.describe(event, target), count: 1 });
      context.begin({ target })?.listen('keydown', (key) => is<KeyboardEvent>()(key));
      // @ts-expect-error -- it lacks the count
      context.emit('onTap', context.describe(event, target));
      // @ts-expect-error -- it takes a boolean
      context.emit('onTapChange', 1);
      // @ts-expect-error -- that is no handler
      context.emit('reach', 1);
    },
  },
});

const Inferred = createResponder({
  displayName: 'Inferred',
  on: { click: (_, context: ResponderContext<TapProps>) => context.emit('onTapChange', true) },
});

export function Hooks() {
  is<boolean>()(useHover());
  useEvent(Press, {
    onPress: (event) => is<PressEvent>()(event),
    onPressChange: (on) => is<boolean>()(on),
  });
  useEvent(Drag, { onDragMove: (event) => is<DragGestureEvent>()(event) });
  useEvent(Pressable, { onHoverStart: (event) => is<HoverEvent>()(event) });
  useEvent(ModalScope, { onDismiss: (event) => is<DismissEvent>()(event) });
  useEvent(FocusGroup, { onFocusMove: ({ item }) => is<Element>()(item) });
  useEvent(HoverIntent, { onIntentChange: (on) => is<boolean>()(on) });
  useEvent(Pinch, { onPinchMove: ({ deltaScale }) => is<number>()(deltaScale) });
  useEvent(Tap, { onTap: ({ count }) => is<number>()(count) });
  useEvent(Inferred, { onTapChange: (on) => is<boolean>()(on) });
  // @ts-expect-error -- a FocusScope emits nothing
  useEvent(FocusScope, {});
  // @ts-expect-error -- that is a handler of another responder
  useEvent(Hover, { onPress() {} });
  // @ts-expect-error -- an observer changes no behaviour
  useEvent(Press, { onLongPressShouldCancelPress: () => true });
  // @ts-expect-error -- nor does it take settings
  useEvent(Press, { hitSlop: 4 });

  useHotkeys({ 'Mod+K': ({ key }) => is<string>()(key) });
  useGlobalEvent('window', 'beforeunload', (event) => is<BeforeUnloadEvent>()(event));
  useGlobalEvent(createRef<HTMLDivElement>(), 'wheel', (event) => is<WheelEvent>()(event));
  useGlobalEvent('document', 'app:saved', (event: CustomEvent<number>) =>
    is<number>()(event.detail),
  );
  useGlobalEvent('document', 'app:saved', (event) => is<Event>()(event));
  // @ts-expect-error -- a keydown is no mouse event
  useGlobalEvent('window', 'keydown', (event: MouseEvent) => event);
  // @ts-expect-error -- that is no target
  useGlobalEvent('body', 'click', () => {});
  return null;
}

const Label = tracked(({ text }: { text: string }) => <b>{text}</b>);

export const elements = [
  <Press hitSlop={{ top: 4 }} onPress={({ clientX }) => is<number | null>()(clientX)} />,
  // @ts-expect-error -- events are plain data
  <Press onPress={(event) => event.stopPropagation()} />,
  // @ts-expect-error -- a delay is a number
  <Hover delayHoverStart="100" />,
  // @ts-expect-error -- there is no such axis
  <Drag axis="z" />,
  <Pressable hitSlop={4} delayHoverStart={100} onFocusVisibleChange={(on) => is<boolean>()(on)} />,
  // @ts-expect-error -- it renders no element
  <Pressable className="button" />,
  <Dismiss exclude={[createRef<HTMLButtonElement>(), '.chat']} focusOutside />,
  // @ts-expect-error -- focus cannot leave it
  <ModalScope focusOutside />,
  // @ts-expect-error -- there is no such orientation
  <FocusGroup orientation="row" />,
  <Tap reach={3} disabled onTap={({ type }) => is<'tap'>()(type)} />,
  <FocusScope autoFocus={createRef<HTMLInputElement>()} />,
  <Keyboard onKeyDown={({ code }) => is<string>()(code)} />,
  <ActiveListener onWheel={(event) => is<WheelEvent>()(event)}>
    <i />
  </ActiveListener>,
  <EventInjector
    onKeydownCapture={(event) => is<KeyboardEvent>()(event)}
    onKeyUp={(event) => is<KeyboardEvent>()(event)}
    onSaved={(event: CustomEvent) => event.detail}
  >
    {(setRef) => <i ref={setRef} />}
  </EventInjector>,
  <TargetedInjector
    target={() => document.body}
    onClick={(event) => is<HTMLElementEventMap['click']>()(event)}
  />,
  <Label text="a" />,
  // @ts-expect-error -- it keeps its props
  <Label />,
];

// @ts-expect-error -- a touch cannot hover
void hover(document.body, { pointerType: 'touch' });
// @ts-expect-error -- it needs a distance
void drag(document.body, {});
// @ts-expect-error -- it needs a scale
void pinch(document.body, {});
