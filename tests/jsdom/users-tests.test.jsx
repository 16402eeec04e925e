// Tests as users write them: Testing Library and nothing else.
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import {
  Focus,
  FocusScope,
  Hover,
  InteractOutside,
  Press,
  useFocusVisible,
  useHotkeys,
  useHover,
  usePress,
} from 'react-responders';
import { expect, test, vi } from 'vitest';

function Button({ onPress, children }) {
  const title = [useHover() && 'hovered', usePress() && 'pressed', useFocusVisible() && 'ring']
    .filter(Boolean)
    .join(' ');
  return (
    <Press onPress={onPress}>
      <Hover>
        <Focus>
          <button title={title}>
            <b>{children}</b>
          </button>
        </Focus>
      </Hover>
    </Press>
  );
}

test('click, tap, keys and fireEvent.click each press once', async () => {
  const onPress = vi.fn();
  render(<Button onPress={onPress} />);
  const button = screen.getByRole('button');
  await userEvent.click(button);
  await userEvent.pointer({ keys: '[TouchA]', target: button });
  await userEvent.keyboard('{Enter} ');
  fireEvent.click(button);
  expect(onPress.mock.calls.map(([event]) => event.pointerType)).toEqual([
    'mouse',
    'touch',
    'keyboard',
    'keyboard',
    'virtual',
  ]);
});

test('hover, hold and tab show in the state hooks', async () => {
  const user = userEvent.setup();
  render(<Button>Save</Button>);
  const button = screen.getByRole('button');
  await user.hover(screen.getByText('Save'));
  await user.hover(button);
  expect(button.title).toBe('hovered');
  await user.pointer('[MouseLeft>]');
  expect(button.title).toBe('hovered pressed');
  await user.pointer([{ target: document.body }, '[/MouseLeft]']);
  expect(button.title).toBe('');
  await user.tab();
  await user.tab();
  expect(button.title).toBe('ring');
});

test("fireEvent's enter, leave, focus and blur work at once", () => {
  render(<Button />);
  const button = screen.getByRole('button');
  fireEvent.pointerEnter(button);
  fireEvent.focus(button);
  expect(button.title).toBe('hovered ring');
  fireEvent.pointerLeave(button);
  fireEvent.blur(button);
  expect(button.title).toBe('');
});

test('useHover does not flicker between nested responders', async () => {
  const user = userEvent.setup();
  const renders = [];
  function Card() {
    renders.push(useHover());
    return (
      <Hover>
        <p>
          outer
          <Hover>
            <b>inner</b>
          </Hover>
        </p>
      </Hover>
    );
  }
  render(<Card />);
  for (const text of ['outer', 'inner', 'outer', 'inner']) await user.hover(screen.getByText(text));
  await user.unhover(screen.getByText('inner'));
  expect(renders).toEqual([false, true, false]);
});

test('a release on another element does not press', async () => {
  const onPress = vi.fn();
  render(
    <>
      <Button onPress={onPress} />
      <p>away</p>
    </>,
  );
  await userEvent.pointer([
    { keys: '[MouseLeft>]', target: screen.getByRole('button') },
    { target: screen.getByText('away') },
    '[/MouseLeft]',
  ]);
  expect(onPress).not.toHaveBeenCalled();
});

test('a label presses once', async () => {
  const onPress = vi.fn();
  render(
    <Press onPress={onPress}>
      <label>
        <input type="checkbox" /> Agree
      </label>
    </Press>,
  );
  await userEvent.click(screen.getByText('Agree'));
  expect([onPress.mock.calls.length, screen.getByRole('checkbox').checked]).toEqual([1, true]);
});

function Escape({ close }) {
  useHotkeys({ Escape: close });
}

function Page() {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button onPress={() => setOpen(true)}>open</Button>
      {open && (
        <InteractOutside onInteractOutside={close}>
          <FocusScope contain autoFocus restoreFocus>
            <div role="dialog">
              <Escape close={close} />
              <button hidden>hidden</button>
              <button>first</button>
              <input type="date" aria-label="date" />
              <Button onPress={close}>last</Button>
            </div>
          </FocusScope>
        </InteractOutside>
      )}
      <button>after</button>
    </>
  );
}

const focused = () =>
  document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent;

test('tab wraps in a containing FocusScope', async () => {
  const user = userEvent.setup();
  render(<Page />);
  await user.click(screen.getByText('open'));
  const seen = [focused()];
  for (const shift of [false, false, false, true, true, true, true]) {
    await user.tab({ shift });
    seen.push(focused());
  }
  expect(seen).toEqual(['first', 'date', 'last', 'first', 'last', 'date', 'first', 'last']);
});

test.each([
  ['Escape', () => userEvent.keyboard('{Escape}')],
  ['a click outside', () => userEvent.click(document.body)],
  ['fireEvent.click outside', () => fireEvent.click(document.body)],
  ['its button', () => fireEvent.click(screen.getByText('last'))],
])('%s closes a dialog, and focus goes back', async (_, close) => {
  render(<Page />);
  await userEvent.keyboard('{Tab}{Enter}');
  await close();
  expect([screen.queryByRole('dialog'), focused()]).toEqual([null, 'open']);
});

test.each(['onPress', 'onClick'])(
  'a file input that %s clicks inside the target adds no press',
  async (name) => {
    const onPress = vi.fn();
    const choose = () => onPress.mock.calls.length < 5 && screen.getByTestId('file').click();
    if (name === 'onPress') onPress.mockImplementation(choose);
    render(
      <Press onPress={onPress}>
        <button onClick={name === 'onClick' ? choose : undefined} />
        <input type="file" hidden data-testid="file" />
      </Press>,
    );
    await userEvent.click(screen.getByRole('button'));
    expect(onPress).toHaveBeenCalledTimes(1);
  },
);

test('a handler that blurs an autoFocus child leaves no ring behind', () => {
  function Field() {
    return (
      <Focus onFocus={({ target }) => target.blur()}>
        <input autoFocus title={String(useFocusVisible())} />
      </Focus>
    );
  }
  render(<Field />);
  expect(screen.getByRole('textbox').title).toBe('false');
});

test('blur() shows at once', () => {
  render(<Button />);
  const button = screen.getByRole('button');
  act(() => button.focus());
  expect(button.title).toBe('ring');
  act(() => button.blur());
  expect(button.title).toBe('');
});
