// In plain Node, `import` and `require` give the very same values, for every entry point.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { exports } = require('react-responders/package.json');

for (const entry of Object.keys(exports).filter((name) => !name.endsWith('.json'))) {
  const id = `react-responders${entry.slice(1)}`;
  const [imported, required] = [await import(id), require(id)];
  assert.notDeepEqual(Object.keys(imported), []);
  assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
  for (const name of Object.keys(imported))
    assert.ok(imported[name] === required[name], `${id} has two of ${name}.`);
}
