// A field that sends `input` has been changed by the user. React may refuse the value, change it, or put the old
// one back until a late update brings the new one. So the field is compared once that has settled.
import { matches } from '../../dom/flat.js';
import { batch, defer, type ListenInOrder } from '../../runtime/index.js';
import { LATE_ANSWER_MS } from '../../services/input/index.js';
import { actions } from './action.js';
import { fieldAround, isHiddenField, valueOf } from './fields.js';
import { isStillNamed } from './identity.js';
import { nameOf } from './names.js';
import { audienceOf, reportChanges, type Audience } from './report.js';
import { markAsUnsettled, noteValue, valueBefore, valueSeenInThisStroke } from './seen.js';
import type { FindForms } from './types.js';
import { flushWatcher } from './watcher.js';

/** No event or mutation tells that React has set a checkbox or a select, so a late value is looked for. */
const LOOK_EVERY_MS = 20;

interface Input extends Audience {
  field: Element;
  name: string;
  event: object;
  /** The value that was last reported, and the one that the user put in. */
  before: string;
  entered: string;
  /** How many inputs React has put back, and not yet answered. */
  unanswered: number;
}

/** The fields that React has put back, and until when a value may still come. */
const awaited = /* @__PURE__ */ new Map<
  Element,
  { input: Input; until: number; stop: () => void }
>();

/** Reports the field's value if it is new. A field that has gone is taken to have kept what the user put in. */
function compare(input: Input): 'gone' | 'changed' | 'same' {
  const { field, before } = input;
  const isHere = isStillNamed(field, input.name);
  const after = isHere ? valueOf(field) : input.entered;
  // Another event of the same change may have told of it.
  const isKnown = isHere && valueSeenInThisStroke(field) === after && !input.unanswered;
  if (isHere) noteValue(field, after);
  const isAwaited = !isHere && input.unanswered > 0;
  if (!isKnown) reportChanges([{ ...input, after, isAwaited }], input.event);
  input.before = after;
  if (!isHere) return 'gone';
  return after === before ? 'same' : 'changed';
}

function awaitValue(input: Input, until: number): void {
  const unmark = markAsUnsettled(input.field);
  const look = (): void => batch(() => lookAgain(input.field));
  const timer = setTimeout(look, LOOK_EVERY_MS);
  function stop(): void {
    unmark();
    clearTimeout(timer);
    awaited.delete(input.field);
  }
  awaited.set(input.field, { input, until, stop });
}

function lookAgain(field: Element): void {
  const { input, until, stop } = awaited.get(field)!;
  stop();
  const outcome = compare(input);
  if (outcome === 'changed') input.unanswered--;
  const isAnswered = outcome === 'gone' || input.unanswered === 0;
  if (!isAnswered && performance.now() < until) awaitValue(input, until);
}

/** Looks now for the late values, which a commit may have brought. */
export function lookForLateValues(): void {
  for (const field of [...awaited.keys()]) lookAgain(field);
}

/** No scope is left that shows, so none can wait. A hidden one takes the value to be on its way. */
function stopWaitingFor(input: Input): void {
  reportChanges([{ ...input, after: input.entered, isAwaited: true }], input.event);
}

export function followInputs(listen: ListenInOrder, find: FindForms): () => void {
  let isFollowing = true;

  function onChange(event: Event, origin: Element): void {
    const field = fieldAround(origin);
    // A checkbox has changed by the time of its click, which is when React hears of it.
    if (!field || (event.type === 'click' && !matches(origin, '[type=checkbox],[type=radio]')))
      return;
    const found = find(field);
    // React hears of a select's new value only at `change`. A render before that would put the old one back.
    if ((event.type === 'input' && field.localName === 'select') || !found.length) return;
    if (isHiddenField(field) && !actions.current) return noteValue(field);
    const [name, before, entered] = [nameOf(field), valueBefore(field), valueOf(field)];
    if (entered === before) return;
    const unmark = markAsUnsettled(field);
    flushWatcher();
    // React may have reused the element since the last look.
    if (awaited.has(field) && awaited.get(field)!.input.name !== name) lookAgain(field);
    // An earlier input's value may have come unseen, so the comparison starts from before that.
    const earlier = awaited.get(field);
    earlier?.stop();
    const input: Input = {
      ...audienceOf(field, found),
      field,
      name,
      event: actions.current?.event ?? {},
      before: earlier?.input.before ?? before,
      entered,
      unanswered: earlier?.input.unanswered ?? 0,
    };
    defer(() => {
      unmark();
      if (compare(input) === 'gone' || input.before !== before) return;
      if (!isFollowing) return stopWaitingFor(input);
      input.unanswered++;
      awaited.get(field)?.stop();
      awaitValue(input, performance.now() + LATE_ANSWER_MS);
    });
  }

  for (const type of ['input', 'change', 'click'] as const) listen(type, onChange);
  return () => {
    isFollowing = false;
    for (const { input, stop } of [...awaited.values()]) {
      stop();
      batch(() => stopWaitingFor(input));
    }
  };
}
