import type { Direction, End } from '../../dom/direction.js';
import type { ResponderEvent } from '../../runtime/index.js';

/** The items of a responder. Nothing registers: they are found by stepping from one to the next. */
export interface ItemList {
  /** The responder's name, for warnings. */
  readonly owner: string;
  /** How many items there are, or in a table how many rows, if only some are rendered. */
  readonly count: number | undefined;
  /** Whether an element is of a kind to be an item. It reads no style. */
  mayBeItem(element: Element): boolean;
  /** Whether an element of such a kind is an item now. */
  isItem(element: Element): boolean;
  /** Whether it is one, or would be if it were not disabled. An index counts both. */
  isItemOrDisabled(element: Element): boolean;
  /** The responder's outermost elements: the one around an element, the next one, and the first or last. */
  topOf(element: Element): Element;
  nextTop(top: Element, direction: Direction): Element | undefined;
  endTop(end: End): Element | undefined;
  /** The responder's elements that match a selector. */
  select(selector: string): Iterable<Element>;
  /** The element from which to look upwards for an index. In a table it is the row. */
  indexedPartOf?(element: Element): Element;
}

/** Where a key starts from. In a long list the item may not be rendered, and in any list there may be none. */
export interface ItemPosition {
  item?: Element | undefined;
  index?: number | undefined;
}

/** An item of a long list that is not rendered. Once it is, `resume` gives the choices from there on. */
export interface UnrenderedItem {
  index: number;
  resume(): ItemCandidates;
}

/** Where a key may lead, best first. The first item that accepts wins, so the rest is never worked out. */
export type ItemCandidates = Iterable<Element | UnrenderedItem>;

/** The event that `onReveal` gets. */
export interface RevealEvent extends ResponderEvent<'reveal'> {
  /** The index to scroll to, from 0. */
  index: number;
}

/** The props for a list of which only some items are rendered. */
export interface LongListProps {
  /**
   * How many items there are, or in a table how many rows, if only some are rendered. Each tells its index
   * by `data-index`, `aria-posinset` or `aria-rowindex`.
   */
  count?: number | undefined;
  /** A key leads to an item that is not rendered. Scroll to `event.index`. */
  onReveal?: ((event: RevealEvent) => void) | undefined;
}

/** The props for finding an item by typing. */
export interface TypeaheadProps {
  /**
   * Whether typing goes to the next item whose label starts so.
   * @default false
   */
  typeahead?: boolean | undefined;
  /** With `count`: the label of the item at an index, so that `typeahead` finds those that are not rendered. */
  labelAt?: ((index: number) => string) | undefined;
}

/** The text that has been typed so far, and when its last letter was. */
export interface Search {
  text: string;
  at: number;
}

/** Where `focusItem` goes. An index counts from 0, disabled items too, and in a table it counts rows. */
export type ItemDestination = 'next' | 'previous' | 'first' | 'last' | Element | number;
