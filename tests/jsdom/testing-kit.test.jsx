import { screen } from '@testing-library/react';
import { Drag, Hover, Pinch, Press, Swipe, useHover, usePress } from 'react-responders';
import {
  doublePress,
  drag,
  hover,
  longPress,
  pinch,
  press,
  swipe,
  unhover,
} from 'react-responders/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { heard, render, say, sayBy } from './helpers.jsx';

function Subject({ Responder, ...props }) {
  const title = `${useHover()} ${usePress()}`;
  return (
    <Responder {...props}>
      <button title={title} />
    </Responder>
  );
}
const show = (Responder, props) => (
  render(<Subject Responder={Responder} {...props} />),
  screen.getByRole('button')
);

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()));

  test.each(['mouse', 'touch', 'pen', 'keyboard', 'virtual'])(
    'press by %s',
    async (pointerType) => {
      await press(show(Press, { onPress: sayBy('press') }), { pointerType });
      expect(heard()).toEqual([`press ${pointerType}`]);
    },
  );

  test.each(['mouse', 'touch', 'keyboard'])(
    'longPress by %s holds for as long as the Press asks',
    async (pointerType) => {
      await longPress(show(Press, { onLongPress: sayBy('long'), delayLongPress: 600 }), {
        pointerType,
      });
      expect(heard()).toEqual([`long ${pointerType}`]);
    },
  );

  test.each(['mouse', 'touch'])('doublePress by %s', async (pointerType) => {
    await doublePress(show(Press, { onPress: say('press'), onDoublePress: sayBy('double') }), {
      pointerType,
    });
    expect(heard()).toEqual([`double ${pointerType}`]);
  });

  test('hover and unhover, also straight after a tap', async () => {
    const button = show(Hover);
    await press(button, { pointerType: 'touch' });
    await hover(button);
    expect(button.title).toBe('true false');
    await unhover(button);
    expect(button.title).toBe('false false');
  });

  test.each(['mouse', 'touch'])('drag by %s', async (pointerType) => {
    const onDragEnd = vi.fn();
    await drag(show(Drag, { onDragEnd }), { by: { x: 40, y: -15 }, pointerType });
    expect(onDragEnd.mock.calls).toMatchObject([
      [{ diffX: 40, diffY: -15, velocityX: 0, canceled: false, pointerType }],
    ]);
  });

  test.each(['touch', 'mouse'])('pinch by %s', async (pointerType) => {
    const button = show(Pinch, { onPinchChange: say('pinching') });
    await pinch(button, { scale: 2, pointerType });
    expect(heard()).toEqual(['pinching true', 'pinching false']);
  });

  test('swipe, which across the axis is a scroll', async () => {
    const button = show(Swipe, {
      axis: 'x',
      onSwipeLeft: sayBy('left'),
      onSwipeEnd: say('end'),
      minDistance: 1000,
    });
    await swipe(button, 'up');
    await swipe(button, 'left');
    expect(heard()).toEqual(['left touch', 'end']);
  });
});

test.each([
  ['mouse', 'onMouseDown', ['click']],
  ['mouse', 'onPointerDown', ['click']],
  ['touch', 'onTouchEnd', []],
])('a %s press whose %s is prevented moves no focus', async (pointerType, name, wanted) => {
  render(
    <button
      {...{ [name]: (event) => event.preventDefault() }}
      onClick={say('click')}
      onFocus={say('focus')}
    />,
  );
  await press(screen.getByRole('button'), { pointerType });
  expect(heard()).toEqual(wanted);
});

test('a gesture that makes no sense throws', async () => {
  const button = show(Hover);
  await expect(hover(button, { pointerType: 'touch' })).rejects.toThrow(
    'hover: pointerType "touch" cannot do this. Use mouse or pen.',
  );
  await expect(press(document.createElement('p'))).rejects.toThrow(
    'press: this <p> is not in the document',
  );
  await expect(press(null)).rejects.toThrow('press: null is not an element');
  await expect(press(document.body, { pointerType: 'keyboard' })).rejects.toThrow(
    'A keyboard cannot reach this <body>',
  );
  await expect(pinch(button, { scale: 0 })).rejects.toThrow('pinch: scale is 0');
  await expect(drag(button)).rejects.toThrow('drag: say how far');
  await expect(swipe(button, 'back')).rejects.toThrow('swipe: the direction is "back"');
});
