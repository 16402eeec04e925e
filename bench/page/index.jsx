// The measurements, as the page runs them. The runner calls them through `window.bench`.
import { buttonMeasures } from './buttons.jsx';
import { dragMeasures } from './drag.jsx';
import { focusMeasures } from './focus.jsx';
import { keyMeasures } from './keys.js';
import { listMeasures } from './lists.jsx';
import { sortMeasures } from './sort.jsx';
import { frame, show } from './tools.js';

async function clear() {
  // Twice, since React keeps the last tree but one.
  for (const empty of [<i key="a" />, <i key="b" />]) show(empty);
  await frame();
}

window.bench = {
  clear,
  ...buttonMeasures,
  ...dragMeasures,
  ...focusMeasures,
  ...keyMeasures,
  ...listMeasures,
  ...sortMeasures,
};
