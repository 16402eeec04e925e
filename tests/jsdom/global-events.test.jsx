import { act, fireEvent, render as renderPlain, screen } from '@testing-library/react';
import { createRef, useRef } from 'react';
// Its CommonJS build does not load with today's tiny-invariant.
import * as theirs from 'react-event-injector/dist/es2015/index.js';
import * as ours from 'react-responders';
import { describe, expect, test, vi } from 'vitest';
import { heard, render, say } from './helpers.jsx';

const element = () => screen.getByTestId('a');
const child = (
  <p data-testid="a">
    <b>inner</b>
  </p>
);

describe('useGlobalEvent', () => {
  function Listener({ target, word, ...options }) {
    ours.useGlobalEvent(target, 'app:saved', say(word), options);
  }
  const send = (target) => (fireEvent(target, new Event('app:saved')), heard());

  test('calls the newest handler without subscribing again, until disabled or unmounted', () => {
    const target = new EventTarget();
    const add = vi.spyOn(target, 'addEventListener');
    const { rerender, unmount } = renderPlain(
      <Listener target={target} word="old" capture passive />,
    );
    rerender(<Listener target={target} word="new" capture passive />);
    expect([send(target), add.mock.calls.map((call) => call[2])]).toEqual([
      ['new'],
      [{ capture: true, passive: true }],
    ]);
    rerender(<Listener target={target} word="new" disabled />);
    expect(send(target)).toEqual([]);
    rerender(<Listener target="window" word="window" />);
    expect(send(window)).toEqual(['window']);
    unmount();
    expect(send(window)).toEqual([]);
  });

  test('follows a ref to a new element', () => {
    function Page({ id }) {
      const ref = useRef(null);
      ours.useGlobalEvent(ref, 'app:saved', say('heard'));
      return <p key={id} ref={ref} data-testid="a" />;
    }
    const { rerender } = render(<Page id={1} />);
    const old = element();
    expect(send(old)).toEqual(['heard']);
    rerender(<Page id={2} />);
    expect([send(old), send(element())]).toEqual([[], ['heard']]);
  });
});

describe.each([
  ['react-event-injector', theirs],
  ['react-responders', ours],
])('the injectors of %s', (_, lib) => {
  const { ActiveListener, EventInjector, PassiveListener, TargetedInjector } = lib;
  const show = (view) => {
    const result = renderPlain(view);
    // React 18 checks the other package's prop types.
    if (lib === theirs) console.error.mockClear();
    return result;
  };

  test('take any letter case, the capture phase and custom names', () => {
    show(
      <EventInjector
        onKEYDOWN={say('bubble')}
        onKeydownCapture={say('capture')}
        onMyEvent={say('custom')}
      >
        {child}
      </EventInjector>,
    );
    screen.getByText('inner').addEventListener('keydown', say('target'));
    fireEvent.keyDown(screen.getByText('inner'));
    fireEvent(element(), new Event('myevent'));
    expect(heard()).toEqual(['capture', 'target', 'bubble', 'custom']);
  });

  test('take a function as child, and clean up', () => {
    const { rerender } = show(
      <EventInjector onClick={say('click')}>
        {(setRef) => (
          <div>
            <p data-testid="a" ref={setRef} />
          </div>
        )}
      </EventInjector>,
    );
    const kept = element();
    fireEvent.click(kept);
    fireEvent.click(kept.parentNode);
    rerender(null);
    fireEvent.click(kept);
    expect(heard()).toEqual(['click']);
  });

  test('nest, each with its own passiveness', () => {
    const prevent = (event) => event.preventDefault();
    show(
      <PassiveListener onWheel={prevent}>
        <ActiveListener onTouchMove={prevent}>
          <EventInjector onKeyUp={prevent} settings={{ passive: true }}>
            {child}
          </EventInjector>
        </ActiveListener>
      </PassiveListener>,
    );
    expect(['wheel', 'touchMove', 'keyUp'].map((type) => fireEvent[type](element()))).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('follow a new handler, unless pure is set and unchanged', () => {
    const view = (word, pure) => (
      <EventInjector onClick={say(word)} pure={pure}>
        {child}
      </EventInjector>
    );
    const { rerender } = show(view('one'));
    for (const next of [view('two'), view('three', true), view('four', true)]) {
      rerender(next);
      fireEvent.click(element());
    }
    expect(heard()).toEqual(['two', 'three', 'three']);
  });

  test('have refs that are EventTargets', () => {
    const ref = createRef();
    const listener = say('added');
    show(<EventInjector ref={ref}>{child}</EventInjector>);
    for (const method of ['addEventListener', 'removeEventListener']) {
      act(() => ref.current[method]('click', listener, false));
      fireEvent.click(element());
    }
    expect(heard()).toEqual(['added']);
  });

  test('aim at a node, or at what a function finds just after mounting', () => {
    show(
      <>
        <TargetedInjector target={document.body} onClick={say('node')} />
        <TargetedInjector target={() => screen.queryByTestId('a')} onClick={say('function')} />
        {child}
      </>,
    );
    fireEvent.click(element());
    expect(heard()).toEqual(['function', 'node']);
  });
});

describe('where our injectors differ on purpose', () => {
  const { EventInjector, TargetedInjector } = ours;

  test("they keep the child's own ref", () => {
    const [object, callback] = [createRef(), vi.fn()];
    const view = (ref) => (
      <EventInjector>
        <p data-testid="a" ref={ref} />
      </EventInjector>
    );
    const { rerender } = renderPlain(view(object));
    expect(object.current).toBe(element());
    rerender(view(callback));
    rerender(view(callback));
    expect([object.current, callback.mock.calls]).toEqual([null, [[element()]]]);
  });

  test('onDoubleClick and onGotPointerCapture mean what they mean in React', () => {
    render(
      <EventInjector onDoubleClick={say('double')} onGotPointerCapture={say('got')}>
        {child}
      </EventInjector>,
    );
    fireEvent.doubleClick(element());
    fireEvent.gotPointerCapture(element());
    expect(heard()).toEqual(['double', 'got']);
  });

  test("a target function sees a later sibling's ref, and dispatchEvent reaches the target", () => {
    const [sibling, injector] = [createRef(), createRef()];
    render(
      <>
        <TargetedInjector ref={injector} target={() => sibling.current} onPing={say('ping')} />
        <p ref={sibling} />
      </>,
    );
    injector.current.dispatchEvent(new Event('ping'));
    expect(heard()).toEqual(['ping']);
  });
});
