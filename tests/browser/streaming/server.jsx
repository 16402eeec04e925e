import { renderToPipeableStream } from 'react-dom/server';
import { createGate, Page } from './Page.jsx';

export { renderToStaticMarkup } from 'react-dom/server';
export { createElement } from 'react';
export { ReplayScript } from 'react-responders';

/** Streams the page. Returns a function that lets the late boundary go out. */
export function stream(response, options) {
  const gates = { early: createGate(false), late: createGate(true) };
  const { pipe } = renderToPipeableStream(<Page gates={gates} {...options} />, {
    nonce: 'secret',
    onShellReady: () => pipe(response),
  });
  return gates.late.open;
}
