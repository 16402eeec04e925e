import { findChrome } from './browsers.js';
import { engines } from './engines.js';

/** Installs the browsers, if they are needed, before any test's clock is running. */
export default async function setup() {
  await findChrome();
  await engines[process.env.ENGINE ?? 'chromium'].find();
}
