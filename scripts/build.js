// Builds dist/esm for bundlers and dist/cjs for Node, each with its own declarations. dist/node lets
// Node `import` dist/cjs, so that `import` and `require` share one runtime.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'vite';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const declarations = ['--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'dist/types'];

rmSync('dist', { recursive: true, force: true });
const [esm] = await build({ logLevel: 'warn' });
execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });
for (const format of ['esm', 'cjs']) cpSync('dist/types', `dist/${format}`, { recursive: true });
rmSync('dist/types', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

for (const { fileName, exports } of esm.output.filter((chunk) => chunk.isEntry)) {
  const file = `dist/node/${fileName}`;
  const source = path.posix.relative(path.posix.dirname(file), `dist/cjs/${fileName}`);
  mkdirSync(path.dirname(file), { recursive: true });
  // By name, since `export *` would also pass on what Node adds to a CommonJS module.
  writeFileSync(file, `export { ${exports.join(', ')} } from '${source}';\n`);
}
