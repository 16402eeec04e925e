// Tests of a table, a list and a combobox, as users write them: with user-event and no set-up.
import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { FocusGroup, VirtualFocus } from 'react-responders';
import { expect, test } from 'vitest';
import { heard, render, say, warnings } from './helpers.jsx';

const focused = () => document.activeElement.textContent;

test('a table moves by rows and columns', async () => {
  render(
    <FocusGroup orientation="table">
      <table>
        <tbody>
          {['ab', 'cd'].map((row) => (
            <tr key={row}>
              {[...row].map((name) => (
                <td key={name} tabIndex={-1}>
                  {name}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </FocusGroup>,
  );
  await userEvent.tab();
  const visited = [focused()];
  for (const stroke of ['{ArrowRight}', '{ArrowDown}', '{Home}', '{PageUp}']) {
    await userEvent.keyboard(stroke);
    visited.push(focused());
  }
  expect(visited).toEqual([...'abdca']);
});

test('deleting an item focuses its neighbour', async () => {
  function List() {
    const [names, setNames] = useState([...'abc']);
    const remove = (name) => setNames(names.filter((other) => other !== name));
    return (
      <FocusGroup>
        <div>
          {names.map((name) => (
            <button key={name} onClick={() => remove(name)}>
              {name}
            </button>
          ))}
        </div>
      </FocusGroup>
    );
  }
  render(<List />);
  await userEvent.click(screen.getByText('b'));
  expect(focused()).toBe('c');
  await userEvent.keyboard('{Enter}');
  expect(focused()).toBe('a');
});

test('a combobox filters, follows the mouse and chooses', async () => {
  function Combobox() {
    const [text, setText] = useState('');
    const found = ['Apple', 'Banana', 'Blueberry'].filter((name) => name.startsWith(text));
    return (
      <VirtualFocus autoActivate>
        <input role="combobox" value={text} onChange={(event) => setText(event.target.value)} />
        <ul role="listbox">
          {found.map((name) => (
            <li key={name} role="option" onClick={say(name)}>
              {name}
            </li>
          ))}
        </ul>
      </VirtualFocus>
    );
  }
  render(<Combobox />);
  await userEvent.type(screen.getByRole('combobox'), 'B{ArrowDown}{Enter}');
  await userEvent.hover(screen.getByText('Banana'));
  await userEvent.keyboard('{Enter}');
  expect(heard()).toEqual(['Blueberry', 'Banana']);
});

test.each([
  [{ count: -1 }, {}, /count is -1, so it is ignored. Pass the number of items/],
  [{ count: 50 }, {}, /its items tell no index.*Give each item data-index/],
  [{ count: 50 }, { 'data-index': 0 }, /not rendered. Pass onReveal/],
])('a long list with %j and %j warns, and keeps focus', async (props, itemProps, message) => {
  render(
    <FocusGroup {...props}>
      <div>
        <button {...itemProps}>a</button>
      </div>
    </FocusGroup>,
  );
  await userEvent.keyboard('{Tab}{End}');
  expect([focused(), warnings()]).toEqual(['a', [expect.stringMatching(message)]]);
});
