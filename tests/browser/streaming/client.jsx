import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createGate, Page } from './Page.jsx';

window.gates = { early: createGate(true), late: createGate(true) };
window.hydrate = (options) =>
  void hydrateRoot(
    document,
    <StrictMode>
      <Page gates={window.gates} {...options} />
    </StrictMode>,
  );
