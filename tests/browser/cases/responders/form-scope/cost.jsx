// The work that edited fields cause, counted and not timed.
import { FormScope } from 'react-responders';
import { $, devtools, expect, keys, render, State, test, wait } from '../../../kit.jsx';
import { range, tapOn } from '../../../scenes.jsx';
import { countWork } from '../../checks/counting.js';

function fill(input) {
  Reflect.set(HTMLInputElement.prototype, 'value', 'x', input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

const fields = range(200).map((at) => <input key={at} className="other" name={`f${at}`} />);
const fillOthers = (count) =>
  [...document.querySelectorAll('.other')].slice(0, count).forEach(fill);

for (const place of ['mounted', 'unmounted']) {
  test(`FormScope: a key, a render and a change elsewhere cost the same for 10 and 200 edited fields that are ${place}`, async () => {
    async function workWith(count) {
      const view = (others) => (
        <FormScope key={count}>
          <textarea id="a" />
          <div>{others}</div>
        </FormScope>
      );
      const others = place === 'mounted' && fields;
      await render(view(fields));
      fillOthers(count);
      await render(view(others));
      $('a').focus();
      await keys.press('x');
      await wait(150);
      return countWork(async () => {
        await keys.press('y', 'Enter');
        await wait(150);
        document.body.appendChild(document.createElement('p')).remove();
        await render(view(others));
      });
    }
    const few = await workWith(10);
    const many = await workWith(200);
    // A count may differ by an element that has been collected.
    await expect(() => Object.keys(many).filter((name) => many[name] > few[name] + 10), []);
  });
}

test('FormScope rows: a key stroke reads only its own field', async () => {
  await render(
    <FormScope rows>
      <input id="a" />
      {fields}
    </FormScope>,
  );
  $('a').focus();
  const work = await countWork(() => keys.press('x', 'y').then(() => wait(150)));
  await expect(() => work['elements visited'] < 20, true);
});

for (const names of ['one name', 'their own names']) {
  test(`FormScope: work is linear when many hidden inputs with ${names} change at once`, async () => {
    let calls = 0;
    for (const [owner, name] of [
      [Element.prototype, 'getAttribute'],
      [Element.prototype, 'matches'],
    ]) {
      const original = owner[name];
      owner[name] = function (...rest) {
        calls++;
        return original.apply(this, rest);
      };
    }
    async function callsFor(count) {
      let isDirty;
      const view = (value, set) => (
        <FormScope onDirtyChange={(next) => (isDirty = next)}>
          <button id="all" onClick={() => set(1)}>
            All
          </button>
          {range(count).map((at) => (
            <input
              key={at}
              type="hidden"
              name={names === 'one name' ? 'h' : `h${at}`}
              value={value}
            />
          ))}
        </FormScope>
      );
      await render(
        <State key={count} initial={0}>
          {view}
        </State>,
      );
      calls = 0;
      await tapOn('all');
      await expect(() => isDirty, true);
      return calls;
    }
    // Linear work would give 10, and quadratic work 100.
    const ratio = (await callsFor(500)) / (await callsFor(50));
    await expect(() => Math.max(ratio, 30), 30);
  });
}

for (const rows of [false, true]) {
  test(
    `FormScope${rows ? ' rows' : ''}: no unmounted field is kept alive`,
    ['devtools'],
    async () => {
      let isDirty;
      const view = (children) => (
        <FormScope onDirtyChange={(next) => (isDirty = next)}>
          <FormScope rows={rows}>
            <div>{children}</div>
          </FormScope>
        </FormScope>
      );
      await render(view(fields.slice(0, 20)));
      fillOthers(20);
      const references = [...document.querySelectorAll('.other')].map(
        (field) => new WeakRef(field),
      );
      // React keeps its last render but one.
      for (const children of [null, 'a', 'b']) await render(view(children));
      for (let pass = 0; pass < 3; pass++) await devtools('HeapProfiler.collectGarbage');
      await expect(() => references.filter((one) => one.deref()).length, 0);
      await expect(() => isDirty, true);
    },
  );
}
