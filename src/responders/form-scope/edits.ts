// Follows the user's actions. A hidden field, an editor or a list of rows sends no `input`, so a change to one is the
// user's if it comes during an action.
import { matches, rootsAround } from '../../dom/flat.js';
import { batch, HISTORY, type ListenInOrder } from '../../runtime/index.js';
import { dropMade } from '../../services/drops/index.js';
import { CAUSED_BY_INPUT_MS, LATE_ANSWER_MS } from '../../services/input/index.js';
import { actions, type Action } from './action.js';
import { readAll } from './edited.js';
import { fieldAround, isHiddenField, isNativeFormField, valueOf } from './fields.js';
import { changesIn } from './kitFields.js';
import { Lookup } from './names.js';
import { audienceOf, reportChanges } from './report.js';
import { readRows, readRowsIn, scopesListing } from './rows.js';
import { isUnsettled, lastSeenValueOf, noteValue } from './seen.js';
import { stateOf } from './state.js';
import type { FindForms, FormContext } from './types.js';
import { FIELD_MUTATIONS, flushWatcher } from './watcher.js';

const ACTION_EVENTS = [
  'pointerdown',
  'pointerup',
  'pointercancel',
  'click',
  'keydown',
  'keyup',
  'beforeinput',
  'paste',
  'cut',
  'drop',
] as const;

const keyOf = (event: Event): string | undefined => (event as KeyboardEvent).key;

function isTypingIn(field: Element | undefined, event: Event): boolean {
  if (!field || 'clientX' in event || keyOf(event) === 'Escape') return false;
  return keyOf(event) !== 'Enter' || !matches(field, 'input,select');
}

/** Whether an event may be a command, such as to remove a row, and is not only for a field or for moving on. */
function mayBeCommand(event: Event, field: Element | undefined, { isTyping }: Action): boolean {
  if (event.type === 'keydown') return !isTyping && keyOf(event) !== 'Tab';
  return event.type === 'drop' || (!field && /^(pointerup|click)$/.test(event.type));
}

/** Reads all that a button may change, which shows in no event. */
function readEverything(forms: Iterable<FormContext>, mayBeData?: boolean): void {
  for (const form of forms) {
    if (!form.enabled) continue;
    readRowsIn(form);
    readAll(form, mayBeData);
  }
}

export function followActions(listen: ListenInOrder, find: FindForms): () => void {
  /** A toolbar's button changes the editor that last had input. */
  let lastEditor: WeakRef<Element> | undefined;

  function lookForAnswers(mutations = actions.current?.observer.takeRecords() ?? []): void {
    const lookup = new Lookup();
    const changes = changesIn(mutations, lookup).filter(
      ({ field, after }) => isHiddenField(field) || after !== lastSeenValueOf(field),
    );
    const editor = actions.current?.editor;
    const before = editor?.isConnected ? lastSeenValueOf(editor) : undefined;
    if (editor && before !== undefined && !isUnsettled(editor))
      changes.push({ field: editor, near: editor, before, after: valueOf(editor) });
    for (const { field, after } of changes) noteValue(field, after);
    reportChanges(
      changes.map((change) => ({
        ...change,
        ...audienceOf(change.field, find(change.near), lookup),
      })),
    );
  }

  function endAction(): void {
    const action = actions.current;
    if (!action) return;
    flushWatcher();
    lookForAnswers();
    if (!action.isTyping) readEverything(action.forms);
    clearTimeout(action.timer);
    action.observer.disconnect();
    actions.current = undefined;
  }

  function beginAction(event: Event, field: Element | undefined, forms: FormContext[]): Action {
    const isTyping = isTypingIn(field, event);
    // Whatever code has changed so far is not this action's doing.
    flushWatcher();
    if (!isTyping) readEverything(forms, true);
    else if (field) for (const scope of scopesListing(field)) readRows(scope, { only: [field] });
    actions.count++;
    const observer = new MutationObserver((all) => batch(() => lookForAnswers(all)));
    return { event, forms: new Set(), isTyping, observer };
  }

  function noteAction(event: Event, origin: Element): Action | undefined {
    const forms = find(origin).map(({ context }) => context);
    if (!forms.length && !actions.current) return undefined;
    const field = fieldAround(origin);
    const action = (actions.current ??= beginAction(event, field, forms));
    // A screen reader's clicks have no key or pointer before them.
    if (event.type === 'click' && action.hasClicked) actions.count++;
    action.hasClicked ||= event.type === 'click';
    const until = mayBeCommand(event, field, action) ? performance.now() + LATE_ANSWER_MS : 0;
    for (const form of forms) {
      const state = stateOf(form);
      const answersUntil = Math.max(until, state.lastAction?.answersUntil ?? 0);
      state.lastAction = { number: actions.count, answersUntil };
      action.forms.add(form);
    }
    for (const root of rootsAround(origin)) action.observer.observe(root, FIELD_MUTATIONS);
    clearTimeout(action.timer);
    if (event.type !== 'pointerdown')
      action.timer = setTimeout(() => batch(endAction), CAUSED_BY_INPUT_MS);
    return action;
  }

  function onAction(event: Event, origin: Element): void {
    const isStart = /down$/.test(event.type);
    if (isStart) endAction();
    const action = noteAction(event, origin);
    if (!action) return;
    const field = fieldAround(origin);
    const isEditor = !!field && !isNativeFormField(field);
    if (isEditor) lastEditor = new WeakRef(field);
    if (!/down$|^(beforeinput|paste|cut|drop)$/.test(event.type)) return;
    if (field) noteValue(field);
    if (isEditor && event.type !== 'pointerdown') action.editor = field;
    else if (!field && isStart) action.editor = lastEditor?.deref();
    if (action.editor && action.editor !== field) noteValue(action.editor);
  }

  // Early, since a drag by keys keeps its keys from the listeners that come later.
  for (const type of ACTION_EVENTS) listen(type, onAction, { order: HISTORY });
  // The key or the finger of a drag that began outside the scope sends its events elsewhere.
  const unsubscribe = dropMade.subscribe((target) => noteAction(new Event('drop'), target));
  return () => {
    unsubscribe();
    batch(endAction);
  };
}
