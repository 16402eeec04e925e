// Minified and gzipped, with `tabbable` and without React. docs/performance.md explains the figures.
const BUTTON = 'Press, Hover, Focus, useEvent, usePress, useHover, useFocusVisible';

export default Object.entries({
  Hover: '4100 B',
  Press: '7600 B',
  [BUTTON]: '9550 B',
  [`${BUTTON}, FocusScope`]: '14600 B',
}).map(([name, limit]) => ({
  name,
  limit,
  path: 'dist/esm/index.js',
  import: `{ ${name} }`,
  gzip: true,
  ignore: ['react', 'react-dom'],
}));
