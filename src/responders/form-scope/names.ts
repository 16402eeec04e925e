// A field's name, and the search for the fields that share it.
import { matches } from '../../dom/flat.js';

export const NATIVE_FIELD =
  'input:not([type=button],[type=submit],[type=reset],[type=image]),textarea,select';
export const EDITOR = '[contenteditable]:not([contenteditable=false])';
export const ANY_FIELD = `${NATIVE_FIELD},${EDITOR}`;

/** Checkboxes of one name differ in their values. These values only repeat whether one is checked. */
const CHECKEDNESS = /^(on|off|true|false|yes|no)$/;

/** Past this many searches by name, one list of all the fields is cheaper. */
const MAX_SEARCHES = 8;

export const typeOf = (field: Element): string => (field as HTMLInputElement).type;

/** The radios of one name are one field, and so are the hidden inputs. */
export const isOfGroup = (field: Element): boolean => /^(radio|hidden)$/.test(typeOf(field));

/** The option that a checkbox stands for, among those of its name. */
export function optionOf(field: Element): string {
  const value = (typeOf(field) === 'checkbox' && field.getAttribute('value')) || '';
  return CHECKEDNESS.test(value) ? '' : value;
}

/** A field's `name` or else its `id`, with its type and its option. Empty if it has neither. */
export function nameOf(field: Element): string {
  const name = field.getAttribute('name') || field.id;
  // A password that is shown as text stays the same field.
  const type = /^(checkbox|radio|hidden|file)$/.test(typeOf(field)) ? typeOf(field) : 'text';
  return name && JSON.stringify([type, optionOf(field), name]);
}

function groupByName(fields: Iterable<Element>): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const field of fields) {
    const name = nameOf(field);
    if (groups.has(name)) groups.get(name)!.push(field);
    else groups.set(name, [field]);
  }
  return groups;
}

/** Remembers its answers, so that reading many fields is linear. It lasts only while the page does not change. */
export class Lookup {
  private readonly roots = new Map<Node, { found: Map<string, Element[]>; isWhole: boolean }>();
  private readonly results = new Map<Element[], Map<unknown, unknown>>();

  /** The fields of one name in a document or a shadow root, in order. */
  named(root: Node, name: string): Element[] {
    const page = root as Document;
    const known = this.roots.get(root) ?? { found: new Map<string, Element[]>(), isWhole: false };
    this.roots.set(root, known);
    if (known.isWhole || known.found.has(name)) return known.found.get(name) ?? [];
    if (known.found.size < MAX_SEARCHES && 'getElementsByName' in root) {
      const [, , text] = JSON.parse(name) as [string, string, string];
      const candidates = new Set([...page.getElementsByName(text), page.getElementById(text)]);
      const isNamesake = (other: Element | null): other is Element =>
        !!other && matches(other, ANY_FIELD) && nameOf(other) === name;
      known.found.set(name, [...(candidates as Set<Element | null>)].filter(isNamesake));
    } else {
      known.found = groupByName(page.querySelectorAll(ANY_FIELD));
      known.isWhole = true;
    }
    return this.named(root, name);
  }

  /** The fields that have the name of one, in the page that it is or was in. */
  namesakesOf(field: Element): Element[] {
    const name = nameOf(field);
    if (!name) return field.isConnected ? [field] : [];
    return this.named(field.isConnected ? field.getRootNode() : field.ownerDocument, name);
  }

  /** Works something out once for a list of namesakes and a subject, such as their form. */
  once<Result>(namesakes: Element[], subject: unknown, work: () => Result): Result {
    const results = this.results.get(namesakes) ?? new Map<unknown, unknown>();
    this.results.set(namesakes, results);
    if (!results.has(subject)) results.set(subject, work());
    return results.get(subject) as Result;
  }
}
