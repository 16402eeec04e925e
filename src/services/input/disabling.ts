// A natively disabled control takes no input, and no event tells when one becomes disabled.
import { disabledWith, isNativelyDisabled } from '../../dom/elements.js';
import { watchElement } from '../../dom/watch.js';
import type { RunningInteraction } from '../../runtime/index.js';

/** Ends an interaction when the control of one of these elements is disabled. False if one is already. */
export function keepWhileEnabled(interaction: RunningInteraction, ...elements: Element[]): boolean {
  const controls = [...new Set(elements)].map(disabledWith);
  function check(reason: string): boolean {
    const isDisabled = controls.some(isNativelyDisabled);
    if (isDisabled) interaction.end(reason);
    return !isDisabled;
  }
  for (const control of controls)
    interaction.onEnd(watchElement(control, () => check('target lost')));
  return check('disabled');
}
