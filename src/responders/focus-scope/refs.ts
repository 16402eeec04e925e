// The refs of `autoFocus` and `restoreFocus`.
import { show, warn } from '../../dev/checks.js';
import { isElementValue } from '../../dom/flat.js';
import { SPEC, type ResponderInstance } from '../../runtime/index.js';
import type { FocusTarget } from '../../services/focus/index.js';
import { checkExclude } from '../../services/layers/index.js';
import type { FocusScopeProps } from './types.js';

type RefProp = 'autoFocus' | 'restoreFocus';

/** The element or handle in the prop's ref, if that can be focused. */
export function targetOfRef(instance: ResponderInstance, name: RefProp): FocusTarget | undefined {
  const value = (instance.committed[name] as { current?: unknown } | undefined)?.current;
  if (isElementValue(value) || typeof (value as HTMLElement | undefined)?.focus === 'function') {
    return value as FocusTarget;
  }
  if (process.env.NODE_ENV !== 'production' && value) {
    warn(
      `<${instance[SPEC].displayName}>: the ref in ${name} holds ${show(value)} with no focus(), ` +
        'so it is ignored. Put the ref on a DOM element, or give its handle a focus method.',
    );
  }
  return undefined;
}

export function checkScopeProps(props: FocusScopeProps, owner: string): void {
  checkExclude(owner, props.exclude);
  for (const name of ['autoFocus', 'restoreFocus'] as const) {
    const value: unknown = props[name];
    if (!value || value === true || 'current' in Object(value)) continue;
    warn(`<${owner}>: ${name} is ${show(value)}, which counts as true. Pass a boolean or a ref.`);
  }
}
