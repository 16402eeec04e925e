// The measurements, as the page runs them. bench/run.js calls them through `window.bench`.
import { FocusScope as AriaScope } from 'react-aria';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FocusScope, Press } from 'react-responders';
import { subjects } from './subjects.jsx';

const DEPTH = 15;
const root = createRoot(document.getElementById('app'));
const buttons = () => document.getElementsByTagName('button');
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const { port1, port2 } = new MessageChannel();
const task = () => new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
let presses = 0;
let current;

function check(condition, what) {
  if (!condition) throw new Error(`The benchmark is void: ${what}.`);
}

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const show = (element) => time(() => flushSync(() => root.render(element)));
const Nest = ({ depth, children }) =>
  depth ? (
    <div>
      <Nest depth={depth - 1}>{children}</Nest>
    </div>
  ) : (
    children
  );

const Group = ({ children }) => <div>{children}</div>;

/** The buttons stand in groups. React copies all the siblings of whatever it renders again. */
function List({ name, count, groupSize, label }) {
  const Button = subjects[name];
  const group = () =>
    times(groupSize, (key) => (
      <Button key={key} onPress={() => presses++}>
        {label}
      </Button>
    ));
  return (
    <Nest depth={DEPTH - 2}>
      {times(count / groupSize, (key) => (
        <Group key={key}>{group()}</Group>
      ))}
    </Nest>
  );
}

function send(element, type, fields) {
  const Interface = /pointer|click/.test(type) ? PointerEvent : MouseEvent;
  element.dispatchEvent(
    new Interface(type, {
      bubbles: true,
      cancelable: true,
      composed: true,
      pointerType: 'mouse',
      pointerId: 1,
      isPrimary: true,
      width: 1,
      height: 1,
      ...fields,
    }),
  );
}

window.bench = {
  async clear() {
    // Twice, since React keeps the last tree but one.
    for (const empty of [<i key="a" />, <i key="b" />]) show(empty);
    await frame();
  },

  /** The container is `display: none`, so that no layout or paint is counted. */
  mount(name, count, groupSize = 50) {
    current = { name, count, groupSize };
    document.body.style.display = 'none';
    const elapsed = show(<List {...current} label="a" />);
    check(buttons().length === count, 'not every button mounted');
    return elapsed;
  },

  rerender() {
    const elapsed = show(<List {...current} label="a" />);
    show(<List {...current} label="b" />);
    check(buttons()[current.count - 1].textContent === 'b', 'the buttons did not render again');
    return elapsed;
  },

  /** Hovers and presses some buttons with a mouse's events, and waits for each render. */
  async interact(count) {
    const before = presses;
    const all = [...buttons()].slice(0, count);
    const has = (button, state) => current.name === 'floor' || button.classList.contains(state);
    let previous = document.body;
    const start = performance.now();
    for (const button of all) {
      send(previous, 'pointerout', { relatedTarget: button });
      send(button, 'pointerover', { relatedTarget: previous });
      send(button, 'pointermove');
      // React renders a move's updates in a task of its own.
      do await task();
      while (!has(button, 'hovered') && performance.now() - start < 20_000);
      for (const type of ['pointerdown', 'mousedown'])
        send(button, type, { buttons: 1, pressure: 0.5, detail: 1 });
      await null;
      check(has(button, 'hovered') && has(button, 'pressed'), 'a state was not rendered');
      for (const type of ['pointerup', 'mouseup', 'click']) send(button, type, { detail: 1 });
      await null;
      check(!button.classList.contains('pressed'), 'a press did not end');
      previous = button;
    }
    const elapsed = performance.now() - start;
    send(previous, 'pointerout', { relatedTarget: document.body });
    send(document.body, 'pointerover', { relatedTarget: previous });
    check(presses - before === count, 'not every handler fired');
    return elapsed;
  },

  /** Microseconds for one event on the last button, with no render: a move, and a key that nobody takes. */
  perEvent() {
    const button = buttons()[current.count - 1];
    const each = (work) => time(() => times(2000, work)) / 2;
    return {
      move: each(() => send(button, 'pointermove')),
      key: each(() =>
        button.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift', bubbles: true })),
      ),
    };
  },

  /** Milliseconds for a touch beside a row of a long list, and for measuring all the rows. */
  async touch(hitSlop) {
    document.body.style.display = '';
    const row = (key) => (
      <Press key={key} hitSlop={hitSlop} onPress={() => presses++}>
        <button style={{ display: 'block', width: 100, height: 30 }} />
      </Press>
    );
    show(
      <div id="list" style={{ height: 500, overflow: 'auto' }}>
        {times(10_000, row)}
      </div>,
    );
    const list = document.getElementById('list');
    list.scrollTop = 150_000;
    for (let count = 0; count < 3; count++) await frame();
    const before = presses;
    const finger = { pointerType: 'touch', clientX: 120, clientY: 250 };
    const touch = time(() => send(list, 'pointerdown', finger));
    send(list, 'pointerup', finger);
    check(presses - before === (hitSlop ? 1 : 0), 'the slop took the wrong touches');
    return {
      touch,
      measureAll: time(() => [...buttons()].forEach((button) => button.getBoundingClientRect())),
    };
  },

  async showScope(name) {
    const Scope = name === 'ours' ? FocusScope : AriaScope;
    document.body.style.display = '';
    show(
      <Scope contain autoFocus>
        <div>
          {times(1000, (key) => (
            <button key={key} id={key} />
          ))}
        </div>
      </Scope>,
    );
    await frame();
    window.tabTimes = [];
  },

  checkRing() {
    check(
      current.name === 'floor' || document.activeElement.classList.contains('ring'),
      'no focus ring was rendered',
    );
  },
};

// A real Tab, from the start of its `keydown` until the newly focused control has been styled.
let tabbedAt;
window.addEventListener('keydown', () => (tabbedAt = performance.now()), true);
window.addEventListener('focusin', (event) => {
  event.target.getBoundingClientRect();
  window.tabTimes?.push(performance.now() - tabbedAt);
});
