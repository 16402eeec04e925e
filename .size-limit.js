// Minified and gzipped, without React. docs/internals/performance.md explains the figures.
export default [
  ['Hover', '{ Hover }', 5600],
  ['Pressable', '{ Pressable }', 15_100],
  ['Pressable, Draggable and Droppable', '{ Pressable, Draggable, Droppable }', 28_900],
  ['Every export', '*', 70_500],
].map(([name, imports, bytes]) => ({
  name,
  limit: `${bytes} B`,
  path: 'dist/esm/index.js',
  import: imports,
  gzip: true,
  ignore: ['react', 'react-dom'],
}));
