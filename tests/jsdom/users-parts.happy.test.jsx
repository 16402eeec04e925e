// Tests of a button, a modal, a menu, a tooltip and a picture, as users write them: with no set-up.
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import * as lib from 'react-responders';
import { pinch } from 'react-responders/testing';
import { expect, test, vi } from 'vitest';

const { Dismiss, FocusGroup, FocusScope, HoverIntent, ModalScope, Pinch, Pressable } = lib;

const button = (name) => screen.getByRole('button', { name });
const focused = () => document.activeElement.textContent;
const buttons = (...names) => names.map((name) => <button key={name}>{name}</button>);

function Opener({ children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Pressable onPress={() => setOpen(true)}>{buttons('Open')}</Pressable>
      {buttons('Elsewhere')}
      {open &&
        createPortal(
          children(() => setOpen(false)),
          document.body,
        )}
    </>
  );
}

async function focusAfter(...strokes) {
  const visited = [];
  for (const stroke of strokes) {
    await userEvent.keyboard(stroke);
    visited.push(focused());
  }
  return visited;
}

test('a Pressable presses once for each way, and shows its state', async () => {
  const user = userEvent.setup();
  const onPress = vi.fn();
  render(<Pressable onPress={onPress}>{buttons('Save')}</Pressable>);
  const states = () => button('Save').getAttributeNames().sort();
  await user.tab();
  expect(states()).toEqual(['data-focus-visible', 'data-focused']);
  await user.keyboard('{Enter} ');
  await user.hover(button('Save'));
  await user.pointer('[MouseLeft>]');
  expect(states()).toEqual(['data-focused', 'data-hovered', 'data-pressed']);
  await user.pointer('[/MouseLeft]');
  fireEvent.click(button('Save'));
  await user.click(document.body);
  expect(states()).toEqual([]);
  expect(onPress.mock.calls.map(([{ pointerType }]) => pointerType)).toEqual([
    'keyboard',
    'keyboard',
    'mouse',
    'virtual',
  ]);
});

test('a FocusScope takes focus, wraps Tab and gives focus back', async () => {
  const dialog = (close) => (
    <FocusScope contain autoFocus restoreFocus>
      {buttons('One')}
      <button disabled>Disabled</button>
      <button onClick={close}>Two</button>
    </FocusScope>
  );
  render(<Opener>{dialog}</Opener>);
  await userEvent.click(button('Open'));
  expect([
    focused(),
    ...(await focusAfter('{Tab}', '{Tab}', '{Shift>}{Tab}{/Shift}', ' ')),
  ]).toEqual(['One', 'Two', 'One', 'Two', 'Open']);
});

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}')],
  ['its backdrop', () => userEvent.click(screen.getByTestId('backdrop'))],
])('a ModalScope makes the page inert, and closes by %s', async (_, dismiss) => {
  const modal = (close) => (
    <div data-testid="backdrop">
      <ModalScope onDismiss={close}>
        <div role="dialog">{buttons('One', 'Two')}</div>
      </ModalScope>
    </div>
  );
  const { container } = render(<Opener>{modal}</Opener>);
  await userEvent.click(button('Open'));
  expect([focused(), container.hasAttribute('inert')]).toEqual(['One', true]);
  expect(await focusAfter('{Tab}', '{Tab}')).toEqual(['Two', 'One']);
  await dismiss();
  expect([screen.queryByRole('dialog'), container.hasAttribute('inert')]).toEqual([null, false]);
  expect(focused()).toBe('Open');
});

test('a Dismiss says why', async () => {
  const reasons = [];
  render(
    <>
      <Dismiss focusOutside onDismiss={({ reason }) => reasons.push(reason)}>
        {buttons('Inside')}
      </Dismiss>
      {buttons('Elsewhere')}
    </>,
  );
  await userEvent.click(button('Inside'));
  await userEvent.keyboard('{Escape}{Tab}');
  await userEvent.click(button('Inside'));
  await userEvent.click(button('Elsewhere'));
  expect(reasons).toEqual(['escape', 'focus', 'outside']);
});

test('a FocusGroup is one tab stop, with arrows and typeahead', async () => {
  render(
    <>
      <FocusGroup wrap typeahead>
        <div role="toolbar">{buttons('Cut', 'Copy', 'Paste')}</div>
      </FocusGroup>
      {buttons('After')}
    </>,
  );
  expect(
    await focusAfter('{Tab}', '{ArrowLeft}', '{Home}', 'co', '{Tab}', '{Shift>}{Tab}{/Shift}'),
  ).toEqual(['Cut', 'Paste', 'Cut', 'Copy', 'After', 'Copy']);
});

test('a HoverIntent shows a tooltip after its delay', async () => {
  function Tooltip() {
    const isShown = lib.useHoverIntent();
    return (
      <HoverIntent delay={200}>
        {buttons('Help')}
        {isShown && <p role="tooltip">Explains</p>}
      </HoverIntent>
    );
  }
  const user = userEvent.setup();
  render(<Tooltip />);
  await user.hover(button('Help'));
  expect((await screen.findByRole('tooltip')).textContent).toBe('Explains');
  await user.unhover(button('Help'));
  await waitFor(() => expect(screen.queryByRole('tooltip')).toBeNull());
});

test.each([
  ['touch', 2],
  ['touch', 0.25],
  ['mouse', 5],
  ['mouse', 0.5],
])('the kit pinches by %s to %s', async (pointerType, scale) => {
  const onPinchEnd = vi.fn();
  render(<Pinch onPinchEnd={onPinchEnd}>{buttons('Picture')}</Pinch>);
  await pinch(button('Picture'), { scale, pointerType });
  expect(onPinchEnd.mock.calls).toMatchObject([
    [{ scale: expect.closeTo(scale, 6), pointerType, canceled: false }],
  ]);
});
