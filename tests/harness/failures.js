// Turns a case's failures into text, with the lines of the source in place of the bundle's.
import { SourceMap } from 'node:module';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { project } from './react.js';

/** The lines of the harness and of other packages say nothing about a failure. */
const NOISE = /node_modules|tests\/browser\/(kit\.jsx|page\.js|input\.js)|^\0/;

/** `map` is the source map of the page's script. The result is empty for a case that passed. */
export function createFailureText(map) {
  let sourceMap;

  function placesIn(stack = '') {
    sourceMap ??= new SourceMap(JSON.parse(JSON.stringify(map)));
    const places = [...stack.matchAll(/cases\.js:(\d+):(\d+)/g)].flatMap(([, line, column]) => {
      const { originalSource, originalLine, originalColumn } = sourceMap.findEntry(
        line - 1,
        column - 1,
      );
      const file =
        originalSource && path.relative(project, path.resolve(project, 'dist', originalSource));
      return !file || NOISE.test(file) ? [] : `${file}:${originalLine + 1}:${originalColumn + 1}`;
    });
    return [...new Set(places)];
  }

  return ({ failures, written }, file) => {
    if (!failures.length) return '';
    const lines = failures.flatMap(({ message, stack }) => [
      stripVTControlCharacters(message),
      ...placesIn(stack).map((place) => `    at ${place}`),
    ]);
    const place = placesIn(written).find((one) => one.startsWith(file));
    return [...lines, ...(place ? [`The case is written at ${place}`] : [])].join('\n');
  };
}
