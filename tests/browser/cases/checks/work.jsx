// The work for one event does not grow with the page. Each event is counted among 500 elements and 5,000.
import { Fragment } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  ContextMenu,
  Dismiss,
  Drag,
  Draggable,
  Droppable,
  FocusGroup,
  focusItem,
  FocusWithin,
  FormScope,
  HoverIntent,
  Keyboard,
  ModalScope,
  Pinch,
  Press,
  Pressable,
  Scroll,
  Swipe,
  VirtualFocus,
} from 'react-responders';
import { $, Box, expect, keys, mouse, test, touch, wait } from '../../kit.jsx';
import { addHtml, Hotkeys, list, onBody, placed, range } from '../../scenes.jsx';
import { countWork } from './counting.js';

const many = (size, make) => range(size).map((key) => <Fragment key={key}>{make(key)}</Fragment>);
const lines = (size) => many(size, () => <p>Line</p>);
const target = <Box as="button" id="a" />;
const modal = onBody(
  <ModalScope>
    <Box role="dialog" at={[300, 100, 200, 200]}>
      <input id="a" />
      <input />
    </Box>
  </ModalScope>,
);
const logOf = (size) => (
  <div id="log" role="log">
    {lines(size)}
  </div>
);
const press =
  (...strokes) =>
  () =>
    keys.press(...strokes);

/** For each event: the page, the event, and what must happen before it. */
const EVENTS = {
  'a hover and a press': {
    view: (size) => (
      <>
        {many(size, () => (
          <Pressable>
            <button />
          </Pressable>
        ))}
        <Pressable>{target}</Pressable>
      </>
    ),
    event: () => mouse.tap(150, 150),
  },
  'a press by a key': {
    view: (size) => (
      <>
        {lines(size)}
        <FocusWithin>
          <Pressable>{target}</Pressable>
        </FocusWithin>
      </>
    ),
    event: press('Enter'),
  },
  'a touch on the slop': {
    needs: ['touch'],
    view: (size) => (
      <>
        {many(size, () => (
          <Press hitSlop={5}>
            <p>Line</p>
          </Press>
        ))}
        <Press hitSlop={50}>{target}</Press>
      </>
    ),
    before: () => wait(200),
    event: () => touch.tap(230, 150),
    grows: { 'elements visited': 'A target that was out of view may have been replaced since.' },
  },
  'a drag and a swipe': {
    view: (size) => (
      <Swipe axis="y">
        <Drag axis="x">
          <Box>{lines(size)}</Box>
        </Drag>
      </Swipe>
    ),
    event: () => mouse.drag([150, 150], [300, 150], 3),
  },
  'a drag over Droppables, and its drop': {
    view: (size) =>
      many(size, (index) => (
        <Droppable positions={['before', 'after']}>
          <Draggable data={index}>
            <p style={{ height: 40, margin: 0 }} />
          </Draggable>
        </Droppable>
      )),
    event: () => mouse.drag([150, 150], [150, 350], 4),
  },
  'an arrow in a drag by keys': {
    view: (size) =>
      many(size, (index) => (
        <Droppable>
          <Draggable data={index}>
            <p id={index ? undefined : 'a'} tabIndex={-1} style={{ height: 40, margin: 0 }} />
          </Draggable>
        </Droppable>
      )),
    before: press(' '),
    event: press('ArrowDown', 'Escape'),
    grows: {
      'style reads': 'The nearest place in a direction can be any Droppable.',
      'box reads': 'The same.',
      'elements visited': 'The same.',
    },
  },
  'a context menu by a key': {
    view: (size) => (
      <ContextMenu onContextMenu={() => {}}>
        <div>
          {target}
          {lines(size)}
        </div>
      </ContextMenu>
    ),
    event: press('Shift+F10'),
  },
  'a key stroke, a Tab and a click in a FormScope': {
    needs: ['minutes'],
    view: (size) => (
      <FormScope>
        <form>
          <input id="a" />
          {many(size / 2, (index) => (
            <>
              <input name={`text${index}`} />
              <input type="hidden" name={`hidden${index}`} />
            </>
          ))}
          <Box as="button" type="button" />
        </form>
      </FormScope>
    ),
    event: async () => (await keys.press('k', 'Tab'), mouse.tap(150, 150)),
  },
  'a pinch by a key': {
    view: (size) => (
      <Pinch>
        <Box id="a" tabIndex={0}>
          {lines(size)}
        </Box>
      </Pinch>
    ),
    event: press('-'),
  },
  'a scroll': {
    view: (size) => <Scroll>{list(lines(size))}</Scroll>,
    event: () => ($('list').scrollTop = 100),
  },
  'a shortcut': {
    view: (size) => (
      <Keyboard shortcuts={{ k() {} }}>
        <div>
          {target}
          {lines(size)}
        </div>
      </Keyboard>
    ),
    event: press('k'),
  },
  'a hotkey that every row declares': {
    view: (size) =>
      many(size, () => (
        <Hotkeys shortcuts={{ Escape() {} }}>
          <p />
        </Hotkeys>
      )),
    event: press('Escape'),
  },
  'Escape and a press outside a layer, beside a log': {
    view: (size) => (
      <>
        {logOf(size)}
        <Dismiss focusOutside>{target}</Dismiss>
      </>
    ),
    event: async () => (await keys.press('Escape'), mouse.tap(400, 400)),
  },
  'Tab in a modal, and its wrap': {
    view: (size) => (
      <>
        <main>
          {many(size, () => (
            <button />
          ))}
        </main>
        {modal}
      </>
    ),
    event: press('Tab', 'Tab'),
  },
  'a row added to a log behind a modal': {
    // Without React's links, the first sight of a new element costs a scan.
    needs: ['links'],
    view: (size) => (
      <>
        {logOf(size)}
        {modal}
      </>
    ),
    event: () => addHtml('<p>New</p>', $('log')),
  },
  'a toast added over a modal, beside a log': {
    // Without React's links, the first sight of a new element costs a scan.
    needs: ['links'],
    view: (size) => (
      <>
        {logOf(size)}
        {modal}
      </>
    ),
    event: () => addHtml(`<p id="toast" role="status" style="${placed(0, 400)}">Saved</p>`),
    before: () => $('toast')?.remove(),
  },
  'a move towards a large popup': {
    view: (size) => (
      <HoverIntent delay={0}>
        {target}
        {onBody(<Box at={[300, 100, 200, 400]}>{lines(size)}</Box>)}
      </HoverIntent>
    ),
    before: () => mouse.move(190, 150),
    event: () => mouse.move(260, 150, 4),
  },
  'an arrow, End and disabling in a list': {
    view: (size) => (
      <FocusGroup>
        <div>
          <button id="a" />
          {many(size, () => (
            <button />
          ))}
        </div>
      </FocusGroup>
    ),
    event: async () => (
      await keys.press('ArrowDown', 'End'),
      (document.activeElement.disabled = true)
    ),
  },
  'an arrow and Home where each item is a target': {
    view: (size) => (
      <FocusGroup>
        {many(size, () => (
          <button />
        ))}
        <button id="a" />
      </FocusGroup>
    ),
    event: press('ArrowUp', 'Home'),
  },
  'the arrows and a page key in a table': {
    view: (size) => (
      <FocusGroup orientation="table">
        <table>
          <tbody>
            {many(size / 10, (row) => (
              <tr>
                {many(10, (column) => (
                  <td id={row === 20 && !column ? 'a' : undefined} tabIndex={-1}>
                    x
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </FocusGroup>
    ),
    event: press('ArrowRight', 'ArrowDown', 'PageUp'),
  },
  'Tab between two inputs, among many groups': {
    view: (size) => (
      <>
        <input id="a" />
        <input />
        {many(size / 5, () => (
          <FocusGroup>
            <p>
              <button />
              <button />
            </p>
          </FocusGroup>
        ))}
      </>
    ),
    event: press('Tab', 'Tab', 'Tab'),
  },
  'Tab out of a group, and back in': {
    view: (size) => (
      <>
        <FocusGroup>
          <div>
            <button id="a" />
            {many(size, () => (
              <button />
            ))}
          </div>
        </FocusGroup>
        <input />
      </>
    ),
    event: press('Tab', 'Shift+Tab'),
  },
  'an arrow in a grid': {
    view: (size) => (
      <FocusGroup orientation="grid">
        <div>
          <button id="a" />
          {many(size, () => (
            <button />
          ))}
        </div>
      </FocusGroup>
    ),
    event: press('ArrowRight'),
    grows: {
      'style reads': 'A grid goes by layout.',
      'box reads': 'The same.',
      'elements visited': 'The same.',
    },
  },
  'an arrow in a combobox': {
    view: (size) => (
      <VirtualFocus>
        <input id="a" />
        <div role="listbox">
          {many(size, () => (
            <p role="option" />
          ))}
        </div>
      </VirtualFocus>
    ),
    before: press('ArrowDown'),
    event: press('ArrowDown', 'Enter'),
  },
  'focusItem, and typeahead in a VirtualFocus': {
    view: (size) => (
      <>
        <VirtualFocus typeahead>
          <button id="a" role="combobox" />
          <div role="listbox">
            {many(size, () => (
              <p role="option">Option</p>
            ))}
          </div>
        </VirtualFocus>
        <FocusGroup>
          <div id="group">
            {many(size, () => (
              <button />
            ))}
          </div>
        </FocusGroup>
      </>
    ),
    before: press('ArrowDown'),
    async event() {
      await keys.press('o');
      for (const to of ['next', 'previous']) focusItem($('a'), to);
      for (const to of ['last', 'previous', 2, 'next']) focusItem($('group'), to);
    },
  },
  'a release over an item with acceptRelease': {
    view: (size) =>
      many(size, () => (
        <Press acceptRelease>
          <button style={{ display: 'block', width: 300, height: 40 }} />
        </Press>
      )),
    event: () => mouse.drag([150, 150], [150, 250], 2),
  },
  'opening a modal': {
    view: (size, isAfter) => (
      <>
        <main>{lines(size)}</main>
        {isAfter && modal}
      </>
    ),
    grows: {
      'elements visited': 'No selector finds shadow roots, so it looks at each element once.',
    },
  },
  'opening many layers': {
    view: (size, isAfter) =>
      isAfter &&
      many(size / 10, () => (
        <Dismiss>
          <p role="menu" />
        </Dismiss>
      )),
    grows: {
      'style reads': 'Each layer is read once.',
      'box reads': 'The same.',
      'elements visited': 'The same.',
    },
  },
};

const SIZES = [500, 5000];

for (const [name, { needs = [], view, before, event, grows = {} }] of Object.entries(EVENTS)) {
  test(`Work: ${name}`, needs, async () => {
    const counts = [];
    // Strict Mode would render these pages twice.
    const root = createRoot($('app'));
    const show = (element) => flushSync(() => root.render(element));
    for (const size of SIZES) {
      await mouse.move(780, 20);
      show(null);
      show(view(size, false));
      $('a')?.focus();
      await wait(150);
      await before?.();
      counts.push(
        await countWork(async () => {
          await (event ? event() : show(view(size, true)));
          await wait(150);
        }),
      );
    }
    const [small, large] = counts;
    const growthOf = (kind) => {
      if (large[kind] <= small[kind]) return 'none';
      // A tenth more is allowed, since the element that the event is on may be left out of each count.
      return large[kind] <= (small[kind] * SIZES[1] * 1.1) / SIZES[0]
        ? 'linear'
        : 'more than linear';
    };
    const kinds = Object.keys(small);
    await expect(
      () => ({ counts, growth: kinds.map(growthOf), didWork: small['elements visited'] > 0 }),
      { counts, growth: kinds.map((kind) => (grows[kind] ? 'linear' : 'none')), didWork: true },
    );
  });
}
