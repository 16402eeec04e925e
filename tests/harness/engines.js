import { startChromium } from './chromium.js';
import { startFirefox, startWebKit } from './webdriver.js';

/** The one table of what each engine's driver cannot play. A case that needs one of these is skipped. */
export const engines = {
  chromium: { start: startChromium, cannot: {} },
  firefox: {
    start: startFirefox,
    cannot: {
      pen: 'its driver has no pen',
      touchScroll: 'a driven touch never scrolls',
      devtools: 'it has no DevTools protocol',
    },
  },
  webkit: {
    start: startWebKit,
    cannot: {
      touch: 'its driver turns a touch into a mouse',
      touchScroll: 'its driver turns a touch into a mouse',
      rightClick: 'a right click spoils the rest of the connection',
      deepTree: 'it draws nothing more than 512 elements deep',
      keyRepeat: 'a held key does not repeat',
      devtools: 'it has no DevTools protocol',
    },
  },
};
