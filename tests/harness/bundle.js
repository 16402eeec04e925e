import { transformAsync } from '@babel/core';
import { build } from 'vite';
import { mode as defaultMode, project, resolveSubject } from './react.js';

/** Runs `*.compiled.jsx` through the React Compiler. */
const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(code, filename) {
    if (!filename.endsWith('.compiled.jsx')) return undefined;
    const plugins = [
      ['babel-plugin-react-compiler', { target: '18', panicThreshold: 'all_errors' }],
    ];
    return (await transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] } }))
      .code;
  },
};

/** Bundles a module, with React, into one script: for a page, or with `ssr` for Node. */
export const bundle = async (entry, options) => (await bundleWithMap(entry, options)).code;

/** Gives the script's `code`, and with `sourcemap` its `map`. The style sheets that it imports become `importedCss`. */
export async function bundleWithMap(
  entry,
  {
    mode = defaultMode,
    ssr = false,
    minify = false,
    sourcemap = false,
    plugins = [resolveSubject],
  } = {},
) {
  const result = await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    plugins: [...plugins, reactCompiler],
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      'process.env.SEED': JSON.stringify(process.env.SEED ?? '1'),
      'process.env.LINKS': JSON.stringify(process.env.LINKS ?? ''),
      'process.env.PAIRS': JSON.stringify(process.env.PAIRS ?? ''),
      'process.env.RUNS': JSON.stringify(process.env.RUNS ?? ''),
    },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    ssr: { noExternal: true },
    build: {
      write: false,
      minify,
      sourcemap,
      ssr,
      lib: { entry, name: 'bundled', formats: [ssr ? 'cjs' : 'iife'] },
    },
  });
  const [script, ...assets] = [result].flat()[0].output;
  const css = assets.find(({ fileName }) => fileName.endsWith('.css'))?.source;
  const code = css
    ? `${script.code}\nglobalThis.importedCss = ${JSON.stringify(css)};`
    : script.code;
  return { code, map: script.map };
}
