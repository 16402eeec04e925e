// Whatever is exported is permanent. Add to these lists with care, and never take from them.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const EXPORTS = {
  '': {
    values:
      'ActiveListener Drag EventInjector Focus FocusScope FocusWithin Hover InteractOutside Keyboard PassiveListener ' +
      'Press ReplayScript Scroll Swipe TargetedInjector createResponder useDrag useEvent useFocus useFocusVisible ' +
      'useFocusWithin useGlobalEvent useHotkeys useHover usePress',
    types:
      'DragGestureEvent DragProps EventData EventInjectorProps FocusChangeEvent FocusProps FocusScopeProps ' +
      'FocusWithinProps GlobalEventOptions GlobalTarget HotkeyOptions HoverEvent HoverProps InteractOutsideEvent ' +
      'InteractOutsideProps Interaction KeyEvent KeyboardProps Offsets PointerType PressEvent PressProps ' +
      'ReplayScriptProps Responder ResponderContext ResponderDefinition ResponderEvent ResponderProps ScrollEvent ' +
      'ScrollProps Shortcuts SwipeEvent SwipeProps TargetedInjectorProps',
  },
  '/testing': {
    values: 'doublePress drag hover longPress press swipe unhover',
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
