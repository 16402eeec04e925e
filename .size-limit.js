// Minified and gzipped, without React. docs/performance.md explains the figures.
const RESPONDERS =
  'Press, Pressable, Hover, HoverIntent, Focus, FocusWithin, FocusScope, FocusGroup, Dismiss, ModalScope, ' +
  'InteractOutside, Keyboard, Drag, Swipe, Pinch, Scroll';
const HOOKS =
  'useEvent, usePress, useHover, useHoverIntent, useFocus, useFocusVisible, useFocusWithin, useDrag, ' +
  'usePinch, useHotkeys';

export default [
  ['Hover', 'Hover', 5400],
  ['Pressable', 'Pressable', 12_800],
  ['Every responder and hook', `${RESPONDERS}, ${HOOKS}`, 38_000],
].map(([name, imports, bytes]) => ({
  name,
  limit: `${bytes} B`,
  path: 'dist/esm/index.js',
  import: `{ ${imports} }`,
  gzip: true,
  ignore: ['react', 'react-dom'],
}));
