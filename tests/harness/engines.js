import { findChrome, findFirefox, findWebKit } from './browsers.js';
import { startChromium } from './chromium.js';
import { startFirefox, startWebKit } from './webdriver.js';

/**
 * `perCore` is how many browsers run side by side for each core. `cannot` is the one table of what a
 * driver cannot play: a case that needs one of these is skipped.
 */
export const engines = {
  chromium: { find: findChrome, start: startChromium, perCore: 2.5, cannot: {} },
  firefox: {
    find: findFirefox,
    start: startFirefox,
    perCore: 1,
    cannot: {
      newOrders: 'it has neither reading-flow nor focusgroup',
      fingers: 'its driver moves one finger at a time',
      editContext: 'it has no EditContext',
      baseSelect: 'it has no customizable select',
      picker: "its driver's keys do not reach an open picker",
      pen: 'its driver has no pen',
      popup: 'a popup window would keep the focus from later cases',
      touchScroll: 'a driven touch never scrolls',
      devtools: 'it has no DevTools protocol',
    },
  },
  webkit: {
    find: findWebKit,
    start: startWebKit,
    perCore: 1.5,
    cannot: {
      newOrders: 'it has neither reading-flow nor focusgroup',
      fingers: 'its driver turns a touch into a mouse',
      touch: 'its driver turns a touch into a mouse',
      touchScroll: 'its driver turns a touch into a mouse',
      popup: 'a popup window would keep the focus from later cases',
      editContext: 'it has no EditContext',
      baseSelect: 'it has no customizable select',
      picker: "its driver's keys do not reach an open picker",
      rightClick: 'a right click spoils the rest of the connection',
      closeWatcher: 'it has no CloseWatcher',
      deepTree: 'it draws nothing more than 512 elements deep',
      metaKey: 'its driver sends Meta with the name Alt',
      chordWheel: 'its driver sends a wheel without the keys that are held',
      pageWheel: "its driver's wheel does not scroll the page itself",
      preventedPen: "its driver's pen sends no release once its pointerdown is prevented",
      keyRepeat: 'a held key does not repeat',
      devtools: 'it has no DevTools protocol',
    },
  },
};
