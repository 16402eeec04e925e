import { useLayoutEffect } from 'react';
import { fireEvent, render as renderPlain, screen } from '@testing-library/react';
import { Component } from 'react';
import * as lib from 'react-responders';
import { expect, test, vi } from 'vitest';
import {
  expectRenderToThrow,
  heard,
  pointer,
  render,
  say,
  tick,
  Use,
  warnings,
} from './helpers.jsx';

const {
  createResponder,
  Drag,
  EventInjector,
  FocusScope,
  InteractOutside,
  Keyboard,
  Press,
  TargetedInjector,
  useEvent,
  useGlobalEvent,
  useHotkeys,
} = lib;

const numbers = {
  Press:
    'pressRetentionOffset hitSlop minHitSize delayPressStart delayPressEnd delayLongPress delayDoublePress',
  Hover: 'delayHoverStart delayHoverEnd',
  Pressable: 'hitSlop delayLongPress delayHoverStart',
  HoverIntent: 'delay',
  Drag: 'threshold keyboardStep',
  Swipe: 'threshold minDistance minVelocity',
  ReplayScript: 'maxAge',
};
const badNumbers = Object.entries(numbers).flatMap(([name, props]) =>
  props.split(' ').flatMap((prop) => [-1, NaN, '9'].map((value) => [name, prop, value])),
);

test.each(badNumbers)('<%s %s={%s}> warns once, with the remedy', (name, prop, value) => {
  const Subject = lib[name];
  render(
    <>
      <Subject {...{ [prop]: value }} />
      <Subject {...{ [prop]: value }} />
    </>,
  );
  expect(warnings()).toEqual([
    expect.stringMatching(new RegExp(`<${name}>: ${prop} is .*default.*Pass a number`)),
  ]);
  // React 19 notes that a script made on the client never runs.
  if (name === 'ReplayScript') console.error.mockClear();
});

test('a bad number falls back to its default', () => {
  vi.useFakeTimers();
  render(
    <Press delayLongPress={-5} onLongPress={say('long')}>
      <button />
    </Press>,
  );
  pointer('pointerdown', screen.getByRole('button'));
  tick(499);
  expect(heard()).toEqual([]);
  tick(1);
  expect(heard()).toEqual(['long']);
});

test('an infinite delay never passes', () => {
  vi.useFakeTimers();
  render(
    <Press delayLongPress={Infinity} onLongPress={say('long')}>
      <button />
    </Press>,
  );
  pointer('pointerdown', screen.getByRole('button'));
  tick(100_000);
  expect([heard(), warnings()]).toEqual([[], []]);
});

test.each([
  [<Press hitSlop={{ top: -1 }} />, /<Press>: hitSlop\.top is -1/],
  [<Press hitSlop={{ x: 4 }} />, /<Press>: hitSlop has the key "x". Use top/],
  [<Press onPress="save" />, /Press.*: onPress is "save". Pass a function/],
  [<Drag axis="z" />, /<Drag>: axis is "z".*Pass "x" or "y"/],
  [<FocusScope autoFocus="#name" />, /<FocusScope>: autoFocus is "#name".*Pass a boolean or a ref/],
  [
    <InteractOutside exclude={[document.body]} />,
    /<InteractOutside>: exclude has .*Pass an array of refs/,
  ],
  [<lib.Dismiss exclude={['#']} />, /<Dismiss>: exclude has "#".*CSS selectors/],
  [<lib.Dismiss escape={() => {}} />, /<Dismiss>: escape is the function.*Pass true or false/],
  [<lib.ModalScope outside="no" />, /<ModalScope>: outside is "no".*Pass true or false/],
  [<lib.ModalScope restoreFocus="#open" />, /<ModalScope>: restoreFocus is "#open"/],
  [<lib.FocusGroup orientation="row" />, /<FocusGroup>: orientation is "row".*Pass "horizontal"/],
  [<lib.FocusGroup wrap="rows" />, /<FocusGroup>: wrap is "rows".*Pass true or false/],
  [<lib.HoverIntent group />, /<HoverIntent>: group is true. Pass a name/],
  [<lib.Pinch onPinchMove="zoom" />, /<Pinch>: onPinchMove is "zoom". Pass a function/],
])('bad prop %# warns', (element, message) => {
  render(element);
  expect(warnings()).toEqual([expect.stringMatching(message)]);
});

const using = (hook, ...parameters) => <Use hook={() => hook(...parameters)} />;

test.each([
  [using(useEvent, 'Press', {}), /useEvent: "Press" is not a responder. Pass one/],
  [using(useEvent, undefined, {}), /useEvent: undefined is not a responder/],
  [using(useEvent, FocusScope, {}), /useEvent: FocusScope emits no events.*FocusWithin/],
  [using(useEvent, Press, () => {}), /useEvent: pass handlers in an object/],
  [using(useHotkeys, 'Mod+K'), /useHotkeys: shortcuts is "Mod\+K". Pass an object/],
  [using(useHotkeys, { a: 'open' }), /useHotkeys: the shortcut "a" is "open". Give it a function/],
  [
    using(useHotkeys, { 'Ctlr+K'() {} }),
    /useHotkeys: the shortcut "Ctlr\+K".*Did you mean "Ctrl\+K"/,
  ],
  [
    <Keyboard shortcuts={{ Escpe() {} }} />,
    /<Keyboard>: the shortcut "Escpe".*Did you mean "Escape"/,
  ],
  [
    using(useGlobalEvent, 'body', 'click', () => {}),
    /useGlobalEvent: target is "body". Pass 'window'/,
  ],
  [using(useGlobalEvent, 'window', undefined, () => {}), /useGlobalEvent: type is undefined/],
  [
    using(useGlobalEvent, 'window', 'resize'),
    /useGlobalEvent: handler is undefined. Pass a function/,
  ],
  [<EventInjector>text</EventInjector>, /<EventInjector>: children must be one element/],
  [
    <EventInjector onClick="go">
      <i />
    </EventInjector>,
    /<EventInjector>: onClick is "go". Pass a function/,
  ],
  [
    <TargetedInjector target="#id" />,
    /<TargetedInjector>: its target is "#id". Give it an element/,
  ],
])('impossible use %# throws', (element, message) => {
  expectRenderToThrow(element, message);
});

test('a bad definition throws', () => {
  expect(() => createResponder()).toThrow(/createResponder: pass a definition with a displayName/);
  expect(() => createResponder({ displayName: 'Tap', on: { onClick() {} } })).toThrow(
    /Tap has .* as on.onClick.*native event/,
  );
});

test('claimKey throws outside a keydown that is being heard', () => {
  expect(() => lib.claimKey(new KeyboardEvent('keydown'), {}, () => {})).toThrow(
    /claimKey: call it while a definition hears a keydown/,
  );
});

test('an outer responder still works after an inner tree has thrown', () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = () => ({ failed: true });
    render = () => (this.state.failed ? null : this.props.children);
  }
  render(
    <Keyboard shortcuts={{ a: say('a') }}>
      <button />
      <Boundary>
        <Keyboard shortcuts={{ nonsense() {} }} />
      </Boundary>
    </Keyboard>,
  );
  console.error.mockClear();
  fireEvent.keyDown(screen.getByRole('button'), { key: 'a' });
  expect(heard()).toEqual(['a']);
});

test('a tree that cannot be read throws a clear error', () => {
  // As if React had given a class component's fiber another shape.
  const reshape = (instance) => void (instance && (instance._reactInternals = { tag: 99 }));
  const Reshaping = ({ responder }) => (useLayoutEffect(() => reshape(responder())), null);
  const message = /cannot read this React's tree. Use react-dom \^18.2 or \^19/;
  class Probe extends Press {
    constructor(props) {
      super(props);
      Probe.latest = this;
    }
  }
  const caught = [];
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => (caught.push(error.message), { error });
    render = () => (this.state.error ? null : this.props.children);
  }
  renderPlain(
    <Boundary>
      <Probe>
        <Reshaping responder={() => Probe.latest} />
      </Probe>
    </Boundary>,
  );
  expect(caught[0]).toMatch(message);
  console.error.mockClear();
  render(
    <Press onPress={say('press')}>
      <button />
    </Press>,
  );
  fireEvent.click(screen.getByRole('button'));
  expect(heard()).toEqual(['press']);
});

test('a pressed target that no keyboard can reach warns once', () => {
  render(
    <>
      <Press>
        <p>plain</p>
      </Press>
      <Press>
        <p>
          holds
          <button />
        </p>
      </Press>
      <Press>
        <p role="menuitem" tabIndex={-1}>
          item
        </p>
      </Press>
    </>,
  );
  for (const text of ['plain', 'plain', 'holds', 'item']) fireEvent.click(screen.getByText(text));
  expect(warnings()).toEqual([
    expect.stringMatching(/<Press>: a keyboard cannot reach its <p>. Use a <button>/),
  ]);
});

test('a part that is hidden from screen readers needs no keys, if the control around it has them', () => {
  const part = (Tag) => (
    <Press>
      <Tag aria-hidden>part</Tag>
    </Press>
  );
  render(
    <>
      <div role="treeitem" tabIndex={0}>
        {part('b')}
      </div>
      <div>{part('i')}</div>
    </>,
  );
  for (const element of screen.getAllByText('part')) fireEvent.click(element);
  expect(warnings()).toEqual([expect.stringMatching('a keyboard cannot reach its <i>')]);
});
