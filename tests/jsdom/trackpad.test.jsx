// What no driver here can play: Safari's gesture events, and wheels that count in lines or pages.
import { fireEvent, screen } from '@testing-library/react';
import { Drag, Hover, Pinch } from 'react-responders';
import { expect, test, vi } from 'vitest';
import { pointer, render, tick } from './helpers.jsx';

function show() {
  const events = [];
  const note = (event) => events.push(event);
  const { unmount } = render(
    <Pinch onPinchStart={note} onPinchMove={note} onPinchEnd={note}>
      <p>picture</p>
    </Pinch>,
  );
  return { events, unmount, picture: screen.getByText('picture') };
}

/** Gives whether the page was kept from zooming. */
function gesture(type, element, scale = 1, rotation = 0) {
  const event = new Event(`gesture${type}`, { bubbles: true, cancelable: true });
  return !fireEvent(element, Object.assign(event, { scale, rotation, clientX: 30, clientY: 40 }));
}

test("Safari's gesture events are one pinch, and the page does not zoom", () => {
  const { events, picture } = show();
  const prevented = [
    gesture('start', picture),
    gesture('change', picture, 1.5, 10),
    gesture('change', picture, 0, 10),
    gesture('change', picture, 3, -5),
  ];
  gesture('end', picture, 3, -5);
  expect(prevented).not.toContain(false);
  expect(events).toMatchObject([
    { type: 'pinchstart', scale: 1, pointerType: 'mouse', x: 30, y: 40 },
    { type: 'pinchmove', scale: 1.5, deltaScale: 1.5, rotation: 10 },
    { type: 'pinchmove', scale: 3, deltaScale: 2, rotation: -5 },
    { type: 'pinchend', scale: 3, canceled: false },
  ]);
});

test('on iOS, the gesture events that come with two fingers add nothing', () => {
  const { events, picture } = show();
  const finger = (type, pointerId, clientX) =>
    pointer(type, picture, { pointerType: 'touch', pointerId, clientX, buttons: 1 });
  finger('pointerdown', 2, 0);
  finger('pointerdown', 3, 100);
  gesture('start', picture);
  finger('pointermove', 3, 200);
  gesture('change', picture, 2);
  gesture('end', picture, 2);
  finger('pointerup', 3, 200);
  finger('pointerup', 2, 0);
  expect(events.map(({ type, scale }) => `${type} ${scale}`)).toEqual([
    'pinchstart 1',
    'pinchmove 2',
    'pinchend 2',
  ]);
});

test("an unmount cancels Safari's gesture", () => {
  const { events, picture, unmount } = show();
  gesture('start', picture);
  unmount();
  expect(events.at(-1)).toMatchObject({ type: 'pinchend', canceled: true });
});

test.each([
  ['pixels', 0, 16, Math.exp(0.16)],
  ['lines', 1, 1, Math.exp(0.16)],
  ['pages', 2, 0.04, Math.exp(0.16)],
  ['a whole notch', 0, 120, 1.25],
  ['a whole page', 2, 1, 1.25],
])('a wheel in %s scales in and out by one factor', (_, deltaMode, delta, factor) => {
  vi.useFakeTimers();
  const { events, picture } = show();
  for (const deltaY of [-delta, delta])
    fireEvent.wheel(picture, { ctrlKey: true, deltaMode, deltaY });
  tick(150);
  expect(events).toMatchObject([
    { type: 'pinchstart' },
    { deltaScale: expect.closeTo(factor, 6) },
    { deltaScale: expect.closeTo(1 / factor, 6) },
    { type: 'pinchend', scale: expect.closeTo(1, 6), canceled: false },
  ]);
});

test('a wheel with Ctrl takes over from a Drag, and hover comes back with the next move', async () => {
  const log = [];
  render(
    <Pinch onPinchChange={(on) => log.push(`pinch ${on}`)}>
      <Drag onDragEnd={({ canceled }) => log.push(`drag canceled ${canceled}`)}>
        <Hover onHoverChange={(on) => log.push(`hover ${on}`)}>
          <p>picture</p>
        </Hover>
      </Drag>
    </Pinch>,
  );
  const picture = screen.getByText('picture');
  pointer('pointerover', picture);
  pointer('pointerdown', picture, { buttons: 1 });
  pointer('pointermove', picture, { clientX: 50, buttons: 1 });
  const allowed = fireEvent.wheel(picture, { ctrlKey: true, deltaY: -10 });
  expect([allowed, log]).toEqual([
    false,
    ['hover true', 'hover false', 'drag canceled true', 'pinch true'],
  ]);
  pointer('pointerup', picture, { clientX: 50 });
  pointer('pointermove', picture, { clientX: 51 });
  await vi.waitFor(() => expect(log.at(-1)).toBe('pinch false'));
  pointer('pointermove', picture, { clientX: 52 });
  expect(log.at(-1)).toBe('hover true');
});
