// Asks before the page is left.
import { watchElement } from '../../dom/watch.js';
import { documentOf, isHiddenByReact, regionsOf } from '../../runtime/index.js';
import { stateOf } from './state.js';
import type { FormContext, FormScopeProps } from './types.js';

/** React tells a hidden component of no commit, so the props of its latest render decide. */
function isHiddenAndUnsaved(context: FormContext): boolean {
  const { instance } = context;
  const { disabled, warnOnUnload, baselineKey }: FormScopeProps = instance.props;
  if (disabled || !warnOnUnload || !isHiddenByReact(instance)) return false;
  const state = stateOf(context);
  if (Object.is(baselineKey, state.baselineKey)) return true;
  return state.hasSubmitted && [...state.edited].some((one) => one.isEditedSinceSubmit);
}

function askBeforeUnload(context: FormContext): () => void {
  const view = documentOf(context.instance).defaultView;
  const ask = (event: BeforeUnloadEvent): void => {
    if (!context.enabled && !isHiddenAndUnsaved(context)) return;
    event.preventDefault();
    // Chromium before 119 looks only at this.
    event.returnValue = true;
  };
  // It is not a shared listener, which would stay. Some browsers cache no page that has one.
  view?.addEventListener('beforeunload', ask);
  return () => view?.removeEventListener('beforeunload', ask);
}

/** Keeps the listener for as long as there is something to lose, also in a form that Activity or Suspense hides. */
export function warnOfUnload(context: FormContext, isUnsaved: boolean): void {
  const state = stateOf(context);
  const isHidden = isUnsaved && !context.enabled && isHiddenAndUnsaved(context);
  state.stopWatchingHidden?.();
  // A hidden component is not told that it unmounts, so one of its elements is watched.
  const element = isHidden ? regionsOf(context.instance)[0] : undefined;
  state.stopWatchingHidden =
    element &&
    watchElement(element, () => {
      if (!element.isConnected) warnOfUnload(context, true);
    });
  if (isHidden || (isUnsaved && context.enabled && context.props.warnOnUnload)) {
    state.stopWarning ??= askBeforeUnload(context);
  } else {
    state.stopWarning?.();
    state.stopWarning = undefined;
  }
}
