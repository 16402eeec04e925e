// Whatever is nested around the focus, `useShortcuts` lists just the labelled shortcuts that fire.
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import {
  Dismiss,
  Drag,
  FocusGroup,
  FocusScope,
  Keyboard,
  Press,
  useHotkeys,
  useShortcuts,
} from 'react-responders';
import { expect, test, vi } from 'vitest';
import { heard, render, say, Use } from './helpers.jsx';
import fc from 'fast-check';

/** The strokes of each alternative. */
const STROKES = {
  a: [[{ key: 'a' }]],
  'A, Mod+K': [[{ key: 'a' }], [{ key: 'k', ctrlKey: true }]],
  'Ctrl+k': [[{ key: 'k', ctrlKey: true }]],
  'Mod+A': [[{ key: 'a', ctrlKey: true }]],
  Escape: [[{ key: 'Escape' }]],
  Enter: [[{ key: 'Enter' }]],
  Space: [[{ key: ' ' }]],
  Down: [[{ key: 'ArrowDown' }]],
  g: [[{ key: 'g' }]],
  'g a': [[{ key: 'g' }, { key: 'a' }]],
};

const rare = fc.constantFrom(false, false, false, true);
const wrapper = fc.record({
  kind: fc.constantFrom(
    ...'Keyboard Keyboard Keyboard hotkeys hotkeys beside Dismiss FocusGroup trap Press Drag'.split(
      ' ',
    ),
  ),
  declared: fc.subarray(Object.keys(STROKES), { maxLength: 4 }),
  isLabelled: fc.constantFrom(true, true, true, false),
  disabled: rare,
  flag: fc.constantFrom('none', 'none', 'inFields', 'skipFields', 'skipControls'),
});

function wrap(children, { kind, declared, isLabelled, disabled, flag }, id) {
  const entryFor = (keys) => [
    keys,
    { run: say(`${id} ${keys}`), label: isLabelled ? `${id} ${keys}` : undefined },
  ];
  const shortcuts = Object.fromEntries(declared.map(entryFor));
  const useDeclared = () => useHotkeys(shortcuts, { disabled });
  switch (kind) {
    case 'Keyboard':
      return <Keyboard {...{ shortcuts, disabled, [flag]: true }}>{children}</Keyboard>;
    case 'hotkeys':
      return <Use hook={useDeclared}>{children}</Use>;
    case 'beside':
      return (
        <>
          <Use hook={useDeclared} />
          <Keyboard shortcuts={shortcuts}>
            <p />
          </Keyboard>
          {children}
        </>
      );
    case 'trap':
      return (
        <FocusScope contain disabled={disabled}>
          <div>{children}</div>
        </FocusScope>
      );
    default: {
      const Responder = { Dismiss, FocusGroup, Press, Drag }[kind];
      return <Responder disabled={disabled}>{children}</Responder>;
    }
  }
}

const Listed = () => <output>{JSON.stringify(useShortcuts())}</output>;

function firesFor(strokes) {
  // Another key ends any sequence that has begun.
  for (const stroke of [{ key: 'F9' }, ...strokes]) {
    heard();
    for (const type of ['keyDown', 'keyUp']) fireEvent[type](document.activeElement, stroke);
  }
  return heard();
}

let listedInAll = 0;

async function holds(wrappers, Focused) {
  const { unmount } = render(
    <>
      <Listed />
      {wrappers.reduce(wrap, <Focused data-testid="focused" tabIndex={0} />)}
    </>,
  );
  act(() => screen.getByTestId('focused').focus());
  await act(async () => {});
  const listed = JSON.parse(document.querySelector('output').textContent).map(({ label }) => label);
  const firing = wrappers.flatMap(({ declared, isLabelled }, id) =>
    declared
      .filter(
        (keys) =>
          isLabelled &&
          STROKES[keys].some((strokes) => firesFor(strokes).includes(`${id} ${keys}`)),
      )
      .map((keys) => `${id} ${keys}`),
  );
  unmount();
  listedInAll += listed.length;
  expect(listed.toSorted()).toEqual(firing.toSorted());
}

test('each listed shortcut fires its own handler, and no labelled one that fires is missing', async () => {
  vi.useFakeTimers();
  const wrappers = fc.array(wrapper, { minLength: 1, maxLength: 6 });
  const focused = fc.constantFrom('div', 'button', 'input', 'textarea');
  await fc.assert(fc.asyncProperty(wrappers, focused, holds).afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 150),
    includeErrorInReport: true,
  });
  expect(listedInAll).toBeGreaterThan(100);
});
