// Finds what responders have left behind.
import { trace } from 'react-responders/devtools';

/** The listeners on the window, the document and the body, from now on. */
export function followListeners() {
  const live = new Map();
  for (const [index, target] of [window, document, document.body].entries()) {
    for (const method of ['addEventListener', 'removeEventListener']) {
      target[method] = (type, listener, options) => {
        const key = `${index} ${type} ${!!(options?.capture ?? options === true)}`;
        if (!live.has(key)) live.set(key, new Set());
        live.get(key)[method === 'addEventListener' ? 'add' : 'delete'](listener);
        EventTarget.prototype[method].call(target, type, listener, options);
      };
    }
  }
  return () => [...live].filter(([, listeners]) => listeners.size).map(([key]) => key);
}

let stopTracing;

/** Lists what has started and not ended, and each end that had no start. */
export function followStarts() {
  const open = new Map();
  const strays = [];
  stopTracing?.();
  stopTracing = trace(({ kind, responder, handler, value }) => {
    const [, stem, step] = /^on(.*?)(Start|End|Enter|Leave|Change|Focus|Blur)$/.exec(handler) ?? [];
    // An active option's change is no boolean.
    if (kind !== 'emitted' || !step || stem === 'Active') return;
    const name = `${responder} ${stem}${step === 'Change' ? ' state' : ''}`;
    const starts = step === 'Change' ? value : /Start|Enter|Focus/.test(step);
    open.set(name, (open.get(name) ?? 0) + (starts ? 1 : -1));
    if (open.get(name) < 0) strays.push(`${name} ended twice`);
  });
  return () => [...strays, ...[...open.keys()].filter((name) => open.get(name))];
}
