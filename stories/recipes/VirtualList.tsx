import { useVirtualizer } from '@tanstack/react-virtual';
import { Fragment, useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { FocusGroup, Keyboard, type KeyEvent } from 'react-responders';
import type { Id, Selection } from './useSelection';

const ROW_PX = 40;

/** What a row's element needs. `data-index` tells FocusGroup which of all the items it is. */
export interface RowProps {
  ref: ((element: HTMLElement | null) => void) | undefined;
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
  children: (item: Item, props: RowProps) => ReactNode;
}

/** Only the rows in view are rendered. The keys and typing still cover them all. */
export function VirtualList<Item extends { id: Id; name: string }>(props: ListProps<Item>) {
  const { label, role = 'listbox', items, selection, focus, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 4,
  });

  // Another list starts at its top.
  useEffect(() => virtualizer.scrollToOffset(0), [label, virtualizer]);

  const [wanted, setWanted] = useState<Id>();
  useEffect(() => setWanted(focus?.id), [focus]);
  useEffect(() => {
    const index = items.findIndex(({ id }) => id === wanted);
    if (index >= 0) virtualizer.scrollToIndex(index);
  }, [items, wanted, virtualizer]);
  function giveFocus(row: HTMLElement | null) {
    if (!row) return;
    if (!row.matches(':focus-within')) row.focus({ preventScroll: true });
    setWanted(undefined);
  }

  /** The item that has focus, or one some rows from it. */
  const itemNear = ({ target }: KeyEvent, by = 0) =>
    items[Number(target.querySelector<HTMLElement>(':focus')?.dataset.index) + by];
  function selectFocused(event: KeyEvent) {
    const item = itemNear(event);
    if (item) selection.select(item.id, event);
  }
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
      run: (event: KeyEvent) => setWanted(itemNear(event, 1)?.id),
      label: 'Go down, and keep it',
      group,
    },
    'Mod+Up': {
      run: (event: KeyEvent) => setWanted(itemNear(event, -1)?.id),
      label: 'Go up, and keep it',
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
        >
          <div role="none" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
            {virtualizer.getVirtualItems().map(({ index, start }) => {
              const item = items[index]!;
              return (
                <Fragment key={item.id}>
                  {children(item, {
                    ref: item.id === wanted ? giveFocus : undefined,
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
