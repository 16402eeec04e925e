import { fireEvent, screen } from '@testing-library/react';
import { FocusScope, Keyboard, useHotkeys } from 'react-responders';
import { describe, expect, test } from 'vitest';
import { heard, render, say, Use } from './helpers.jsx';

describe('who fires', () => {
  function Hotkey({ name, disabled, children }) {
    useHotkeys({ a: say(name) }, { disabled });
    return children;
  }
  const stroke = (element = document.body) => (fireEvent.keyDown(element, { key: 'a' }), heard());

  test('the inner, then the newer, and never a disabled one', () => {
    const view = (late) => (
      <>
        {late}
        <Hotkey name="outer">
          <Hotkey name="inner" />
        </Hotkey>
      </>
    );
    const { rerender } = render(view());
    expect(stroke()).toEqual(['inner']);
    rerender(view(<Hotkey name="newer" />));
    expect(stroke()).toEqual(['newer']);
    rerender(view(<Hotkey name="newer" disabled />));
    expect(stroke(document)).toEqual(['inner']);
  });

  test('only those inside a containing scope', () => {
    const view = (contain) => (
      <>
        <FocusScope contain={contain}>
          <Hotkey name="inside" />
        </FocusScope>
        <Hotkey name="page" />
      </>
    );
    const { rerender } = render(view(true));
    expect(stroke()).toEqual(['inside']);
    rerender(view(false));
    expect(stroke()).toEqual(['page']);
  });

  test('a disabled Keyboard shields an outer one, and leaves the key alone', () => {
    render(
      <Keyboard shortcuts={{ a: say('outer') }} onKeyDown={say('down')}>
        <Keyboard disabled shortcuts={{ a: say('inner') }}>
          <button />
        </Keyboard>
      </Keyboard>,
    );
    expect([fireEvent.keyDown(screen.getByRole('button'), { key: 'a' }), heard()]).toEqual([
      true,
      [],
    ]);
  });

  test('onKeyDown and onKeyUp get plain data, in a field too', () => {
    const events = [];
    render(
      <Keyboard onKeyDown={(event) => events.push(event)} onKeyUp={(event) => events.push(event)}>
        <input />
      </Keyboard>,
    );
    for (const type of ['keyDown', 'keyUp'])
      fireEvent[type](screen.getByRole('textbox'), { key: 'a', code: 'KeyA' });
    expect(events).toMatchObject(
      ['keydown', 'keyup'].map((type) => ({
        type,
        key: 'a',
        code: 'KeyA',
        repeat: false,
        pointerType: 'keyboard',
      })),
    );
  });
});

describe('sequences', () => {
  const shortcuts = { 'g i': say('g i'), i: say('i'), 'g g g': say('g g g') };

  /** A number among the keys is a pause, in ms. */
  function type(...steps) {
    let now = 0;
    for (const key of steps) {
      if (typeof key === 'number') now += key;
      else {
        const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
        fireEvent(document.body, Object.defineProperty(event, 'timeStamp', { value: now }));
      }
    }
    return heard();
  }

  test.each([
    [['g', 1000, 'i'], ['g i']],
    [['g', 1001, 'i'], ['i']],
    [['g', 'x', 'i'], ['i']],
    [['g', 'Shift', 'i'], ['g i']],
    [['g', 'g', 'i'], ['g i']],
    [
      ['g', 'i', 'i'],
      ['g i', 'i'],
    ],
    [['g', 900, 'g', 900, 'g', 'g'], ['g g g']],
  ])('%j fires %j', (steps, wanted) => {
    render(<Use hook={() => useHotkeys(shortcuts)} />);
    expect(type(...steps)).toEqual(wanted);
  });
});
