// Minified and gzipped, without React. docs/performance.md explains the figures.
const RESPONDERS =
  'Press, Pressable, Hover, HoverIntent, Focus, FocusWithin, FocusScope, FocusGroup, Dismiss, ModalScope, ' +
  'InteractOutside, Keyboard, Drag, Swipe, Pinch, Scroll';
const HOOKS =
  'useEvent, usePress, useHover, useHoverIntent, useFocus, useFocusVisible, useFocusWithin, useDrag, ' +
  'usePinch, useHotkeys';

export default [
  ['Hover', 'Hover', 4800],
  ['Pressable', 'Pressable', 11_000],
  ['Every responder and hook', `${RESPONDERS}, ${HOOKS}`, 30_000],
].map(([name, imports, bytes]) => ({
  name,
  limit: `${bytes} B`,
  path: 'dist/esm/index.js',
  import: `{ ${imports} }`,
  gzip: true,
  ignore: ['react', 'react-dom'],
}));
