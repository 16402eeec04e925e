// Who is asked where focus goes, and in which order. The first candidate that accepts focus gets it.
import type { FocusKeeper, FocusMark, FocusSituation, RuleName } from './types.js';

interface FocusRule {
  name: RuleName;
  applies(situation: FocusSituation): unknown;
}

// Focus that the app has moved stays where it is, except for a scope that is told to take focus or to contain it.
const RULES: FocusRule[] = [
  // Its `autoFocus` ref or its first stop. It goes first, since a scope may open as another closes.
  { name: 'opening scope', applies: () => true },
  // The source of a drag by keys.
  { name: 'drag', applies: ({ focusedByApp }) => !focusedByApp },
  // Its openers, unless the app has moved focus out of it.
  { name: 'closing scope', applies: () => true },
  // The same item's new element, the next item, or the list itself.
  { name: 'group', applies: ({ focusedByApp }) => !focusedByApp },
  // The element that has replaced the lost one.
  { name: 'scope', applies: ({ lost }) => lost },
  // Its last focus, its first stop, or its outermost element.
  { name: 'containing scope', applies: ({ isInTransit }) => !isInTransit },
];

const keepersAround = (mark: FocusMark): FocusKeeper[] =>
  mark.responders
    .filter(({ context }) => context.enabled)
    .map(({ context, abilities }) => ({
      rule: abilities.rule,
      answer: () => abilities.answer(context, mark),
    }));

/** Of the registered keepers and the responders around the focus, those to ask, in order. */
export function keepersToAsk(situation: FocusSituation, registered: FocusKeeper[]): FocusKeeper[] {
  const mark = situation.lost ?? situation.standIn;
  const all = [...(mark ? keepersAround(mark) : []), ...registered];
  all.sort((a, b) => (b.rank ?? 0) - (a.rank ?? 0));
  return RULES.filter((rule) => rule.applies(situation)).flatMap(({ name }) =>
    all.filter(({ rule }) => rule === name),
  );
}
