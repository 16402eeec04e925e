// Bad input to `focusItem`, `followPointer`, `attributes` and the props that go with them.
import { act, fireEvent, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import * as lib from 'react-responders';
import { expect, test } from 'vitest';
import { pointer, render, warnings } from './helpers.jsx';

const { createResponder, FocusGroup, focusItem, Press, VirtualFocus } = lib;

const renderGroup = (props) =>
  render(
    <>
      <p>Outside</p>
      <FocusGroup {...props}>
        <button data-index={0}>One</button>
        {createPortal(<i>Far</i>, document.body)}
      </FocusGroup>
    </>,
  );

test('focusItem throws for an element in no group, and names the remedy', () => {
  renderGroup();
  for (const [element, name] of [
    [screen.getByText('Outside'), 'this <p>'],
    [screen.getByText('Far'), 'this <i>'],
    [null, 'null'],
    [{ current: null }, 'an object'],
  ]) {
    expect(() => focusItem(element, 'next')).toThrow(
      `focusItem: ${name} is in no FocusGroup or VirtualFocus. Pass an element inside one`,
    );
  }
});

test.each(['nxet', '1', 1.5, NaN, undefined, null, {}])(
  'focusItem throws for %o as its destination',
  (to) => {
    renderGroup();
    expect(() => focusItem(screen.getByText('One'), to)).toThrow(/cannot go to .*Pass "next"/);
  },
);

test.each([
  [1, {}, 1],
  [-1, {}, 1],
  [50, { count: 50 }, 50],
])('the index %d moves nothing, and warns', async (index, props, length) => {
  renderGroup(props);
  await act(async () => focusItem(screen.getByText('One'), index));
  expect(document.activeElement).toBe(document.body);
  expect(warnings()).toEqual([
    expect.stringMatching(`index ${index} is out of range.*below ${length} `),
  ]);
});

test('an element that is no item moves nothing, and warns', async () => {
  renderGroup();
  await act(async () => focusItem(screen.getByText('One'), screen.getByText('Outside')));
  expect(document.activeElement).toBe(document.body);
  expect(warnings()).toEqual([expect.stringMatching('this <p> is no item of the <FocusGroup>')]);
});

test('a move for a group that has unmounted meanwhile does nothing', async () => {
  const { unmount } = renderGroup();
  focusItem(screen.getByText('One'), 7);
  await act(async () => unmount());
  expect(warnings()).toEqual([]);
});

test.each([
  [<Press pending="yes" />, '<Press>: pending is "yes"'],
  [<Press acceptRelease={1} />, '<Press>: acceptRelease is 1'],
  [<VirtualFocus typeahead="yes" />, '<VirtualFocus>: typeahead is "yes"'],
  [<VirtualFocus labelAt={['a']} />, '<VirtualFocus>: labelAt is an array'],
])('bad prop %# warns', (element, message) => {
  render(element);
  expect(warnings()).toEqual([expect.stringMatching(message)]);
});

test.each([{ 'data-held': 'onHoldChange' }, { onHoldChange: 'data held' }, { onHoldChange: true }])(
  'createResponder throws for the attributes %o',
  (attributes) => {
    expect(() => createResponder({ displayName: 'Hold', attributes })).toThrow(
      /Hold has .* as attributes\..*onHoldChange: 'data-held'/,
    );
  },
);

test('followPointer throws for anything but a pointerdown', () => {
  let follow;
  const Hold = createResponder({
    displayName: 'Hold',
    on: {
      click: (event, context, target) =>
        (follow = () => context.begin({ target }).followPointer(event)),
    },
  });
  render(
    <Hold>
      <button />
    </Hold>,
  );
  fireEvent.click(screen.getByRole('button'));
  expect(follow).toThrow('followPointer: it was given "click". Pass the native pointerdown event.');
});

test("a Press on a VirtualFocus's option needs no tabindex, and elsewhere it does", () => {
  const option = (name) => (
    <Press>
      <p role="option">{name}</p>
    </Press>
  );
  render(
    <>
      <VirtualFocus>{option('Inside')}</VirtualFocus>
      <FocusGroup>{option('Group')}</FocusGroup>
    </>,
  );
  pointer('pointerdown', screen.getByText('Inside'));
  expect(warnings()).toEqual([]);
  pointer('pointerdown', screen.getByText('Group'));
  expect(warnings()).toEqual([expect.stringMatching('a keyboard cannot reach')]);
});
