// Fails if files of src import each other in a circle. Type imports count too.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
  path.resolve('tsconfig.json'),
  undefined,
  {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  },
);

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const resolved = importedFiles.map(
    ({ fileName }) =>
      ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName,
  );
  return new Set(resolved.filter((imported) => fileNames.includes(imported)));
}

const cycles = [];
const finished = new Set();

function visit(file, trail) {
  if (finished.has(file)) return;
  if (trail.includes(file)) {
    cycles.push([...trail.slice(trail.indexOf(file)), file]);
    return;
  }
  for (const imported of importsOf(file)) visit(imported, [...trail, file]);
  finished.add(file);
}

for (const file of fileNames) visit(file, []);
for (const cycle of cycles) console.log(cycle.map((file) => path.relative('.', file)).join(' → '));
console.log(`${cycles.length} circles of imports among ${fileNames.length} files.`);
process.exitCode = cycles.length || !fileNames.length ? 1 : 0;
