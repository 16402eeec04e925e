// Input that no browser's driver can send: it needs a window manager, or the X server's own keyboard.
import { SCREEN } from '../harness/desktop.js';
import { until } from '../harness/until.js';

/** Beside the browser's window. */
const OUTSIDE = [SCREEN.width - 10, SCREEN.height - 10];

/** Moves the mouse to the middle of the box, on the screen, and gives that place. */
async function pointAtBox({ page, xdotool, expectPage }) {
  const at = await page.evaluate(() => {
    const { left, top, width, height } = document.getElementById('box').getBoundingClientRect();
    const x = window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2;
    const y = window.mozInnerScreenY ?? screenY + outerHeight - innerHeight;
    return [x + left + width / 2, y + top + height / 2].map(Math.round);
  });
  await xdotool('mousemove', at[0] - 1, at[1], 'mousemove', ...at);
  await expectPage(() => document.getElementById('box').matches(':hover'), true);
  return at;
}

async function startDrag(user) {
  await user.show('DraggedBox');
  const [x, y] = await pointAtBox(user);
  await user.xdotool('mousedown', 1, 'mousemove', x + 30, y);
  await user.expectLog('start');
}

/** Gives another program's window the focus while `work` runs. */
async function inOtherWindow({ desktop, xdotool, expectPage }, work) {
  const browser = await xdotool('getactivewindow');
  const other = desktop.start('xmessage', '-geometry', '-0-0', '-title', 'Other', 'Another window');
  try {
    const id = await xdotool('search', '--sync', '--onlyvisible', '--name', '^Other$');
    await xdotool('windowactivate', '--sync', id);
    await expectPage(() => document.hasFocus(), false);
    await work();
  } finally {
    await other.stop();
    await xdotool('windowactivate', '--sync', browser);
    await expectPage(() => document.hasFocus(), true);
  }
}

/** A click that works shows that nothing was left under way, and that no other event came before it. */
async function expectPressAfter(user, ...before) {
  await pointAtBox(user);
  await user.xdotool('click', 1);
  await user.expectLog(...before, 'pressed true', 'pressed false', 'press');
}

/** Holds a key until the page has seen it repeat. */
async function holdUntilRepeats({ page, xdotool, expectPage }, key) {
  await page.evaluate(() => {
    window.repeats = 0;
    window.onkeydown = ({ repeat }) => void (window.repeats += repeat);
  });
  await xdotool('keydown', key);
  await expectPage(() => window.repeats > 2, true).finally(() => xdotool('keyup', key));
}

/** X's codes for keys, named by what a US keyboard prints on them. */
const KEY = { 1: 10, 0: 19, minus: 20, q: 24, w: 25, y: 29, a: 38, z: 52, m: 58, 7: 16 };
const [CTRL, SHIFT, ALT_GR] = [37, 50, 108];

/** Switches the layout, and waits until the browser has it: until the US keyboard's Y and Q type these letters. */
async function switchLayout({ desktop, page, xdotool }, layout, letters) {
  await desktop.run('setxkbmap', layout);
  await page.evaluate(() => {
    window.typed = '';
    window.onkeyup = ({ key }) => void (window.typed += key);
  });
  async function hasLayout() {
    await xdotool('key', KEY.y, KEY.q);
    return page.evaluate((end) => window.typed.endsWith(end), letters);
  }
  await until(hasLayout, () => `The browser did not get the layout "${layout}".`);
}

/** Each stroke is the codes of its keys, and then the shortcut that it means. */
const underLayout = (layout, letters, strokes) => async (user) => {
  await user.show('Shortcuts');
  await user.expectPage(() => document.activeElement.id, 'box');
  try {
    await switchLayout(user, layout, letters);
    for (const stroke of strokes) await user.xdotool('key', stroke.slice(0, -1).join('+'));
    await user.expectLog(...strokes.map((stroke) => stroke.at(-1)));
  } finally {
    await switchLayout(user, 'us', 'yq');
  }
};

export const cases = {
  async 'switching windows cancels a press by the mouse'(user) {
    await user.show('PressedBox');
    await pointAtBox(user);
    await user.xdotool('mousedown', 1);
    await user.expectLog('pressed true');
    await inOtherWindow(user, async () => {
      await user
        .expectLog('pressed true', 'pressed false')
        .finally(() => user.xdotool('mouseup', 1));
    });
    await expectPressAfter(user, 'pressed true', 'pressed false');
  },

  async 'switching windows cancels a press by Space'(user) {
    await user.show('PressedBox');
    await user.page.evaluate(() => document.getElementById('box').focus());
    await user.xdotool('keydown', 'space');
    await user.expectLog('pressed true');
    await inOtherWindow(user, () => user.xdotool('keyup', 'space'));
    await expectPressAfter(user, 'pressed true', 'pressed false');
  },

  async 'switching windows cancels a drag'(user) {
    await startDrag(user);
    await inOtherWindow(user, () =>
      user.expectLog('start', 'canceled').finally(() => user.xdotool('mouseup', 1)),
    );
  },

  async 'a release outside the window ends a press, and does not press'(user) {
    await user.show('PressedBox');
    await pointAtBox(user);
    await user.xdotool('mousedown', 1, 'mousemove', ...OUTSIDE, 'mouseup', 1);
    await expectPressAfter(user, 'pressed true', 'pressed false');
  },

  async 'a release outside the window completes a drag'(user) {
    await startDrag(user);
    await user.xdotool('mousemove', ...OUTSIDE, 'mouseup', 1);
    await user.expectLog('start', 'end');
  },

  async 'a key that repeats presses once'(user) {
    for (const key of ['Return', 'space']) {
      await user.show('PressedBox');
      await user.page.evaluate(() => document.getElementById('box').focus());
      await holdUntilRepeats(user, key);
      await user.expectLog('pressed true', 'pressed false', 'press');
    }
  },

  'shortcuts follow the French layout': underLayout('fr', 'ya', [
    [CTRL, KEY.w, 'Ctrl+Z'],
    [CTRL, KEY.q, 'Ctrl+A'],
    [CTRL, SHIFT, KEY[1], 'Ctrl+1'],
    [SHIFT, KEY.m, '?'],
    [ALT_GR, KEY[0], '@'],
  ]),

  'shortcuts follow the German layout': underLayout('de', 'zq', [
    [CTRL, KEY.y, 'Ctrl+Z'],
    [CTRL, KEY.z, 'Ctrl+Y'],
    [SHIFT, KEY.minus, '?'],
    [ALT_GR, KEY.q, '@'],
  ]),

  'shortcuts go by the Latin letters under the Russian layout': underLayout('ru', 'нй', [
    [CTRL, KEY.z, 'Ctrl+Z'],
    [CTRL, KEY.a, 'Ctrl+A'],
    [SHIFT, KEY[7], '?'],
  ]),
};
