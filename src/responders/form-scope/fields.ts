// What a field is, and its value as text that can be compared.
import { isRichText, labelledBy } from '../../dom/elements.js';
import { closest, hasDescendant, matches } from '../../dom/flat.js';
import { renderedPropOf, valueSeenByReact } from '../../runtime/index.js';
import { contentOf } from './editors.js';

const FIELD = 'input:not([type=button],[type=submit],[type=reset],[type=image]),textarea,select';

/** A kit's control keeps its value in one of these, which the user does not type into, or not only. */
const KIT_FIELD =
  '[type=hidden],[hidden],[aria-hidden=true],[role=combobox],[role=spinbutton],[type=range]';

const asInput = (field: Element): HTMLInputElement => field as HTMLInputElement;

export const isNativeFormField = (element: Element): boolean => matches(element, FIELD);
export const isKitField = (field: Element): boolean =>
  isNativeFormField(field) && matches(field, KIT_FIELD);
export const holdsField = (element: Element): boolean =>
  isNativeFormField(element) || hasDescendant(element, FIELD);

/** Whether only code can change it. */
export const isHiddenField = (field: Element): boolean =>
  matches(field, '[type=hidden],[hidden]:not([type=file]),[aria-hidden=true]:not([type=file])');

/** The field that input on an element is for. */
export function fieldAround(element: Element): Element | undefined {
  const field = closest(element, FIELD) ?? labelledBy(element);
  if (field) return isNativeFormField(field) ? field : undefined;
  return isRichText(element)
    ? closest(element, '[contenteditable]:not([contenteditable=false])')
    : undefined;
}

export const nameOf = (field: Element): string => field.getAttribute('name') || field.id;

/** The inputs of one name and type, in the page that a field is or was in. */
export function namesakesOf(field: Element): HTMLInputElement[] {
  const name = field.getAttribute('name');
  const root = (field.isConnected ? field.getRootNode() : field.ownerDocument) as Document;
  const all = name
    ? [...(root.getElementsByName?.(name) ?? root.querySelectorAll('[name]'))]
    : [field.id ? root.getElementById(field.id) : field.isConnected && field];
  return all.filter(
    (other): other is HTMLInputElement =>
      !!other && nameOf(other) === nameOf(field) && asInput(other).type === asInput(field).type,
  );
}

/** Whether an element stands for the same field as one that was edited: of its group, or its successor. */
export function isSameField(known: Element, other: Element): boolean {
  if (known === other) return true;
  const [a, b] = [asInput(known), asInput(other)];
  if (!nameOf(a) || nameOf(a) !== nameOf(b) || a.type !== b.type) return false;
  if (a.type === 'hidden') return true;
  if (a.isConnected) return a.type === 'radio' && a.form === b.form;
  return a.type !== 'checkbox' || a.value === b.value;
}

/** The value of the radio in a group that passes a test. */
function radioValue(radio: HTMLInputElement, isChosen: (one: HTMLInputElement) => unknown): string {
  const group = namesakesOf(radio).filter(({ form }) => form === radio.form);
  const at = group.findIndex(isChosen);
  // Radios that have no value all say "on".
  return at < 0 ? '' : `radio ${group[at]!.getAttribute('value') ?? at}`;
}

const optionValues = (select: Element, isChosen: (option: HTMLOptionElement) => unknown): string =>
  JSON.stringify(
    [...(select as HTMLSelectElement).options].filter(isChosen).map(({ value }) => value),
  );

export const hiddenValue = (values: string[]): string => JSON.stringify(values.sort());

export function valueOf(field: Element): string {
  const input = asInput(field);
  if (!isNativeFormField(field)) return contentOf(field);
  if (field.localName === 'select') return optionValues(field, ({ selected }) => selected);
  switch (input.type) {
    case 'checkbox':
      return String(input.checked);
    case 'radio':
      return radioValue(input, ({ checked }) => checked);
    case 'hidden':
      return hiddenValue(namesakesOf(field).map(({ value }) => value));
    case 'file':
      return [...(input.files ?? [])]
        .map((file) => [file.name, file.size, file.lastModified])
        .join();
    default:
      return input.value;
  }
}

/**
 * What a field held before the event that is under way, where no key or pointer came first: autofill, a screen
 * reader, a kit's made-up event or a test's. React remembers the value that it last saw.
 */
export function earlierValueOf(field: Element): string {
  const input = asInput(field);
  if (!isNativeFormField(field) || input.type === 'file') return '';
  if (field.localName === 'select') {
    const given = [renderedPropOf(field, 'value') ?? []].flat().map(String);
    const { options, multiple } = field as HTMLSelectElement;
    const isGiven = (option: HTMLOptionElement): boolean =>
      given.length ? given.includes(option.value) : option.defaultSelected;
    const hasAny = multiple || [...options].some(isGiven);
    return optionValues(field, (option) => (hasAny ? isGiven(option) : !option.index));
  }
  const wasChecked = (one: HTMLInputElement): boolean =>
    (valueSeenByReact(one) ?? String(one.defaultChecked)) === 'true';
  if (input.type === 'checkbox') return String(wasChecked(input));
  if (input.type === 'radio') return radioValue(input, wasChecked);
  return valueSeenByReact(field) ?? input.defaultValue;
}
