import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  Fragment,
  useEffect,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type ReactNode,
} from 'react';
import { FocusGroup, focusItem, Keyboard, type KeyEvent } from 'react-responders';
import type { Id, Selection } from './useSelection';
import './VirtualList.css';

const ROW_PX = 40;

/** What a row's element needs. `data-index` tells FocusGroup which of all the items it is. */
export interface RowProps {
  'data-index': number;
  'aria-selected': boolean;
  tabIndex: number;
  style: CSSProperties;
}

interface ListProps<Item> {
  label: string;
  /** Only the rows of a grid may hold controls, such as a rename field. */
  role?: 'listbox' | 'grid';
  items: Item[];
  selection: Selection;
  /** A row to scroll to and focus. Each request is a new object. */
  focus?: { id: Id } | undefined;
  /** A row that stays rendered out of view, such as one that is being renamed. */
  keep?: Id | undefined;
  onItemFocus?: (item: Item) => void;
  children: (item: Item, props: RowProps) => ReactNode;
}

/**
 * Only the rows in view are rendered. The keys and typing still cover them all. Of the keys of the W3C's listbox, it
 * leaves out the optional Ctrl+Shift+Home and Ctrl+Shift+End: Shift+Home and Shift+End do the same.
 */
export function VirtualList<Item extends { id: Id; name: string }>(props: ListProps<Item>) {
  const { label, role = 'listbox', items, selection, focus, keep, onItemFocus, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const indexOf = (id: Id | undefined) => items.findIndex((item) => item.id === id);
  // A screen reader loses its place if that row goes before it has followed focus to the next.
  const [lastTwoFocused, setLastTwoFocused] = useState<number[]>([]);
  const kept = [...lastTwoFocused, keep === undefined ? -1 : indexOf(keep)].filter(
    (at) => items[at],
  );
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 4,
    rangeExtractor(range) {
      return [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b);
    },
  });

  // Another list starts at its top.
  useEffect(() => virtualizer.scrollToOffset(0), [label, virtualizer]);

  const answered = useRef(focus);
  useEffect(() => {
    const index = focus === answered.current ? -1 : indexOf(focus?.id);
    answered.current = focus;
    if (index >= 0) focusItem(scroller.current!, index);
  });

  const focused = useRef<Item>(undefined);
  function noteFocus({ target }: FocusEvent<HTMLElement>) {
    const index = Number(target.closest<HTMLElement>('[data-index]')?.dataset.index);
    const item = items[index];
    if (!item) return;
    setLastTwoFocused((last) => (last[0] === index ? last : [index, ...last.slice(0, 1)]));
    focused.current = item;
    onItemFocus?.(item);
  }
  const selectFocused = (event: KeyEvent) =>
    focused.current && selection.select(focused.current.id, event);

  const group = 'Selection';
  const shortcuts = {
    'Mod+A': {
      run: () => selection.replace(items.map(({ id }) => id)),
      label: 'Select all',
      group,
    },
    'Ctrl+Space': { run: selectFocused, label: 'Add or remove one', group },
    'Shift+Space': selectFocused,
    'Mod+Down': {
      run: ({ target }: KeyEvent) => focusItem(target, 'next'),
      label: 'Go down without selecting',
      group,
    },
    'Mod+Up': {
      run: ({ target }: KeyEvent) => focusItem(target, 'previous'),
      label: 'Go up without selecting',
      group,
    },
  };

  return (
    <FocusGroup
      orientation="vertical"
      typeahead
      paging
      count={items.length}
      labelAt={(index) => items[index]!.name}
      onReveal={({ index }) => virtualizer.scrollToIndex(index)}
      onFocusMove={({ index, shiftKey }) => selection.select(items[index!]!.id, { shiftKey })}
    >
      <Keyboard skipFields shortcuts={shortcuts}>
        <div
          ref={scroller}
          role={role}
          aria-label={label}
          aria-multiselectable
          aria-rowcount={role === 'grid' ? items.length : undefined}
          className="virtual-list"
          onFocus={noteFocus}
        >
          <div role="none" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
            {virtualizer.getVirtualItems().map(({ index, start }) => {
              const item = items[index]!;
              return (
                <Fragment key={item.id}>
                  {children(item, {
                    'data-index': index,
                    'aria-selected': selection.selected.has(item.id),
                    tabIndex: 0,
                    style: { position: 'absolute', top: start, insetInline: 0, height: ROW_PX },
                  })}
                </Fragment>
              );
            })}
          </div>
        </div>
      </Keyboard>
    </FocusGroup>
  );
}
