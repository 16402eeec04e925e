// Builds dist/esm and dist/cjs, each with its own declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const declarations = ['--noEmit', 'false', '--emitDeclarationOnly', '--outDir', 'dist/types'];

rmSync('dist', { recursive: true, force: true });
await build({ logLevel: 'warn' });
execFileSync(process.execPath, [tsc, ...declarations], { stdio: 'inherit' });
for (const format of ['esm', 'cjs']) cpSync('dist/types', `dist/${format}`, { recursive: true });
rmSync('dist/types', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
