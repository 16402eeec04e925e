// Inside a scope, focus goes from a removed element to the one that has replaced it.
import { isFocusableKind } from '../../dom/elements.js';
import { isInside, type Context } from '../../runtime/index.js';
import { counterpartsIn, type FocusAnswer, type FocusMark } from '../../services/focus/index.js';
import { firstStopsIn } from '../../services/tabbing/index.js';

export function* candidatesInReplacement(
  { instance }: Context<object>,
  lost: FocusMark,
): FocusAnswer {
  const gap = lost.gap();
  if (!gap?.replacement || !isInside(instance, gap.replacement)) return;
  const { replacement, removed } = gap;
  const counterpart = counterpartsIn(replacement, removed, lost.element).find(isFocusableKind);
  if (counterpart) yield { target: counterpart };
  for (const target of firstStopsIn([replacement])) yield { target };
}
