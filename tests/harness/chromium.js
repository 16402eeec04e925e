// Real input in Chromium, through the DevTools protocol, which alone can cancel a touch or hover a pen.
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findChrome, isRoot } from './browsers.js';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** Work that no test needs, and that would double the cost of loading a page. */
const LEAN = [
  '--disable-gpu',
  '--disable-features=BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,' +
    'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton',
];

export const launchLeanChromium = (options, args = []) =>
  launchChromium([...LEAN, ...args], options);

export async function launchChromium(args = [], options = {}) {
  return puppeteer.launch({
    executablePath: await findChrome(),
    args: [...QUIET, ...(isRoot ? ['--no-sandbox'] : []), ...args],
    // Tests need scrollbars that take up room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    defaultViewport: { width: 800, height: 600 },
    ...options,
  });
}

const FRAME_MS = 16;

/** Presses, follows the path and releases. The events are stamped a frame apart, whenever they arrive. */
async function flick(session, device, path) {
  const began = Date.now();
  const steps = [
    ['touchStart', 'mousePressed', path[0]],
    ...path.slice(1).map((at) => ['touchMove', 'mouseMoved', at]),
    ['touchEnd', 'mouseReleased', path.at(-1)],
  ];
  for (const [index, [touchType, type, at]] of steps.entries()) {
    const due = began + index * FRAME_MS;
    await sleep(Math.max(0, due - Date.now()));
    const timestamp = due / 1000;
    if (device === 'touch') {
      await session.send('Input.dispatchTouchEvent', {
        type: touchType,
        touchPoints: [{ ...at, id: 0 }],
        timestamp,
      });
    } else {
      const buttons = type === 'mouseReleased' ? 0 : 1;
      const clickCount = type === 'mouseMoved' ? 0 : 1;
      const state = {
        button: 'left',
        buttons,
        clickCount,
        force: buttons / 2,
        pointerType: device,
      };
      await session.send('Input.dispatchMouseEvent', { type, ...at, ...state, timestamp });
    }
  }
}

/** Its events are stamped a few frames apart, whenever they arrive. */
async function doubleClick(session, at) {
  const began = Date.now();
  for (const [index, type] of ['Pressed', 'Released', 'Pressed', 'Released'].entries()) {
    const due = began + index * 3 * FRAME_MS;
    await sleep(Math.max(0, due - Date.now()));
    const state = {
      button: 'left',
      clickCount: index < 2 ? 1 : 2,
      force: type === 'Pressed' ? 0.5 : 0,
      timestamp: due / 1000,
    };
    await session.send('Input.dispatchMouseEvent', { type: `mouse${type}`, ...at, ...state });
  }
}

/** The input of one page, as `{ pointer, flick, doubleClick, fingers, key, wheel, dragFiles, cdp }`. */
export async function inputFor(page) {
  const session = await page.createCDPSession();
  const fingers = new Map();
  let pen = { x: 0, y: 0, buttons: 0 };

  function touch(action, { x, y, id }) {
    const lifted = fingers.get(id);
    if (action === 'up') fingers.delete(id);
    else if (action === 'cancel') fingers.clear();
    else fingers.set(id, { x, y, id });
    const type = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' }[
      action
    ];
    return session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: action === 'up' ? [lifted] : [...fingers.values()],
    });
  }

  function movePen(action, { x = pen.x, y = pen.y, count = 1 }) {
    pen = { x, y, buttons: action === 'move' ? pen.buttons : +(action === 'down') };
    const type = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' }[action];
    const button = action === 'move' && !pen.buttons ? 'none' : 'left';
    return session.send('Input.dispatchMouseEvent', {
      type,
      ...pen,
      button,
      clickCount: action === 'move' ? 0 : count,
      force: pen.buttons / 2,
      pointerType: 'pen',
    });
  }

  return {
    pointer(device, action, at) {
      if (device === 'touch') return touch(action, at);
      if (device === 'pen') return movePen(action, at);
      if (action === 'move') return page.mouse.move(at.x, at.y);
      return page.mouse[action]({
        button: ['left', 'middle', 'right'][at.button ?? 0],
        clickCount: at.count ?? 1,
      });
    },
    flick: (device, path) => flick(session, device, path),
    doubleClick: (at) => doubleClick(session, at),
    fingers(points) {
      for (const point of points) {
        if (!fingers.has(point.id)) throw new Error(`Finger ${point.id + 1} is not down.`);
        fingers.set(point.id, point);
      }
      const touchPoints = [...fingers.values()];
      return session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
    },
    key: (action, key) => page.keyboard[action](key === ' ' ? 'Space' : key),
    wheel: ({ deltaX, deltaY }) => page.mouse.wheel({ deltaX, deltaY }),
    dragFiles(type, at, names) {
      const files = names.map((name) => resolve(name));
      const data = { items: [], files, dragOperationsMask: 1 };
      return session.send('Input.dispatchDragEvent', { type, ...at, data });
    },
    cdp: (method, parameters) => session.send(method, parameters),
  };
}

export async function startChromium({ isShown }) {
  const browser = await launchLeanChromium({ networkEnabled: false, headless: !isShown });
  const [blank] = await browser.pages();
  let page;
  let hadTwoFingers = false;
  let hadPopup = false;
  const driver = {
    async open(url) {
      // After two fingers, a tab ignores the first touch on its next page.
      // A popup that was left open could keep the focus.
      if (hadTwoFingers || hadPopup) await driver.reset();
      if (!page) {
        page = await browser.newPage();
        // While this domain is on, V8 records deep stacks, and React's development build is three times
        // slower. Puppeteer has no public switch for it, so its version is pinned.
        await page._client().send('Runtime.disable');
        // A case may end with a form that asks before the page is left.
        page.on('dialog', (dialog) => dialog.accept());
        page.on('popup', () => (hadPopup = true));
        const input = await inputFor(page);
        const pointer = (device, action, at) => {
          hadTwoFingers ||= at.id > 0;
          return input.pointer(device, action, at);
        };
        Object.assign(driver, input, { pointer });
      }
      await page.goto(url);
    },
    /** A case can leave a button, a finger or a key down. */
    async reset() {
      for (const open of await browser.pages()) {
        // A popup that its case has closed may still be listed.
        if (open !== blank)
          await open.close().catch((error) => {
            if (!/No target with given id/.test(error.message)) throw error;
          });
      }
      hadPopup = false;
      page = undefined;
      hadTwoFingers = false;
    },
    close: () => browser.close(),
  };
  return driver;
}
