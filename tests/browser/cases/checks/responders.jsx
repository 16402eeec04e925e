// Every exported responder, with props that make it do as much as it can.
import * as library from 'react-responders';

const OTHER_COMPONENTS = /Injector|Listener|ReplayScript/;

const nothing = () => {};

const PROPS = {
  ContextMenu: {},
  Dismiss: { focusOutside: true, scroll: true, back: true },
  Drag: {},
  Draggable: { data: 1, delayTouch: 20 },
  Droppable: { positions: ['before', 'on', 'after'], accept: () => true, files: true },
  Focus: {},
  FocusGroup: { wrap: true, typeahead: true },
  FocusScope: { contain: true, autoFocus: true, restoreFocus: true },
  FocusWithin: {},
  FormScope: { warnOnUnload: true, rows: true },
  Hover: { delayHoverEnd: 20 },
  HoverIntent: { delay: 0 },
  InteractOutside: {},
  Keyboard: { shortcuts: { a: { run: nothing, onKeyUp: nothing }, Escape: nothing } },
  ModalScope: {},
  Pinch: {},
  Press: { hitSlop: 10, delayLongPress: 40, delayPressEnd: 20, onDoublePress: nothing },
  Pressable: { acceptRelease: true },
  Scroll: {},
  Swipe: {},
  VirtualFocus: { autoActivate: true, typeahead: true },
};

export const RESPONDERS = Object.keys(library)
  .filter((name) => /^[A-Z]/.test(name) && !OTHER_COMPONENTS.test(name))
  .sort();

for (const name of RESPONDERS) {
  if (!PROPS[name]) throw new Error(`${name} is exported, so the checks need props for it.`);
}

export function wrapIn(name, children, more) {
  const Responder = library[name];
  return (
    <Responder {...PROPS[name]} {...more}>
      {children}
    </Responder>
  );
}
