// Minified and gzipped, without React. docs/internals/performance.md explains the figures.
export default [
  ['Hover', '{ Hover }', 6200],
  ['Pressable', '{ Pressable }', 16_500],
  ['Pressable and ModalScope', '{ Pressable, ModalScope }', 38_300],
  ['Pressable, Draggable and Droppable', '{ Pressable, Draggable, Droppable }', 40_400],
  ['Every export', '*', 95_500],
].map(([name, imports, bytes]) => ({
  name,
  limit: `${bytes} B`,
  path: 'dist/esm/index.js',
  import: imports,
  gzip: true,
  ignore: ['react', 'react-dom'],
}));
