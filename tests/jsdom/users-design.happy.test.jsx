// Tests of a loading button, a menu, a select and a custom responder, as users write them: with no set-up.
import { fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Dwell } from 'example:Dwell';
import { useState } from 'react';
import * as lib from 'react-responders';
import { swipe } from 'react-responders/testing';
import { expect, test, vi } from 'vitest';

const { Drag, FocusGroup, focusItem, FocusWithin, Keyboard, Pressable, Swipe, VirtualFocus } = lib;

const named = (name) => screen.getByText(name);
const highlighted = () => document.querySelector('[data-highlighted]')?.textContent;
const at = (clientX, clientY) => ({ clientX, clientY });

const FRUIT = ['Apple', 'Passion fruit', 'Passion flower'];
const fruit = (
  <ul role="listbox">
    {FRUIT.map((name, index) => (
      <li key={name} role="option" data-index={index}>
        {name}
      </li>
    ))}
  </ul>
);

test('a pending button keeps its ring, and submits once', async () => {
  const user = userEvent.setup();
  const heard = [];
  function Form() {
    const [pending, setPending] = useState(false);
    const submit = (event) => (event.preventDefault(), heard.push('submit'), setPending(true));
    return (
      <form onSubmit={submit}>
        <input />
        <Pressable pending={pending} onPress={() => heard.push('press')}>
          <button type="submit">Save</button>
        </Pressable>
      </form>
    );
  }
  render(<Form />);
  await user.keyboard('{Tab}{Tab}{Enter}{Enter} ');
  expect(named('Save').hasAttribute('data-focus-visible')).toBe(true);
  await user.click(named('Save'));
  fireEvent.click(named('Save'));
  await user.type(screen.getByRole('textbox'), '{Enter}');
  expect(heard).toEqual(['submit', 'press']);
});

test('one stroke opens a menu and chooses', async () => {
  const heard = [];
  function Menu() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Pressable onPressStart={() => setOpen(true)} onPress={() => heard.push('trigger')}>
          <button>Edit</button>
        </Pressable>
        {open && (
          <Pressable acceptRelease onPress={({ pointerType }) => heard.push(pointerType)}>
            <button onClick={() => heard.push('click')}>Copy</button>
          </Pressable>
        )}
      </>
    );
  }
  const user = userEvent.setup();
  render(<Menu />);
  await user.pointer({ keys: '[MouseLeft>]', target: named('Edit'), coords: at(10, 10) });
  await user.pointer([{ target: named('Copy'), coords: at(10, 40) }, '[/MouseLeft]']);
  expect(heard).toEqual(['click', 'mouse']);
});

test('focusItem moves a group, and opens a combobox at its last option', async () => {
  function Combobox() {
    const [open, setOpen] = useState(false);
    const Up = !open && (({ target }) => (setOpen(true), focusItem(target, 'last')));
    return (
      <VirtualFocus autoActivate>
        <Keyboard inFields shortcuts={{ Up }}>
          <input role="combobox" />
        </Keyboard>
        {open && fruit}
      </VirtualFocus>
    );
  }
  const user = userEvent.setup();
  render(
    <>
      <Combobox />
      <FocusGroup>
        <button onClick={({ target }) => focusItem(target, 2)}>One</button>
        <button disabled>Two</button>
        <button>Three</button>
      </FocusGroup>
    </>,
  );
  await user.keyboard('{Tab}{ArrowUp}');
  expect(highlighted()).toBe('Passion flower');
  await user.click(named('One'));
  expect(document.activeElement).toBe(named('Three'));
});

test('focusItem acts before a key that a test sends straight after it', () => {
  render(
    <VirtualFocus>
      <input autoFocus />
      {fruit}
    </VirtualFocus>,
  );
  focusItem(screen.getByRole('textbox'), 'last');
  fireEvent.keyDown(screen.getByRole('textbox'), { key: 'ArrowUp' });
  expect(highlighted()).toBe('Passion fruit');
});

test('typing opens a closed select at a name with a space', async () => {
  const onPress = vi.fn();
  function Select() {
    const [open, setOpen] = useState(false);
    return (
      <VirtualFocus
        typeahead
        count={3}
        labelAt={(index) => FRUIT[index]}
        onReveal={() => setOpen(true)}
      >
        <Pressable onPress={onPress}>
          <button role="combobox" onClick={onPress} />
        </Pressable>
        {open && fruit}
      </VirtualFocus>
    );
  }
  render(<Select />);
  await userEvent.keyboard('{Tab}passion fl');
  expect([highlighted(), onPress.mock.calls]).toEqual(['Passion flower', []]);
});

test('gestures, focus and a custom responder show their states', async () => {
  const user = userEvent.setup();
  render(
    <FocusWithin>
      <Drag>
        <Dwell>
          <button>Hold</button>
        </Dwell>
      </Drag>
    </FocusWithin>,
  );
  const states = () => named('Hold').getAttributeNames().sort();
  await user.pointer({ keys: '[MouseLeft>]', target: named('Hold'), coords: at(10, 10) });
  expect(states()).toEqual(['data-dwelling', 'data-focus-within']);
  await user.pointer({ coords: at(40, 10) });
  expect(states()).toEqual(['data-drag-active', 'data-focus-within']);
  await user.pointer('[/MouseLeft]');
  await user.tab();
  expect(states()).toEqual([]);
});

test("the kit's swipe starts and ends", async () => {
  const heard = [];
  const start = ({ target }) => heard.push(target.hasAttribute('data-swiping'));
  render(
    <Swipe onSwipeStart={start} onSwipeChange={(on) => heard.push(`swiping ${on}`)}>
      <p>Row</p>
    </Swipe>,
  );
  await swipe(named('Row'), 'left');
  expect(heard).toEqual([true, 'swiping true', 'swiping false']);
});
