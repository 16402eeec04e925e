// Tab in a scope agrees with the browser where the order is not the DOM's.
import { $, expect, log, render, test } from '../../../kit.jsx';
import { expectTabs, page, tab, trap } from '../../../scenes.jsx';

const buttons = (ids) => [...ids].map((id) => `<button id="${id}">${id}</button>`).join('');
const flex = (flow, html) =>
  `<div style="display:flex;flex-direction:row-reverse;reading-flow:${flow}">${html}</div>`;
const grid = (flow) =>
  `<div style="display:grid;grid-template-columns:1fr 1fr;reading-flow:${flow}">${buttons('abcd')}</div>`;
const group = (html) => `<div focusgroup="toolbar">${html}</div>`;

const CONTENTS = {
  'flex-visual': flex('flex-visual', buttons('abc')),
  'flex-flow and order': flex(
    'flex-flow',
    `<button id="a" style="order:1"></button>${buttons('bc')}`,
  ),
  'reading-order':
    buttons('a') +
    flex('source-order', `<button id="b" style="reading-order:1"></button>${buttons('c')}`),
  'grid-columns': grid('grid-columns'),
  'a focusgroup last': buttons('a') + group(buttons('bc')),
  'a focusgroup first':
    group(`${buttons('a')}<button id="b" focusgroupstart></button>`) + buttons('c'),
  'a part left out of a focusgroup': group(
    `${buttons('a')}<button id="b" focusgroup="none"></button>${buttons('cd')}`,
  ),
  'a popover with a source': `<div id="popover" popover="manual">${buttons('a')}</div>${buttons('b')}<button id="source"></button>`,
};

function fill(html) {
  $('content').innerHTML = html;
  $('popover')?.showPopover({ source: $('source') });
}

for (const [name, html] of Object.entries(CONTENTS)) {
  test(
    `Order: Tab in a scope goes as the browser’s does, with ${name}`,
    ['newOrders'],
    async () => {
      for (const [stroke, from, to] of [
        ['Tab', 'before', 'after'],
        ['Shift+Tab', 'after', 'before'],
      ]) {
        await render(page(<div id="content" />));
        fill(html);
        $(from).focus();
        const visited = await tab(stroke, 5);
        const stops = visited.slice(0, visited.indexOf(to));
        await render(page(trap(<div id="content" />, { autoFocus: false })));
        fill(html);
        $(stops[0]).focus();
        log.length = 0;
        await expectTabs(stroke, ...stops.slice(1), ...stops);
        await expect(() => [stops.length > 1, log], [true, []]);
      }
    },
  );
}
