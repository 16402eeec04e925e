// Devices that the test machines do not have, simulated by replaying the events that they are known to send.
import { act, fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { Drag, Focus, FocusScope, Hover, Keyboard, Press, Scroll } from 'react-responders';
import { beforeEach, expect, test, vi } from 'vitest';
import { click, heard, pointer, pretendNavigator, render, say, sayBy, tick } from './helpers.jsx';

beforeEach(() => void vi.useFakeTimers());

const finger = { pointerType: 'touch', width: 20, height: 20, pressure: 0.5 };
const ANDROID = { userAgent: 'Mozilla/5.0 (Linux; Android 14) Chrome/130.0 Mobile' };

function pressable(props) {
  render(
    <>
      <Press
        onPressStart={say('start')}
        onPressEnd={say('end')}
        onPress={sayBy('press')}
        {...props}
      >
        <button onClick={say('click')}>a</button>
      </Press>
      <p onClick={say('ghost')}>b</p>
    </>,
  );
  return screen.getByText('a');
}

test('iOS and Android: a long hold ends with no click, and still presses', () => {
  const button = pressable();
  pointer('pointerdown', button, finger);
  pointer('pointerup', button, { ...finger, width: 0, height: 0 });
  tick(100);
  expect(heard()).toEqual(['start', 'end', 'press touch']);
});

test.each([
  [32, 'a', ['start', 'click', 'end', 'press touch']],
  [350, 'a', ['start', 'end', 'press touch', 'click']],
  [350, 'b', ['start', 'end', 'press touch']],
])(
  'iOS: a click %i ms late, on %s, neither presses again nor hits something else',
  (late, text, wanted) => {
    const button = pressable();
    pointer('pointerdown', button, finger);
    pointer('pointerup', button, finger);
    pointer('pointerleave', button, finger);
    tick(late);
    pointer('click', screen.getByText(text), { detail: 1 });
    tick(1000);
    expect(heard()).toEqual(wanted);
  },
);

test('iOS: a late mousedown does not take back the focus that onPress moved', () => {
  const button = pressable({
    onPress: () => document.body.appendChild(document.createElement('input')).focus(),
  });
  pointer('pointerdown', button, finger);
  pointer('pointerup', button, finger);
  tick(350);
  expect(fireEvent.mouseDown(button, { detail: 1 })).toBe(false);
  document.activeElement.remove();
  tick(1000);
});

test.each([
  ['VoiceOver', {}, { pointerType: 'touch', width: 0, height: 0 }, 'virtual'],
  ['TalkBack', ANDROID, { pointerType: 'mouse', width: 1, height: 1, pressure: 0 }, 'virtual'],
  [
    'a real Android finger of no size',
    ANDROID,
    { pointerType: 'touch', width: 0, height: 0 },
    'touch',
  ],
  [
    'a real mouse in Safari, with no pressure',
    {},
    { pointerType: 'mouse', width: 1, height: 1, pressure: 0 },
    'mouse',
  ],
])('%s presses once', (_, device, fields, pointerType) => {
  pretendNavigator(device);
  click(pressable(), fields);
  tick(1000);
  expect(heard().filter((line) => line !== 'click')).toEqual([
    'start',
    'end',
    `press ${pointerType}`,
  ]);
});

test.each([
  ['NVDA in Firefox', { detail: 1, pointerType: '' }],
  ['TalkBack', { detail: 1, buttons: 1 }],
  ['element.click()', { detail: 0, pointerType: '' }],
])('the lone click of %s is a virtual press with no place', (_, fields) => {
  const onPress = vi.fn();
  pointer('click', pressable({ onPress }), { clientX: 5, ...fields });
  expect(onPress.mock.calls).toMatchObject([[{ pointerType: 'virtual', clientX: null, x: null }]]);
});

test.each([
  [false, ['start', 'end', 'menu']],
  [true, ['start', 'menu', 'long', 'end', 'press touch']],
])(
  'Android: a long press asks for a menu, with preventContextMenu %s',
  (preventContextMenu, wanted) => {
    const button = pressable({
      preventContextMenu,
      onContextMenu: say('menu'),
      onLongPress: say('long'),
    });
    pointer('pointerdown', button, finger);
    tick(400);
    pointer('contextmenu', button, finger);
    tick(200);
    pointer('pointerup', button, finger);
    tick(1000);
    expect(heard()).toEqual(wanted);
  },
);

test('Safari: a native drag sends no pointercancel, and still cancels', () => {
  const button = pressable();
  pointer('pointerdown', button);
  fireEvent.dragStart(button);
  expect(heard()).toEqual(['start', 'end']);
});

test('a release that was swallowed shows in the next move', () => {
  render(
    <Drag onDragChange={say('drag')} claimOwnership={false}>
      <Press onPressChange={say('pressed')}>
        <button />
      </Press>
    </Drag>,
  );
  const button = screen.getByRole('button');
  pointer('pointerdown', button, { buttons: 1 });
  pointer('pointermove', button, { buttons: 1, clientX: 9 });
  pointer('pointermove', button, { buttons: 0, clientX: 10 });
  expect(heard()).toEqual(['pressed true', 'drag true', 'pressed false', 'drag false']);
  tick(1000);
});

test('macOS: no keyup comes while Meta is held, so the keyup of Meta ends the press', () => {
  const button = pressable();
  for (let stroke = 0; stroke < 2; stroke++)
    fireEvent.keyDown(button, { key: 'Enter', metaKey: true });
  fireEvent.keyUp(button, { key: 'Meta' });
  expect(heard()).toEqual(['start', 'end', 'press keyboard', 'start', 'end', 'press keyboard']);
});

test('iOS: the mouse pointerover just after a touch does not hover', () => {
  render(
    <Hover onHoverChange={say('hover')}>
      <button />
    </Hover>,
  );
  pointer('pointerup', document.body, finger);
  pointer('pointerover', screen.getByRole('button'));
  expect(heard()).toEqual([]);
});

test('Safari: focus events that come twice are reported once', () => {
  render(
    <Focus onFocusChange={say('focus')}>
      <button />
    </Focus>,
  );
  for (const type of ['focusIn', 'focusIn', 'focusOut', 'focusOut'])
    fireEvent[type](screen.getByRole('button'));
  expect(heard()).toEqual(['focus true', 'focus false']);
});

test("a screen reader's click turns the ring on", async () => {
  vi.useRealTimers();
  render(
    <Focus onFocusVisibleChange={say('visible')}>
      <button />
    </Focus>,
  );
  const button = screen.getByRole('button');
  click(button);
  act(() => button.focus());
  await new Promise((resolve) => setTimeout(resolve, 150));
  expect(heard()).toEqual([]);
  fireEvent.click(button);
  expect(heard()).toEqual(['visible true']);
});

test('Safari: focus goes back to a clicked button that it never focused', () => {
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button onClick={() => setOpen(!open)} />
        {open && (
          <FocusScope autoFocus restoreFocus>
            <input />
          </FocusScope>
        )}
      </>
    );
  }
  render(<Page />);
  // A browser renders in a microtask of the click, while it is still `window.event`. `act` does so later.
  const button = screen.getByRole('button');
  vi.stubGlobal('event', { type: 'click', target: button, eventPhase: Event.BUBBLING_PHASE });
  fireEvent.click(button);
  vi.unstubAllGlobals();
  fireEvent.click(button);
  expect(document.activeElement).toBe(button);
});

test('TalkBack: a blur is not forced back', () => {
  pretendNavigator(ANDROID);
  render(
    <FocusScope contain autoFocus>
      <input />
    </FocusScope>,
  );
  screen.getByRole('textbox').blur();
  tick(100);
  expect(document.activeElement).toBe(document.body);
});

test("Chrome's autofill sends key events with no key", () => {
  render(
    <Keyboard shortcuts={{ a: say('a') }} onKeyDown={say('down')}>
      <Press onPressStart={say('start')}>
        <Focus>
          <button />
        </Focus>
      </Press>
    </Keyboard>,
  );
  fireEvent(screen.getByRole('button'), new Event('keydown', { bubbles: true }));
  expect(heard()).toEqual([]);
});

test('a finger that catches momentum ends it, also if its row is then removed', () => {
  const names = ['Start', 'End', 'DragStart', 'DragEnd', 'MomentumStart', 'MomentumEnd'];
  render(
    <Scroll {...Object.fromEntries(names.map((name) => [`onScroll${name}`, say(name)]))}>
      <ul />
    </Scroll>,
  );
  const list = screen.getByRole('list');
  const row = list.appendChild(document.createElement('li'));
  for (const [type, element] of [
    ['touchStart', row],
    ['scroll', list],
    ['touchEnd', row],
    ['scroll', list],
    ['touchStart', row],
    ['scroll', list],
  ])
    fireEvent[type](element);
  row.remove();
  fireEvent.touchEnd(row);
  tick(1000);
  expect(heard()).toEqual([
    'Start',
    'DragStart',
    'DragEnd',
    'MomentumStart',
    'MomentumEnd',
    'DragStart',
    'DragEnd',
    'End',
  ]);
});

test.each([
  ['a flick', 'pointercancel', 100, []],
  ['a flick that was over before its scroll began', 'pointerup', 100, []],
  ['a tap, whose handler scrolls', 'pointerup', 398, ['start', 'end', 'press touch']],
])('Chromium: a touch on a list that scrolls after %s', (_, last, clientY, wanted) => {
  const button = pressable();
  const list = button.parentElement;
  pointer('pointerdown', list, { ...finger, clientY: 400 });
  pointer(last, list, { ...finger, clientY });
  tick(200);
  fireEvent.scroll(list);
  pointer('pointerdown', button, finger);
  pointer('pointerup', button, finger);
  tick(100);
  expect(heard()).toEqual(wanted);
});

test('iOS: the mouse events just after a touch start no hover, but they do end one', () => {
  const { container } = render(
    <>
      <Hover onHoverChange={say('a')}>
        <p />
      </Hover>
      <Hover onHoverChange={say('b')}>
        <p />
      </Hover>
    </>,
  );
  const [a, b] = container.children;
  const at = (timeStamp, type, element, pointerType) => {
    const event = new PointerEvent(type, { bubbles: true, pointerType });
    fireEvent(element, Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
  };
  at(0, 'pointerover', a, 'mouse');
  at(100, 'pointerup', container, 'touch');
  at(110, 'pointerover', b, 'mouse');
  expect(heard()).toEqual(['a true', 'a false']);
  at(200, 'pointermove', b, 'mouse');
  expect(heard()).toEqual(['b true']);
});
