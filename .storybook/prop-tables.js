// Storybook's own docgen finds no props on a responder, and no arguments on a hook. This gives it the
// reference's: the table from the types, and the first example of each page.
import { existsSync } from 'node:fs';
import { pageOf, readApi } from '../scripts/api.js';
import { examplesIn } from '../scripts/examples.js';

const ID = 'virtual:prop-tables';

function readTables() {
  const api = readApi();
  const stateHooks = Object.keys(api).filter(
    (name) => /^use/.test(name) && !existsSync(pageOf(name)),
  );
  const rows = stateHooks.map((name) => ({
    name: `${name}()`,
    type: 'boolean',
    description: api[name].description,
  }));
  const StateHooks = {
    description:
      'Each takes no arguments, and observes the responders below the calling component.',
    rows,
  };
  const documented = Object.entries({ ...api, StateHooks }).filter(([name]) =>
    existsSync(pageOf(name)),
  );
  return Object.fromEntries(
    documented.map(([name, { description, rows: own }]) => [
      name,
      {
        description,
        rows: name === 'useShortcuts' ? api.ShortcutInfo.rows : own,
        example: examplesIn(pageOf(name))[0],
      },
    ]),
  );
}

export const propTables = {
  name: 'prop-tables',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(readTables())}` : undefined),
};
