import { act, fireEvent, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import * as lib from 'react-responders';
import { expect, test, vi } from 'vitest';
import { click, expectRenderToThrow, heard, pointer, render, say, tick, Use } from './helpers.jsx';

const { createResponder, Hover, Press, useEvent } = lib;

/** Takes ownership after 100 ms, and gives it up after 200. */
const Hold = createResponder({
  displayName: 'Hold',
  on: {
    pointerdown(event, context, target) {
      const data = context.describe(event, target);
      const interaction = context.begin(data);
      context.emit('onHoldStart', data);
      interaction.after(100, () => context.emit('onClaim', interaction.claim()));
      interaction.after(200, interaction.release);
      interaction.listen(
        'pointerup',
        (up) => up.pointerId === event.pointerId && interaction.end(),
      );
      interaction.onEnd(() => context.emit('onHoldEnd', data));
    },
  },
});
const held = { onHoldStart: say('start'), onHoldEnd: say('end'), onClaim: say('claim') };

test('a custom responder follows the model: innermost, observed, and ended with its responder', () => {
  const hook = function useObserver() {
    useEvent(Hold, { onHoldEnd: (event) => say(event.type)() });
  };
  const { unmount } = render(
    <Use hook={hook}>
      <Hold onHoldStart={say('outer')}>
        <Hold {...held}>
          <button />
        </Hold>
      </Hold>
    </Use>,
  );
  pointer('pointerdown', screen.getByRole('button'));
  unmount();
  expect(heard()).toEqual(['start', 'end', 'holdend']);
});

test('ownership ends other pointer interactions and blocks new ones, until it is released', () => {
  vi.useFakeTimers();
  render(
    <>
      <Hold {...held}>
        <Hover onHoverChange={say('hover')}>
          <p>a</p>
        </Hover>
      </Hold>
      <Press onPress={say('press')}>
        <button />
      </Press>
    </>,
  );
  const other = { pointerId: 2, pointerType: 'pen' };
  pointer('pointerover', screen.getByText('a'));
  pointer('pointerdown', screen.getByText('a'));
  tick(100);
  click(screen.getByRole('button'), other);
  expect(heard()).toEqual(['hover true', 'start', 'hover false', 'claim true']);
  tick(100);
  click(screen.getByRole('button'), other);
  expect(heard()).toEqual(['press']);
});

test('ownership leaves a key press alone', () => {
  vi.useFakeTimers();
  render(
    <>
      <Hold>
        <p>a</p>
      </Hold>
      <Press onPress={say('press')}>
        <b tabIndex={0}>b</b>
      </Press>
    </>,
  );
  pointer('pointerdown', screen.getByText('a'));
  fireEvent.keyDown(screen.getByText('b'), { key: 'Enter' });
  tick(100);
  fireEvent.keyUp(screen.getByText('b'), { key: 'Enter' });
  expect(heard()).toEqual(['press']);
});

test('a definition can ask for its targets and for what is inside it', () => {
  let seen;
  const Probe = createResponder({ displayName: 'Probe', onCommit: (context) => (seen = context) });
  const view = (first) => (
    <>
      <Probe>
        {first}
        <p>
          b<i />
        </p>
        {createPortal(<p>far</p>, document.body)}
      </Probe>
      <p>out</p>
    </>
  );
  const { rerender } = render(view(<p>a</p>));
  rerender(view(<b>new</b>));
  expect(
    seen
      .targets()
      .map((target) => target.textContent)
      .sort(),
  ).toEqual(['b', 'new']);
  expect(['b', 'far', 'out'].map((text) => seen.contains(screen.getByText(text)))).toEqual([
    true,
    true,
    false,
  ]);
});

test('listeners that could block scrolling are passive, unless something mounted needs them active', () => {
  const add = vi.spyOn(window, 'addEventListener');
  const Wheel = createResponder({ displayName: 'Wheel', on: { wheel() {} }, active: ['wheel'] });
  const view = (child) => (
    <lib.Scroll>
      <Press>
        <Hover>{child}</Hover>
      </Press>
    </lib.Scroll>
  );
  const { rerender } = render(view());
  const passiveness = () => add.mock.calls.findLast(([type]) => type === 'wheel')[2].passive;
  expect(
    add.mock.calls.filter(([type, , options]) => /wheel|touch/.test(type) && !options.passive),
  ).toEqual([]);
  rerender(view(<Wheel />));
  expect(passiveness()).toBe(false);
  rerender(view());
  expect(passiveness()).toBe(true);
});

test('a throwing handler goes to the window where there is no reportError', () => {
  const onError = (event) => (event.preventDefault(), say(event.message)());
  window.addEventListener('error', onError);
  const fail = () => {
    throw new Error('fault');
  };
  render(
    <Press onPressStart={fail} onPress={say('press')}>
      <button />
    </Press>,
  );
  act(() => screen.getByRole('button').click());
  window.removeEventListener('error', onError);
  expect(heard()).toEqual(['fault', 'press']);
});

test('a move with no gesture under way reads neither the tree nor layout', () => {
  render(
    <lib.Drag>
      <Press hitSlop={5}>
        <Hover>
          <button />
        </Hover>
      </Press>
    </lib.Drag>,
  );
  const button = screen.getByRole('button');
  const moveStoppedAtBody = () => {
    // React walks its tree for every event that reaches it.
    document.body.addEventListener('pointermove', (event) => event.stopPropagation(), {
      capture: true,
      once: true,
    });
    button.dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
  };
  pointer('pointerover', button);
  const spies = [vi.spyOn(Object, 'keys'), vi.spyOn(button, 'getBoundingClientRect')];
  moveStoppedAtBody();
  expect([
    spies[0].mock.calls.filter(([object]) => object === button).length,
    spies[1].mock.calls.length,
  ]).toEqual([0, 0]);
});

test.each([
  'Press',
  'Hover',
  'Focus',
  'FocusWithin',
  'FocusScope',
  'Drag',
  'Swipe',
  'Scroll',
  'Keyboard',
  'InteractOutside',
])('%s has its name, and renders its children as they are', (name) => {
  const Responder = lib[name];
  const { container } = render(
    <Responder>
      text
      <i />
      {7}
    </Responder>,
  );
  expect([Responder.displayName, container.innerHTML]).toEqual([name, 'text<i></i>7']);
});

test('the state hooks have their names, for React DevTools', () => {
  const names = [
    'useHover',
    'usePress',
    'useFocus',
    'useFocusVisible',
    'useFocusWithin',
    'useDrag',
  ];
  expect(names.map((name) => lib[name].name)).toEqual(names);
});

test('a setup that threw runs again at the next mount, and leaves no listener meanwhile', () => {
  let isBroken = true;
  const Flaky = createResponder({
    displayName: 'Flaky',
    setup(listen) {
      listen('click', say('click'));
      if (isBroken) throw new Error('Not ready');
    },
  });
  expectRenderToThrow(<Flaky />);
  fireEvent.click(document.body);
  expect(heard()).toEqual([]);
  isBroken = false;
  render(<Flaky />);
  fireEvent.click(document.body);
  expect(heard()).toEqual(['click']);
});

test('an interaction that watches an element with a condition ends when that no longer holds', async () => {
  const Open = createResponder({
    displayName: 'Open',
    on: {
      click(event, context, target) {
        const interaction = context.begin(context.describe(event, target));
        interaction.watch(target, () => !target.hasChildNodes());
        interaction.onEnd(say('end'));
      },
    },
  });
  render(
    <Open>
      <button />
    </Open>,
  );
  const button = screen.getByRole('button');
  fireEvent.click(button);
  expect(heard()).toEqual([]);
  await act(async () => button.append('text'));
  expect(heard()).toEqual([expect.stringMatching(/^end/)]);
});
