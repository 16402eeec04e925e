import { evaluate, refresh } from './refresh-runtime.js';
import { act, screen } from '@testing-library/react';
import * as React from 'react';
import * as library from 'react-responders';
import * as tracker from 'react-responders/tracker';
import { expect, test } from 'vitest';
import { click, heard, pointer, render, say } from './helpers.jsx';

/** Renders the `App` of `source('old')`. Returns a function that saves `source('new')` over it. */
function mount(source, more) {
  const id = expect.getState().currentTestName;
  const scope = { ...library, ...tracker, ...more, say };
  for (const name of ['createElement', 'forwardRef', 'memo', 'useState']) scope[name] = React[name];
  const App = evaluate(id, source('old'), scope);
  render(<App />);
  return () => {
    evaluate(id, source('new'), scope);
    act(() => {
      refresh();
    });
  };
}

const button = () => screen.getByRole('button');

function createModel() {
  const model = { x: 0 };
  const read = () => {
    tracker.observeRead(model, 'x');
    return model.x;
  };
  const write = (x) =>
    act(() => {
      model.x = x;
      tracker.observeWrite(model, 'x');
    });
  return { read, write };
}

const counter = (word, moreHooks = '') => `{
  ${moreHooks}
  const [clicks, setClicks] = useState(0);
  const onClick = () => setClicks(clicks + 1);
  return createElement('button', { onClick }, ['${word}', clicks, read()].join(' '));
}`;

const INLINE = {
  'an arrow function': (body) => `const App = tracked(() => ${body});`,
  'a named function': (body) => `const App = tracked(function View() ${body});`,
  memo: (body) => `const App = tracked(memo(() => ${body}));`,
  forwardRef: (body) => `const App = tracked(forwardRef((props, ref) => ${body}));`,
};

const FORMS = {
  ...INLINE,
  'a function declared apart': (body) => `function View() ${body}\nconst App = tracked(View);`,
};

test.each(Object.keys(FORMS))('tracked, around %s, shows an edit and keeps its state', (form) => {
  const { read, write } = createModel();
  const edit = mount((word) => FORMS[form](counter(word)), { read });
  click(button());
  edit();
  expect(button().textContent).toBe('new 1 0');
  write(5);
  expect(button().textContent).toBe('new 1 5');
});

test.each(Object.keys(INLINE))('tracked, around %s, starts afresh when a hook is added', (form) => {
  const { read, write } = createModel();
  const source = (word) => FORMS[form](counter(word, word === 'new' ? 'useState();' : ''));
  const edit = mount(source, { read });
  click(button());
  edit();
  write(5);
  expect(button().textContent).toBe('new 0 5');
});

test('useEvent hears with its edited handler, once', () => {
  const edit = mount(
    (word) => `function App() {
      useEvent(Press, { onPress: say('${word}') });
      return createElement(Press, null, createElement('button'));
    }`,
  );
  click(button());
  edit();
  click(button());
  expect(heard()).toEqual(['old', 'new']);
});

test('useHover keeps its value through an edit, and goes on following the pointer', () => {
  const edit = mount(
    (word) => `function App() {
      return createElement(Hover, null, createElement('button', null, '${word} ' + useHover()));
    }`,
  );
  pointer('pointerover', button());
  expect(button().textContent).toBe('old true');
  edit();
  expect(button().textContent).toBe('new true');
  pointer('pointerout', button(), { relatedTarget: document.body });
  pointer('pointerover', document.body);
  expect(button().textContent).toBe('new false');
});

const tap = (word) => `const Tap = createResponder({
  displayName: 'Tap',
  on: {
    click(event, context, target) {
      say('${word} definition')();
      context.emit('onTap', context.describe(event, target));
    },
  },
});`;

test('an edited custom responder replaces the old one, for its handler and its observer', () => {
  const edit = mount(
    (word) => `${tap(word)}
    function App() {
      useEvent(Tap, { onTap: say('${word} observer') });
      return createElement(Tap, { onTap: say('${word} handler') }, createElement('button'));
    }`,
  );
  click(button());
  expect(heard()).toEqual(['old definition', 'old handler', 'old observer']);
  edit();
  click(button());
  expect(heard()).toEqual(['new definition', 'new handler', 'new observer']);
});

test('a custom responder that was edited alone is still heard by an observer in another module', () => {
  // The last line registers it, as a dev server registers each component that a module exports.
  const save = (word) =>
    evaluate('tap', `${tap(word)}\nconst App = Tap;\n$RefreshReg$(Tap, 'export');`, {
      ...library,
      say,
    });
  const Tap = save('old');
  function Observer() {
    library.useEvent(Tap, { onTap: say('observer') });
    return (
      <Tap onTap={say('handler')}>
        <button />
      </Tap>
    );
  }
  render(<Observer />);
  // A module that exports only components is swapped without running its importers again.
  save('new');
  act(() => {
    refresh();
  });
  click(button());
  expect(heard()).toEqual(['new definition', 'handler', 'observer']);
});
