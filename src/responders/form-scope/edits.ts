// Tells the user's changes from those that code makes by itself. A field that sends `input` is the user's.
// A hidden one, or an editor, is the user's if it changes during an action: a click or a key in a FormScope,
// and the moment after it in which the page answers.
import { currentEvent } from '../../dom/events.js';
import { matches, rootsAround } from '../../dom/flat.js';
import { batch, defer, type ListenInOrder } from '../../runtime/index.js';
import { CAUSED_BY_INPUT_MS, inputCounts } from '../../services/input/index.js';
import { readAll, recordChange, showDirtiness, type FieldChange } from './edited.js';
import {
  earlierValueOf,
  fieldAround,
  isHiddenField,
  isNativeFormField,
  valueOf,
} from './fields.js';
import { changesIn } from './kitFields.js';
import type { FindForms, FormContext } from './types.js';

interface Action {
  event: Event;
  forms: FormContext[];
  /** Whether it began with a key or with text in a field. Then only that field is read. */
  isTyping: boolean;
  observer: MutationObserver;
  timer?: ReturnType<typeof setTimeout> | undefined;
  /** The editor that it may change, though no `input` tells of that. */
  editor?: Element | undefined;
}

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

const MUTATIONS = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value'],
  attributeOldValue: true,
};

/** The value of each field when it was last seen, and the count of strokes then. */
const seen = /* @__PURE__ */ new WeakMap<Element, { value: string; stroke: number }>();

function noteValue(field: Element, value = valueOf(field)): void {
  seen.set(field, { value, stroke: inputCounts.strokes });
}

/** Code may have changed a field unseen since an earlier stroke. A kit tells of each change to a hidden one. */
function valueBefore(field: Element): string {
  const last = seen.get(field);
  const isCurrent = last?.stroke === inputCounts.strokes || matches(field, 'select[aria-hidden]');
  return last && isCurrent ? last.value : earlierValueOf(field);
}

let action: Action | undefined;

/** Whether what renders now may be the answer to a key, or to text that came in some other way. */
export const isUserTyping = (): boolean => action?.isTyping ?? currentEvent()?.type === 'input';

export function followEdits(listen: ListenInOrder, find: FindForms): () => void {
  /** A toolbar's button changes the editor that last had input. */
  let lastEditor: WeakRef<Element> | undefined;

  function report(change: FieldChange, near: Element): void {
    const event = action?.event ?? {};
    noteValue(change.field, change.after);
    for (const { context, target } of find(near)) {
      if (!context.enabled || !recordChange(context, change)) continue;
      context.emitFrom('onEdit', { event, target }, { field: change.field });
      showDirtiness(context);
    }
  }

  function compare(field: Element, before: string): void {
    // Another event of the same change has told of it.
    const after = valueOf(field);
    const last = seen.get(field);
    if (last?.stroke !== inputCounts.strokes || last.value !== after)
      report({ field, before, after }, field);
  }

  function lookForAnswers(mutations = action?.observer.takeRecords() ?? []): void {
    const editor = action?.editor;
    for (const change of changesIn(mutations)) {
      if (isHiddenField(change.field) || change.after !== seen.get(change.field)?.value)
        report(change, change.near);
    }
    if (editor?.isConnected) compare(editor, seen.get(editor)!.value);
  }

  function endAction(): void {
    if (!action) return;
    const { observer, timer, forms, isTyping } = action;
    lookForAnswers();
    clearTimeout(timer);
    observer.disconnect();
    action = undefined;
    // A button may have put the edited fields back, which shows in no event.
    if (!isTyping) forms.forEach(readAll);
  }

  function onAction(event: Event, origin: Element): void {
    const isStart = /down$/.test(event.type);
    if (isStart) endAction();
    const forms = find(origin).map(({ context }) => context);
    if (!forms.length && !action) return;
    const field = fieldAround(origin);
    action ??= {
      event,
      forms,
      isTyping:
        !!field && !('clientX' in event) && !/^(Enter|Escape)$/.test((event as KeyboardEvent).key),
      observer: new MutationObserver((all) => batch(() => lookForAnswers(all))),
    };
    for (const root of rootsAround(origin)) action.observer.observe(root, MUTATIONS);
    clearTimeout(action.timer);
    if (event.type !== 'pointerdown')
      action.timer = setTimeout(() => batch(endAction), CAUSED_BY_INPUT_MS);

    const isEditor = !!field && !isNativeFormField(field);
    if (isEditor) lastEditor = new WeakRef(field);
    if (!/down$|^(beforeinput|paste|cut|drop)$/.test(event.type)) return;
    if (field) noteValue(field);
    if (isEditor && event.type !== 'pointerdown') action.editor = field;
    else if (!field && isStart) action.editor = lastEditor?.deref();
    if (action.editor && action.editor !== field) noteValue(action.editor);
  }

  function onChange(event: Event, origin: Element): void {
    const field = fieldAround(origin);
    // A checkbox has changed by the time of its click, which is when React hears of it.
    if (!field || (event.type === 'click' && !matches(origin, '[type=checkbox],[type=radio]')))
      return;
    // React hears of a select's new value only at `change`. A render before that would put the old one back.
    if ((event.type === 'input' && field.localName === 'select') || !find(field).length) return;
    if (isHiddenField(field) && !action) return noteValue(field);
    const before = valueBefore(field);
    // By then React has refused or changed a controlled value.
    defer(() => compare(field, before));
  }

  for (const type of ['input', 'change', 'click'] as const) listen(type, onChange);
  for (const type of ACTION_EVENTS) listen(type, onAction);
  return () => batch(endAction);
}
