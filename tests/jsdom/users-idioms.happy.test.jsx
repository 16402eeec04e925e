// Single events, as users' tests fire them. These also run under happy-dom and jsdom 20.
import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Dismiss, Drag, ModalScope, Pinch, Press, Pressable } from 'react-responders';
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
