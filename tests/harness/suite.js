// The case files of a folder, bundled into one script, and the browsers that play them side by side.
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { namedExamples } from '../../scripts/examples.js';
import { bundleWithMap } from './bundle.js';
import { engines } from './engines.js';
import { createFailureText } from './failures.js';
import { startPlayer } from './player.js';
import { hasHiddenLinks, mode, project, reactVersion, resolveSubject } from './react.js';

export const FOLDERS = { browser: 'tests/browser/cases', company: 'tests/company' };

const name = process.env.ENGINE ?? 'chromium';
const engine = engines[name];
if (!engine) throw new Error(`ENGINE is "${name}". Use ${Object.keys(engines).join(', ')}.`);

export const setting = `${name}, React ${reactVersion}, ${mode}${hasHiddenLinks ? ', links hidden' : ''}`;

/** A case spends most of its time waiting, so a core can serve more than one browser. */
export const browserCount = Number(
  process.env.BROWSERS ?? Math.min(8, Math.ceil(availableParallelism() * engine.perCore)),
);

export const filesIn = (folder) =>
  readdirSync(path.join(project, folder), { recursive: true })
    .filter((file) => file.endsWith('.jsx'))
    .map((file) => path.posix.join(folder, ...file.split(path.sep)))
    .sort();

/** Each file is evaluated on demand, so a page pays only for the file of its own case. */
async function bundleCases(files) {
  const loaders = files.map((file) => `'${file}': () => import('/${file}')`);
  const caseFiles = {
    name: 'case-files',
    resolveId: (id) => (id === 'virtual:case-files' ? `\0${id}` : undefined),
    load: (id) => (id === '\0virtual:case-files' ? `export default { ${loaders} };` : undefined),
  };
  const plugins = [resolveSubject, caseFiles, namedExamples()];
  const { code, map } = await bundleWithMap('tests/browser/page.js', {
    plugins,
    sourcemap: 'hidden',
  });
  return { script: code, describeFailure: createFailureText(map) };
}

/** Gives the cases of the files. `play` resolves to a case's failure, or to an empty string. */
export async function openSuite(files, { isShown = false } = {}) {
  const bundled = await bundleCases(files);
  const first = await startPlayer(engine, bundled, isShown);
  const players = [first];
  const idle = [first];
  const close = () => Promise.all(players.map((player) => player.close()));

  /** Callers keep at most `browserCount` of these in flight. */
  async function play(chosen) {
    let player = idle.pop();
    if (!player) {
      player = await startPlayer(engine, bundled, isShown);
      players.push(player);
    }
    try {
      return await player.play(chosen);
    } finally {
      idle.push(player);
    }
  }

  try {
    const listed = await first.list();
    const cases = listed.map(({ needs, missing, ...rest }) => ({
      ...rest,
      needs,
      skip: missing ?? needs.map((need) => engine.cannot[need]).find(Boolean),
    }));
    return { cases, play, close };
  } catch (error) {
    await close();
    throw error;
  }
}
