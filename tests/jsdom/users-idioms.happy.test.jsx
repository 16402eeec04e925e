// Single events, as users' tests fire them. These also run under happy-dom and jsdom 20.
import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import {
  Dismiss,
  Drag,
  Hover,
  Keyboard,
  ModalScope,
  Pinch,
  Press,
  Pressable,
} from 'react-responders';
import { expect, test } from 'vitest';
import { heard, render, say, warnings } from './helpers.jsx';

test.each(['button', 'a', 'div'])(
  'a keyDown with no keyUp does not swallow a later click on a <%s>',
  (Tag) => {
    render(
      <Pressable onPress={say('press')}>
        <Tag role="button" href="#" tabIndex={0} />
      </Pressable>,
    );
    fireEvent.keyDown(screen.getByRole('button'), { key: 'Enter' });
    fireEvent.click(screen.getByRole('button'));
    expect(heard()).toEqual(['press']);
    fireEvent.click(screen.getByRole('button'));
    expect(heard()).toEqual(['press']);
  },
);

test('a press outside dismisses, by fireEvent and by user-event', async () => {
  render(
    <Dismiss onDismiss={({ reason }) => say(reason)()}>
      <button />
    </Dismiss>,
  );
  for (const step of ['pointerDown', 'pointerUp', 'click']) fireEvent[step](document.body);
  expect(heard()).toEqual(['outside']);
  await userEvent.click(document.body);
  expect(heard()).toEqual(['outside']);
});

test('no event holds NaN, whatever the native event lacks', () => {
  const events = [];
  const note = (event) => events.push(event);
  render(
    <Pinch onPinchMove={note}>
      <Drag keyboardStep={Infinity} onDragMove={note}>
        <Press onPress={note}>
          <button />
        </Press>
      </Drag>
    </Pinch>,
  );
  const button = screen.getByRole('button');
  for (const step of ['pointerDown', 'pointerMove', 'pointerUp', 'click']) fireEvent[step](button);
  fireEvent.keyDown(button, { key: 'ArrowRight' });
  fireEvent(button, Object.assign(new Event('wheel', { bubbles: true }), { ctrlKey: true }));
  expect(events).toMatchObject([{ type: 'press' }, { diffX: 10, diffY: 0 }, { scale: 1 }]);
  expect(events.flatMap(Object.values).filter(Number.isNaN)).toEqual([]);
  expect(warnings()).toEqual([expect.stringMatching(/keyboardStep is Infinity.*finite/)]);
});

test('a ref that holds no element gets a warning that names the remedy', () => {
  const odd = { current: {} };
  render(
    <ModalScope autoFocus={odd} exclude={[odd]}>
      <button />
    </ModalScope>,
  );
  expect(document.activeElement).toBe(screen.getByRole('button'));
  expect(warnings()).toEqual([
    expect.stringMatching(/<ModalScope>: a ref in exclude.*Put the ref on a DOM element/),
    expect.stringMatching(/<ModalScope>: the ref in autoFocus.*focus method/),
  ]);
});

// Each of these is a row of the testing guide: what does nothing, and what to write.

test('a lone pointerDown outside does not dismiss, and a click does', () => {
  render(
    <Dismiss onDismiss={say('dismiss')}>
      <p />
    </Dismiss>,
  );
  fireEvent.pointerDown(document.body);
  expect(heard()).toEqual([]);
  fireEvent.pointerUp(document.body);
  fireEvent.click(document.body);
  expect(heard()).toEqual(['dismiss']);
});

test('Space by fireEvent presses a button only with the click that a browser adds', async () => {
  render(
    <Press onPress={say('press')}>
      <button />
    </Press>,
  );
  const button = screen.getByRole('button');
  for (const step of ['keyDown', 'keyUp']) fireEvent[step](button, { key: ' ' });
  expect(heard()).toEqual([]);
  fireEvent.click(button);
  expect(heard()).toEqual(['press']);
  await userEvent.tab();
  await userEvent.keyboard(' ');
  expect(heard()).toEqual(['press']);
});

test('pointerOut alone ends no hover at once, and unhover does', async () => {
  render(
    <Hover onHoverChange={say('hover')}>
      <button />
    </Hover>,
  );
  const button = screen.getByRole('button');
  await userEvent.hover(button);
  fireEvent.pointerOut(button);
  expect(heard()).toEqual(['hover true']);
  await userEvent.unhover(button);
  expect(heard()).toEqual(['hover false']);
});

test('a key with only a code is no shortcut', () => {
  render(
    <Keyboard shortcuts={{ Escape: say('escape') }}>
      <button />
    </Keyboard>,
  );
  fireEvent.keyDown(screen.getByRole('button'), { code: 'Escape' });
  expect(heard()).toEqual([]);
  fireEvent.keyDown(screen.getByRole('button'), { key: 'Escape' });
  expect(heard()).toEqual(['escape']);
});
