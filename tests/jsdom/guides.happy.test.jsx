// The guides' examples, as they are printed. Two of them are tests themselves.
import { screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Board } from 'example:Board';
import { Combobox } from 'example:Combobox';
import { Fruit } from 'example:Fruit';
import { Menu } from 'example:Menu';
import 'example:Notes.test';
import 'example:Sortable.test';
import { Stock } from 'example:Stock';
import { drag } from 'react-responders/testing';
import { expect, test, vi } from 'vitest';
import { render } from './helpers.jsx';

const NAMES = ['Apple', 'Banana', 'Cherry'];

test('the menu closes by Escape, and by a second click on its button', async () => {
  render(<Menu label="Actions" items={{ Archive: vi.fn() }} />);
  const button = screen.getByRole('button');
  await userEvent.click(button);
  expect(document.activeElement).toBe(screen.getByRole('menuitem'));
  await userEvent.keyboard('{Escape}');
  expect([screen.queryByRole('menu'), document.activeElement]).toEqual([null, button]);
  await userEvent.click(button);
  await userEvent.click(button);
  expect(screen.queryByRole('menu')).toBeNull();
});

test('the list selects by arrows and by typing', async () => {
  render(<Fruit names={NAMES} />);
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(screen.getByRole('option', { selected: true }).textContent).toBe('Banana');
  await userEvent.keyboard('c');
  expect(screen.getByRole('option', { selected: true }).textContent).toBe('Cherry');
});

test("the table's field is entered by Enter, and left by Escape", async () => {
  render(<Stock rows={[{ name: 'Nails', count: 4 }]} />);
  const field = screen.getByLabelText('Count of Nails');
  await userEvent.keyboard('{Tab}{ArrowDown}{ArrowRight}{Enter}');
  expect(document.activeElement).toBe(field);
  await userEvent.keyboard('{Escape}');
  expect(document.activeElement).toBe(field.parentElement);
});

test('the combobox opens by Down, closes by Escape, and chooses by Enter', async () => {
  const choose = vi.fn();
  render(<Combobox names={NAMES} onChoose={choose} />);
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(screen.getAllByRole('option')).toHaveLength(3);
  await userEvent.keyboard('{Escape}');
  expect(screen.queryByRole('listbox')).toBeNull();
  await userEvent.keyboard('a{ArrowDown}{Enter}');
  expect(choose.mock.calls).toEqual([['Banana']]);
});

test("the board's card moves to another column", async () => {
  render(<Board initial={{ 'To do': ['Paint'], Done: [] }} />);
  const done = screen.getByRole('region', { name: 'Done' });
  await drag(screen.getByText('Paint'), { to: done });
  expect(within(done).getByRole('article').textContent).toBe('Paint');
});
