// One observer tells all the scopes which fields have come, gone or been written to. Its work goes by the size of
// the change, and not by the number of edited fields. It runs only while some scope has edits or rows.
import { closest, findAll, isElement, matches, rootsAround } from '../../dom/flat.js';
import { batch, createSignal } from '../../runtime/index.js';
import { ANY_FIELD, EDITOR } from './names.js';
import type { FormContext } from './types.js';

export interface TouchedFields {
  /** Added, removed, moved or renamed. */
  moved: Set<Element>;
  written: Set<Element>;
}

export const fieldsTouched = /* @__PURE__ */ createSignal<TouchedFields>();

export const FIELD_MUTATIONS = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value', 'name', 'id'],
  attributeOldValue: true,
};

export const fieldsIn = (element: Element): Element[] =>
  matches(element, ANY_FIELD) ? [element] : findAll(element, ANY_FIELD);

/** The old value of each attribute that is now another. React takes an input's name off and on at each update. */
export function oldAttributes(records: MutationRecord[], name: string): Map<Element, string> {
  const old = new Map<Element, string>();
  for (const { attributeName, target, oldValue } of records) {
    if (attributeName === name && !old.has(target as Element))
      old.set(target as Element, oldValue ?? '');
  }
  return new Map([...old].filter(([field, value]) => value !== (field.getAttribute(name) ?? '')));
}

function tellOf(records: MutationRecord[]): void {
  const fieldsWithNew = (name: string): Element[] =>
    [...oldAttributes(records, name).keys()].filter((element) => matches(element, ANY_FIELD));
  const moved = new Set([...fieldsWithNew('name'), ...fieldsWithNew('id')]);
  const written = new Set(fieldsWithNew('value'));
  for (const { type, target, addedNodes, removedNodes } of records) {
    if (type === 'attributes') continue;
    const parent = isElement(target) ? target : target.parentElement;
    const holder = parent && closest(parent, `textarea,select,${EDITOR}`);
    if (holder) written.add(holder);
    for (const element of [...addedNodes, ...removedNodes].filter(isElement)) {
      for (const field of fieldsIn(element)) moved.add(field);
    }
  }
  if (moved.size || written.size) batch(() => fieldsTouched.emit({ moved, written }));
}

const users = /* @__PURE__ */ new Set<FormContext>();
let watching: { observer: MutationObserver; roots: WeakSet<Node> } | undefined;

/** Watches the document and the shadow roots around a node, for a scope. */
export function watchAround(context: FormContext, node: Node): void {
  users.add(context);
  watching ??= { observer: new MutationObserver(tellOf), roots: new WeakSet() };
  if (watching.roots.has(node.getRootNode())) return;
  for (const root of rootsAround(node)) {
    watching.roots.add(root);
    watching.observer.observe(root, FIELD_MUTATIONS);
  }
}

export function stopWatching(context: FormContext): void {
  if (!users.delete(context) || users.size) return;
  watching?.observer.disconnect();
  watching = undefined;
}

/** Tells now of the changes that would be told in a microtask. */
export function flushWatcher(): void {
  const records = watching?.observer.takeRecords();
  if (records?.length) tellOf(records);
}
