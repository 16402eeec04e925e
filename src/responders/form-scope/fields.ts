// What a field is, and its value as text that can be compared.
import { isRichText, labelledBy } from '../../dom/elements.js';
import { closest, hasDescendant, matches } from '../../dom/flat.js';
import { renderedPropOf, valueSeenByReact } from '../../runtime/index.js';
import { contentOf } from './editors.js';
import { EDITOR, Lookup, NATIVE_FIELD } from './names.js';

/** A kit's control keeps its value in one of these, which the user does not type into, or not only. */
const KIT_FIELD =
  '[type=hidden],[hidden],[aria-hidden=true],[role=combobox],[role=spinbutton],[type=range]';

const asInput = (field: Element): HTMLInputElement => field as HTMLInputElement;

export const isNativeFormField = (element: Element): boolean => matches(element, NATIVE_FIELD);
export const isKitField = (field: Element): boolean =>
  isNativeFormField(field) && matches(field, KIT_FIELD);
export const holdsField = (element: Element): boolean =>
  isNativeFormField(element) || hasDescendant(element, NATIVE_FIELD);

/** Whether only code can change it. */
export const isHiddenField = (field: Element): boolean =>
  matches(field, '[type=hidden],[hidden]:not([type=file]),[aria-hidden=true]:not([type=file])');

export const isControlled = (field: Element): boolean =>
  renderedPropOf(field, matches(field, '[type=checkbox],[type=radio]') ? 'checked' : 'value') !==
  undefined;

/** The field that input on an element is for. */
export function fieldAround(element: Element): Element | undefined {
  const field = closest(element, NATIVE_FIELD) ?? labelledBy(element);
  if (field) return isNativeFormField(field) ? field : undefined;
  return isRichText(element) ? closest(element, EDITOR) : undefined;
}

/** The value of the radio in a group that passes a test. */
function radioValue(
  radio: Element,
  isChosen: (one: HTMLInputElement) => unknown,
  lookup: Lookup,
): string {
  const namesakes = lookup.namesakesOf(radio);
  const { form } = asInput(radio);
  return lookup.once(namesakes, form, () => {
    const group = namesakes.map(asInput).filter((other) => other.form === form);
    const at = group.findIndex(isChosen);
    // Radios that have no value all say "on".
    return at < 0 ? '' : `radio ${group[at]!.getAttribute('value') ?? at}`;
  });
}

const optionValues = (select: Element, isChosen: (option: HTMLOptionElement) => unknown): string =>
  JSON.stringify(
    [...(select as HTMLSelectElement).options].filter(isChosen).map(({ value }) => value),
  );

export const hiddenValue = (values: string[]): string => JSON.stringify(values.sort());

export function valueOf(field: Element, lookup = new Lookup()): string {
  const input = asInput(field);
  if (!isNativeFormField(field)) return contentOf(field);
  if (field.localName === 'select') return optionValues(field, ({ selected }) => selected);
  switch (input.type) {
    case 'checkbox':
      return String(input.checked);
    case 'radio':
      return radioValue(input, ({ checked }) => checked, lookup);
    case 'hidden': {
      const group = lookup.namesakesOf(field);
      return lookup.once(group, 'value', () => hiddenValue(group.map((one) => asInput(one).value)));
    }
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
  if (input.type === 'radio') return radioValue(input, wasChecked, new Lookup());
  return valueSeenByReact(field) ?? input.defaultValue;
}
