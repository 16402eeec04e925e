// The import rules can fail. Each case adds one forbidden import to a copy of the source.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';

const FORBIDDEN = {
  'no-deep-import': ['responders/hover/Hover.ts', '../../services/input/contacts.js'],
  'no-import-between-responders': ['responders/swipe/Swipe.ts', '../press/kind.js'],
  'runtime-knows-no-responder': ['runtime/tracing.ts', '../responders/scroll/types.js'],
};

test('lint fails on a deep import, and on an import between responders', () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'imports-'));
  for (const name of ['src', 'package.json', '.dependency-cruiser.js']) {
    cpSync(name, path.join(cwd, name), { recursive: true });
  }
  symlinkSync(path.resolve('node_modules'), path.join(cwd, 'node_modules'));
  for (const [file, imported] of Object.values(FORBIDDEN)) {
    appendFileSync(path.join(cwd, 'src', file), `import '${imported}';\n`);
  }
  const { stdout, status } = spawnSync('node_modules/.bin/depcruise', ['src'], {
    cwd,
    encoding: 'utf8',
  });
  rmSync(cwd, { recursive: true });
  expect(status).toBeGreaterThan(0);
  for (const [rule, [file]] of Object.entries(FORBIDDEN))
    expect(stdout).toContain(`${rule}: src/${file}`);
});
