// The `exclude` prop: refs and CSS selectors.
import { show, warn } from '../../dev/checks.js';
import { closest, encloses, isElementValue } from '../../dom/flat.js';
import { containerOf, documentOf, SPEC, type ResponderInstance } from '../../runtime/index.js';

const entriesOf = (exclude: unknown): unknown[] => [exclude ?? []].flat();

/** The element that an entry's ref holds. An imperative handle is ignored. */
function elementOfRef(entry: unknown, owner: string): Element | undefined {
  const value = (entry as { current?: unknown } | null)?.current;
  if (isElementValue(value)) return value;
  if (process.env.NODE_ENV !== 'production' && value) {
    warn(
      `<${owner}>: a ref in exclude holds ${show(value)} that is no element, so it is ignored. ` +
        'Put the ref on a DOM element, or pass a CSS selector.',
    );
  }
  return undefined;
}

function isSelector(text: string): boolean {
  try {
    globalThis.document?.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** The elements that a responder's `exclude` names, in its page and in its own shadow root. */
export function excludedBy(instance: ResponderInstance): Element[] {
  return entriesOf(instance.committed.exclude).flatMap((entry) => {
    if (typeof entry !== 'string') return elementOfRef(entry, instance[SPEC].displayName) ?? [];
    if (!isSelector(entry)) return [];
    const roots = new Set([
      documentOf(instance),
      containerOf(instance).getRootNode() as ParentNode,
    ]);
    return [...roots].flatMap((root) => [...root.querySelectorAll(entry)]);
  });
}

/** Whether an element is in one that a responder's `exclude` names. It looks only upwards. */
export const isExcludedBy = (instance: ResponderInstance, element: Element): boolean =>
  entriesOf(instance.committed.exclude).some((entry) => {
    if (typeof entry === 'string') return isSelector(entry) && closest(element, entry);
    const excluded = elementOfRef(entry, instance[SPEC].displayName);
    return excluded && encloses(excluded, element);
  });

/** In development, warns of each entry that `exclude` ignores. */
export function checkExclude(owner: string, exclude: unknown): void {
  for (const entry of entriesOf(exclude)) {
    const isGood = typeof entry === 'string' ? isSelector(entry) : 'current' in Object(entry);
    if (!entry || isGood) continue;
    warn(
      `<${owner}>: exclude has ${show(entry)}, which is ignored. Pass an array of refs and CSS selectors.`,
    );
  }
}
