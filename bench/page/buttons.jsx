// Many buttons: mounting, rendering again, and input.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { Press } from 'react-responders';
import { shows, subjects } from './subjects.jsx';
import { buttons, check, frame, send, show, task, time, times } from './tools.js';

const DEPTH = 15;
const STYLES =
  '[data-hovered],.hovered{background:#dde}[data-pressed],.pressed{background:#aac}' +
  'button{width:40px;height:30px}';
let presses = 0;
let current;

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

let shuffle;

/** Rows that have nothing to do with any button. Each render replaces all their elements. */
function Unrelated() {
  const [version, setVersion] = useState(0);
  shuffle = () => setVersion(version + 1);
  return times(100, (row) => (
    <p key={row}>
      {times(50, (cell) => (
        <i key={`${version} ${cell}`} />
      ))}
    </p>
  ));
}

export const buttonMeasures = {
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
    const has = (button, state) => current.name === 'plain' || shows(button, state);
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
      check(!shows(button, 'pressed'), 'a press did not end');
      previous = button;
    }
    const elapsed = performance.now() - start;
    send(previous, 'pointerout', { relatedTarget: document.body });
    send(document.body, 'pointerover', { relatedTarget: previous });
    check(presses - before === count, 'not every handler fired');
    return elapsed;
  },

  /** A visible page, with styles for each state. It gives the centres of the first buttons. */
  async showStyled(name, count, wanted) {
    current = { name, count, groupSize: 50 };
    document.body.style.display = '';
    show(
      <>
        <style>{STYLES}</style>
        <List {...current} label="a" />
      </>,
    );
    await frame();
    presses = 0;
    return [...buttons()].slice(0, wanted).map((button) => {
      const { x, y } = button.getBoundingClientRect();
      return { x: x + 10, y: y + 10 };
    });
  },

  checkPresses: (count) => check(presses === count, 'not every real press fired'),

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

  /** Milliseconds for a render elsewhere, and for what observes it, while a button is hovered and focused. */
  async unrelated(name) {
    const Button = subjects[name];
    document.body.style.display = '';
    show(
      <>
        <Button>a</Button>
        <div hidden>
          <Unrelated />
        </div>
      </>,
    );
    const [button] = buttons();
    button.focus();
    send(button, 'pointerover');
    await frame();
    check(
      name === 'plain' || (shows(button, 'hovered') && shows(button, 'ring')),
      'a state was not shown',
    );
    const samples = [];
    while (samples.length < 15) {
      const start = performance.now();
      flushSync(shuffle);
      await null;
      samples.push(performance.now() - start);
    }
    // Other work on the machine can only add to a time.
    return Math.min(...samples);
  },

  checkRing() {
    check(
      current.name === 'plain' || shows(document.activeElement, 'ring'),
      'no focus ring was shown',
    );
  },
};
