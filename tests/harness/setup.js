import { findChrome } from './browsers.js';

/** Installs a browser, if one is needed, before any test's clock is running. */
export default async function setup() {
  await findChrome();
}
