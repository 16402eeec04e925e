import { fireEvent, screen } from '@testing-library/react';
import { Hover, Press, Swipe, useEvent } from 'react-responders';
import { beforeEach, expect, test, vi } from 'vitest';
import { click, heard, pointer, render, say, sayBy, tick, Use } from './helpers.jsx';

beforeEach(() => void vi.useFakeTimers());

function show(props, Responder = Press) {
  const view = render(
    <Responder
      onPressStart={say('start')}
      onPressEnd={say('end')}
      onPress={say('press')}
      {...props}
    >
      <button />
    </Responder>,
  );
  return [screen.getByRole('button'), view];
}

test('delayPressStart waits, and a release cuts it short', () => {
  const [button] = show({ delayPressStart: 200 });
  pointer('pointerdown', button);
  tick(199);
  expect(heard()).toEqual([]);
  tick(1);
  pointer('pointercancel', button);
  expect(heard()).toEqual(['start', 'end']);
  click(button);
  expect(heard()).toEqual(['start', 'end', 'press']);
});

test('onPress does not wait for delayPressEnd, which a new press resets', () => {
  const [button] = show({ delayPressEnd: 200 });
  click(button);
  tick(150);
  click(button);
  tick(199);
  expect(heard()).toEqual(['start', 'press', 'press']);
  tick(1);
  expect(heard()).toEqual(['end']);
});

test('a long press counts from the start, and is followed by onPress', () => {
  const [button] = show({
    delayPressStart: 100,
    onLongPress: say('long'),
    onLongPressChange: say('long'),
  });
  pointer('pointerdown', button);
  tick(599);
  expect(heard()).toEqual(['start']);
  tick(1);
  pointer('pointerup', button);
  pointer('click', button, { detail: 1 });
  expect(heard()).toEqual(['long', 'long true', 'end', 'long false', 'press']);
});

test('onLongPressShouldCancelPress cancels the press of a long press only', () => {
  const [button] = show({ onLongPressShouldCancelPress: () => true });
  pointer('pointerdown', button);
  tick(500);
  pointer('pointerup', button);
  pointer('click', button, { detail: 1 });
  click(button);
  expect(heard()).toEqual(['start', 'end', 'start', 'end', 'press']);
});

test('with onDoublePress, single and double exclude each other, for pointers only', () => {
  const [button] = show({
    onPressStart: undefined,
    onPressEnd: undefined,
    onPress: sayBy('press'),
    onDoublePress: say('double'),
  });
  click(button);
  tick(299);
  click(button);
  tick(1000);
  expect(heard()).toEqual(['double']);
  click(button);
  tick(299);
  fireEvent.click(button);
  tick(1);
  expect(heard()).toEqual(['press virtual', 'press mouse']);
});

test('an observer hears long and double presses, and delays nothing', () => {
  const hook = function useObserver() {
    useEvent(Press, { onLongPress: say('long'), onDoublePress: say('double') });
  };
  render(
    <Use hook={hook}>
      <Press onPress={say('press')}>
        <button />
      </Press>
    </Use>,
  );
  const button = screen.getByRole('button');
  click(button);
  click(button);
  pointer('pointerdown', button);
  tick(500);
  expect(heard()).toEqual(['press', 'press', 'double', 'long']);
});

test('unmounting cuts an end delay short and cancels a waiting press', () => {
  const [button, { unmount }] = show({ delayPressEnd: 200, onDoublePress: say('double') });
  click(button);
  unmount();
  expect([heard(), vi.getTimerCount()]).toEqual([['start', 'end'], 0]);
});

test("Hover's delays swallow a brief visit and a brief absence", () => {
  const [button] = show(
    { onHoverChange: say('hover'), delayHoverStart: 100, delayHoverEnd: 100 },
    Hover,
  );
  const rest = (element, ms) => (pointer('pointerover', element), tick(ms));
  rest(button, 99);
  rest(document.body, 500);
  expect(heard()).toEqual([]);
  rest(button, 100);
  rest(document.body, 99);
  rest(button, 500);
  expect(heard()).toEqual(['hover true']);
  rest(document.body, 100);
  expect(heard()).toEqual(['hover false']);
});

test('a handler is read when it is called', () => {
  const [button, { rerender }] = show({ onLongPress: say('old') });
  pointer('pointerdown', button);
  rerender(
    <Press onLongPress={say('new')}>
      <button />
    </Press>,
  );
  tick(500);
  expect(heard()).toEqual(['start', 'new']);
});

test.each([
  [40, ['right', 'end']],
  [90, ['end']],
])('a short swipe of 40 px in %i ms is judged by 0.5 px per ms', (milliseconds, wanted) => {
  render(
    <Swipe onSwipeRight={say('right')} onSwipeEnd={say('end')}>
      <button />
    </Swipe>,
  );
  const button = screen.getByRole('button');
  // Fake timers leave an event's own time alone.
  function send(type, clientX) {
    const event = new PointerEvent(type, {
      bubbles: true,
      pointerType: 'mouse',
      pointerId: 1,
      clientX,
      buttons: Number(type !== 'pointerup'),
    });
    Object.defineProperty(event, 'timeStamp', { value: 1000 + (clientX / 40) * milliseconds });
    fireEvent(button, event);
  }
  send('pointerdown', 0);
  for (const clientX of [10, 20, 30, 40]) send('pointermove', clientX);
  send('pointerup', 40);
  expect(heard()).toEqual(wanted);
});
