// Mistakes that would be silent get a warning in development, and their remedies get none.
import { fireEvent, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import * as lib from 'react-responders';
import { expect, test, vi } from 'vitest';
import { render, warnings } from './helpers.jsx';

const { Drag, FocusGroup, FocusScope, FocusWithin, Hover, Keyboard, Press, Pressable } = lib;
const nothing = () => {};
const button = <button />;

const nest = (Outer, outer, Inner, inner = {}, child = button) => (
  <Outer {...outer}>
    <Inner {...inner}>{child}</Inner>
  </Outer>
);

test.each([
  [
    nest(Press, { onPress: nothing }, Press),
    /<Press>: its onPress can never be called.*useEvent\(Press/,
  ],
  [nest(Hover, { onHoverStart: nothing }, Pressable), /<Hover>: its onHoverStart can never be/],
  [nest(Drag, { onDragMove: nothing }, Drag, { axis: 'x' }), /<Drag>: its onDragMove can never be/],
  [
    <Pressable aria-expanded onClick={nothing} />,
    /<Pressable> was given aria-expanded, onClick.*With asChild, put <Pressable> around/,
  ],
  [<FocusScope className="dialog" />, /<FocusScope> was given className.*Put them on its child/],
  [
    <FocusGroup>{createPortal(button, document.body)}</FocusGroup>,
    /<FocusGroup> holds only a portal.*Put it inside the portal/,
  ],
  [
    <FocusGroup orientation="table">
      <div>
        {button}
        {button}
      </div>
    </FocusGroup>,
    /orientation="table"> has no rows.*pass orientation="grid"/,
  ],
])('mistake %# warns', (element, message) => {
  render(element);
  expect(warnings()).toEqual([expect.stringMatching(message)]);
});

test.each([
  [
    'a table that is empty',
    <FocusGroup orientation="table">
      <div role="grid" tabIndex={0}>
        {button}
      </div>
    </FocusGroup>,
  ],
  ['an outer one with no handler', nest(Press, {}, Press)],
  [
    'an outer one with a target of its own',
    nest(Press, { onPressEnd: nothing }, 'p', {}, <Press>{button}</Press>),
  ],
  ['another kind', nest(Pressable, { onHoverEnd: nothing }, Press)],
  ['a kind that shields nothing', nest(FocusWithin, { onFocusWithinChange: nothing }, FocusWithin)],
  [
    'a gesture along the other axis',
    nest(Drag, { axis: 'y', onDragEnd: nothing }, Drag, { axis: 'x' }),
  ],
  ["Keyboard's own key handlers", <Keyboard onKeyDown={nothing}>{button}</Keyboard>],
])('%s is no mistake', (_, element) => {
  render(element);
  expect(warnings()).toEqual([]);
});

test('a Press that stops a link with its own onClick warns, and its remedies do not', () => {
  for (const [Subject, props, wanted] of [
    [Press, { preventDefault: false }, []],
    [Pressable, {}, []],
    [Press, {}, [expect.stringMatching(/stopped a link.*preventDefault=\{false\}.*<Pressable>/)]],
  ]) {
    const { unmount } = render(
      <Subject {...props}>
        <a href="#there" onClick={nothing} />
      </Subject>,
    );
    fireEvent.click(screen.getByRole('link'));
    expect(warnings()).toEqual(wanted);
    unmount();
  }
});

test('a second copy of the package warns once', async () => {
  vi.resetModules();
  const second = await import('react-responders');
  expect(second.Press).not.toBe(Press);
  expect(warnings()).toEqual([expect.stringMatching(/two copies.*npm dedupe/)]);
});
