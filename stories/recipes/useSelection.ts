import { useRef, useState } from 'react';
import type { EventData } from 'react-responders';

export type Id = string | number;

type Modifiers = Partial<Pick<EventData, 'shiftKey' | 'ctrlKey' | 'metaKey'>>;

export interface Selection {
  selected: ReadonlySet<Id>;
  /** Selects one. With Mod it toggles that one, and with Shift it selects all from the last. */
  select: (id: Id, modifiers?: Modifiers) => void;
  replace: (ids: Id[]) => void;
}

export function useSelection(items: readonly { id: Id }[]): Selection {
  const [selected, setSelected] = useState<ReadonlySet<Id>>(new Set());
  const anchor = useRef<Id>(undefined);

  function replace(ids: Id[]) {
    anchor.current = ids[0];
    setSelected(new Set(ids));
  }

  function select(id: Id, { shiftKey, ctrlKey, metaKey }: Modifiers = {}) {
    const [from, to] = [anchor.current, id].map((end) =>
      items.findIndex((item) => item.id === end),
    ) as [number, number];
    if (shiftKey && from >= 0) {
      const range = items.slice(Math.min(from, to), Math.max(from, to) + 1);
      setSelected(new Set(range.map((item) => item.id)));
    } else if (ctrlKey || metaKey) {
      const toggled = new Set(selected);
      if (!toggled.delete(id)) toggled.add(id);
      anchor.current = id;
      setSelected(toggled);
    } else replace([id]);
  }

  return { selected, select, replace };
}
