import { useId, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { FocusGroup, Keyboard, Pressable } from 'react-responders';
import { Icon } from '../support/Icon';
import './Tree.css';

export type Id = string | number;

export interface TreeNode {
  id: Id;
  name: string;
  /** A folder has this, even if it is empty. */
  children?: TreeNode[];
}

interface TreeProps {
  label: string;
  nodes: TreeNode[];
  selected: Id | undefined;
  onSelect: (id: Id) => void;
  /** Puts more responders around an item, as for drag and drop. */
  wrap?: (item: ReactElement, node: TreeNode, expand: () => void) => ReactNode;
}

const pathTo = (id: Id | undefined, nodes: TreeNode[] = []): Id[] | undefined =>
  nodes.flatMap((node) => {
    const below = node.id === id ? [] : pathTo(id, node.children);
    return below ? [[node.id, ...below]] : [];
  })[0];

/**
 * FocusGroup has Up, Down, Home, End and typing. The items are one flat list, and say their level. It has every key
 * of the W3C's tree that selects one item, and none of those that select several.
 */
export function Tree({ label, nodes, selected, onSelect, wrap = (item) => item }: TreeProps) {
  const prefix = useId();
  // Until the user decides, a folder opens as it, or something in it, is selected.
  const [decided, setDecided] = useState<Record<Id, boolean>>({});
  const path = pathTo(selected, nodes) ?? [];
  const closed = path.filter((id) => decided[id] === undefined);
  const setOpen = (ids: Id[], open: boolean) =>
    setDecided((old) => ({ ...old, ...Object.fromEntries(ids.map((id) => [id, open])) }));
  if (closed.length) setOpen(closed, true);
  const focus = (node?: TreeNode) => document.getElementById(prefix + node?.id)?.focus();

  function itemsFor(siblings: TreeNode[], level: number, parent?: TreeNode): ReactNode[] {
    return siblings.flatMap((node, index) => {
      const { id, name, children = [] } = node;
      const isOpen = children.length ? !!decided[id] : undefined;
      const shortcuts = {
        Right: () => (isOpen ? focus(children[0]) : setOpen([id], true)),
        Left: () => (isOpen ? setOpen([id], false) : focus(parent)),
        '*': () =>
          setOpen(
            siblings.map((sibling) => sibling.id),
            true,
          ),
      };
      const item = (
        <Pressable onPress={() => onSelect(id)}>
          <div
            id={prefix + id}
            role="treeitem"
            tabIndex={0}
            aria-level={level}
            aria-posinset={index + 1}
            aria-setsize={siblings.length}
            aria-expanded={isOpen}
            aria-selected={id === selected}
            className="tree-item"
            style={{ '--level': level } as CSSProperties}
          >
            <Pressable disabled={isOpen === undefined} onPress={() => setOpen([id], !isOpen)}>
              <span aria-hidden className="tree-twisty">
                <Icon name="right" />
              </span>
            </Pressable>
            <Icon name={node.children ? 'folder' : 'file'} />
            <span className="tree-name">{name}</span>
          </div>
        </Pressable>
      );
      return [
        <Keyboard key={id} shortcuts={shortcuts}>
          {wrap(item, node, () => setOpen([id], true))}
        </Keyboard>,
        ...(isOpen ? itemsFor(children, level + 1, node) : []),
      ];
    });
  }

  return (
    <FocusGroup orientation="vertical" typeahead>
      <div role="tree" aria-label={label} className="tree">
        {itemsFor(nodes, 1)}
      </div>
    </FocusGroup>
  );
}
