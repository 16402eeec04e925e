import { useRef, type ReactNode } from 'react';
import {
  FocusGroup,
  focusItem,
  Keyboard,
  Pressable,
  type DragGestureEvent,
  type KeyEvent,
} from 'react-responders';
import './Gallery.css';
import { Marquee, type Area } from './Marquee';
import type { Id, Selection } from './useSelection';

interface GalleryProps<Item> {
  label: string;
  items: Item[];
  selection: Selection;
  children: (item: Item) => ReactNode;
}

const touches = (area: Area, tile: HTMLElement) =>
  tile.offsetLeft < area.left + area.width &&
  tile.offsetLeft + tile.offsetWidth > area.left &&
  tile.offsetTop < area.top + area.height &&
  tile.offsetTop + tile.offsetHeight > area.top;

/**
 * A drag selects what it touches, and with Shift or Mod it adds to the selection. Escape undoes the drag. The arrows,
 * Shift, Mod and taps select without dragging.
 */
export function Gallery<Item extends { id: Id; name: string }>(props: GalleryProps<Item>) {
  const { label, items, selection, children } = props;
  const list = useRef<HTMLDivElement>(null);
  const drag = useRef({ before: [] as Id[], isAdding: false });
  const tiles = () => [...list.current!.children] as HTMLElement[];
  const idOf = (tile: Element) => items[tiles().indexOf(tile as HTMLElement)]!.id;

  function start({ shiftKey, ctrlKey, metaKey }: DragGestureEvent) {
    drag.current = { before: [...selection.selected], isAdding: shiftKey || ctrlKey || metaKey };
  }

  function selectIn(area: Area) {
    const touched = tiles().flatMap((tile, at) => (touches(area, tile) ? [items[at]!.id] : []));
    selection.replace([...(drag.current.isAdding ? drag.current.before : []), ...touched]);
  }

  function end({ canceled }: DragGestureEvent) {
    if (canceled) return selection.replace(drag.current.before);
    // The keys go on from the selection, also after a drag that began in a gap.
    const first = tiles().find((tile) => tile.ariaSelected === 'true');
    first?.focus({ preventScroll: true });
  }

  const shortcuts = {
    'Mod+A': () => selection.replace(items.map(({ id }) => id)),
    'Mod+Right': ({ target }: KeyEvent) => focusItem(target, 'next'),
    'Mod+Left': ({ target }: KeyEvent) => focusItem(target, 'previous'),
    Escape: selection.selected.size > 0 && (() => selection.replace([])),
  };

  return (
    <Marquee onStart={start} onChange={selectIn} onEnd={end}>
      <FocusGroup
        orientation="grid"
        wrap="flow"
        typeahead
        paging
        onFocusMove={({ item, shiftKey }) => selection.select(idOf(item), { shiftKey })}
      >
        <Keyboard shortcuts={shortcuts}>
          <div
            ref={list}
            role="listbox"
            aria-label={label}
            aria-multiselectable
            className="gallery"
            onClick={({ target }) => target === list.current && selection.replace([])}
          >
            {items.map((item) => (
              <Pressable
                key={item.id}
                // A finger has no Mod key, so a tap toggles. So does a screen reader's press.
                onPress={(event) =>
                  selection.select(
                    item.id,
                    /touch|virtual/.test(event.pointerType) ? { ctrlKey: true } : event,
                  )
                }
              >
                <div
                  role="option"
                  tabIndex={0}
                  aria-label={item.name}
                  aria-selected={selection.selected.has(item.id)}
                >
                  {children(item)}
                </div>
              </Pressable>
            ))}
          </div>
        </Keyboard>
      </FocusGroup>
    </Marquee>
  );
}
