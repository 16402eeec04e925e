// Tells a screen reader how to pick up the Draggable that has focus.
import { createService, type Service } from '../../runtime/index.js';
import { focusedInAnyWindow } from '../../services/input/index.js';
import { dragReporterRole } from '../drag/kind.js';
import { liftKeyName, liftsFrom } from './liftKey.js';
import type { DraggableProps } from './types.js';

const ID = 'react-responders-drag-hint';

function hintOf(props: DraggableProps): string | false | undefined {
  const key = !props.announce && liftKeyName(props);
  return props.hint ?? (key && `Press ${key} to pick up.`);
}

/** Adds text to an element's description. Returns a function that takes it away. */
function addDescription(element: Element, text: string): () => void {
  const page = element.ownerDocument;
  const root = element.getRootNode();
  const holder = Object.assign(page.createElement('div'), { id: ID, hidden: true });
  const otherIds = (): string =>
    element.getAttribute('aria-describedby')?.replace(ID, '').trim() ?? '';
  // `aria-describedby` would hide a description that the element has by other means.
  const own = otherIds()
    ? ''
    : (element.getAttribute('aria-description') ?? element.getAttribute('title'));
  holder.textContent = own ? `${own} ${text}` : text;
  (root === page ? page.body : (root as ShadowRoot)).append(holder);
  element.setAttribute('aria-describedby', `${otherIds()} ${ID}`.trim());
  return () => {
    holder.remove();
    if (otherIds()) element.setAttribute('aria-describedby', otherIds());
    else element.removeAttribute('aria-describedby');
  };
}

interface Hints {
  shown?: { element: Element; text: string; remove(): void } | undefined;
  /** Set while a look after a commit is due. */
  isDue?: boolean;
}

function showHintOn(hints: Hints, element: Element | undefined): void {
  const [found] = element ? dragReporterRole.around(element) : [];
  const lifts = element && found?.context.enabled && liftsFrom(element, found);
  const text = lifts && hintOf(found.context.props);
  const { shown } = hints;
  const isIntact = shown?.element.getAttribute('aria-describedby')?.includes(ID);
  if (shown && isIntact && shown.element === element && shown.text === text) return;
  shown?.remove();
  hints.shown = text ? { element, text, remove: addDescription(element, text) } : undefined;
}

export const dragHints: Service<Hints> = /* @__PURE__ */ createService((listen, onStop) => {
  const hints: Hints = {};
  listen('focusin', (_, focused) => showHintOn(hints, focused));
  listen('focusout', () => showHintOn(hints, undefined));
  onStop(() => showHintOn(hints, undefined));
  return hints;
});

/** A commit may have changed the hint, removed its element, or focused one before anybody listened. */
export function updateHintSoon(): void {
  const hints = dragHints.state;
  if (!hints || hints.isDue) return;
  hints.isDue = true;
  queueMicrotask(() => {
    hints.isDue = false;
    if (dragHints.state === hints) showHintOn(hints, focusedInAnyWindow());
  });
}
