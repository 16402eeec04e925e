// The page's script. One page shows each scene in turn, in a new root: Orca follows that more surely than a load.
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import look from '../../stories/look/index.css?inline';
import { log } from './log.js';
import * as input from './input/scenes.jsx';
import * as speech from './speech/scenes.jsx';
import { startTimers, stopTimers } from './timers.js';

const scenes = { ...input, ...speech };
const errors = [];
let root;

window.addEventListener('error', ({ message }) => errors.push(message));
window.addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
console.error = (...parts) => errors.push(parts.join(' '));
// The recipes' own sheets are given at the end of the bundle.
queueMicrotask(() => {
  document.head.appendChild(document.createElement('style')).textContent =
    look + globalThis.importedCss;
});

function show(name) {
  root?.unmount();
  log.length = 0;
  // The caret of the last scene's field would lead Orca astray.
  getSelection().removeAllRanges();
  const Scene = scenes[name];
  root = createRoot(document.getElementById('app'));
  flushSync(() =>
    root.render(
      <StrictMode>
        <Scene />
      </StrictMode>,
    ),
  );
}

window.stage = { show, log, errors, stopTimers, startTimers };
