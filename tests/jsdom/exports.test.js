// Whatever is exported is permanent. Add to these lists with care, and never take from them.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const EXPORTS = {
  '': {
    values:
      'ActiveListener ContextMenu Dismiss Drag Draggable Droppable EventInjector Focus FocusGroup FocusScope FocusWithin FormScope Hover ' +
      'HoverIntent InteractOutside Keyboard ModalScope PassiveListener Pinch Press Pressable ' +
      'ReplayScript Scroll Swipe TargetedInjector VirtualFocus claimKey createResponder focusItem formatShortcut useDrag useDropOver useEvent ' +
      'useFocus useFocusVisible useFocusWithin useFormDirty useGlobalEvent useHotkeys useHover ' +
      'useHoverIntent usePinch usePress useShortcuts',
    types:
      'ActiveChangeEvent ContextMenuEvent ContextMenuProps ' +
      'DismissEvent DismissProps DragAnnouncement DragGestureEvent DragProps ' +
      'DraggableEndEvent DraggableEvent DraggableProps DropEvent DropPosition DropRejectEvent DroppableProps EditEvent ElementRef EventData EventInjectorProps Exclusions ' +
      'FocusChangeEvent FocusGroupProps FocusMoveEvent FocusProps FocusScopeProps ' +
      'FocusWithinProps FormScopeProps FormatShortcutOptions ' +
      'GlobalEventOptions GlobalTarget HotkeyOptions HoverEvent ' +
      'HoverIntentEvent HoverIntentProps HoverProps InteractOutsideEvent InteractOutsideProps ' +
      'Interaction KeyEvent KeyboardProps ModalScopeProps Offsets PinchEvent PinchProps ' +
      'PointerType PressEvent PressProps PressableProps ReplayScriptProps Responder ' +
      'ResponderContext ResponderDefinition ResponderEvent ResponderProps RevealEvent ScrollEvent ' +
      'ScrollProps Shortcut ShortcutInfo ShortcutMap Shortcuts SwipeEvent SwipeProps TargetedInjectorProps VirtualFocusProps',
  },
  '/testing': {
    values: 'contextMenu doublePress drag dropFiles hover longPress pinch press swipe unhover',
    types: 'GestureOptions',
  },
  '/devtools': {
    values: 'Inspector respondersAt trace',
    types: 'ObserverInfo ResponderInfo TraceEntry',
  },
  '/tracker': { values: 'observeRead observeWrite tracked', types: '' },
};

function exportedNames(file) {
  const program = ts.createProgram([file], { noResolve: true, noLib: true });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name);
}

test.each(Object.entries(EXPORTS))(
  'react-responders%s exports what it always has',
  async (entry, { values, types }) => {
    const loaded = Object.keys(
      await import(/* @vite-ignore */ `${process.cwd()}/src${entry}/index.ts`),
    ).sort();
    expect(loaded.join(' ')).toBe(values);
    expect(
      exportedNames(`src${entry}/index.ts`)
        .filter((name) => !loaded.includes(name))
        .sort()
        .join(' '),
    ).toBe(types);
  },
);

test('the package has these entry points and no others', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(Object.keys(exports)).toEqual([
    ...Object.keys(EXPORTS).map((entry) => `.${entry}`),
    './package.json',
  ]);
});
