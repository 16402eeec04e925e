import { useState, type ReactNode } from 'react';
import { ContextMenu, type ContextMenuEvent } from 'react-responders';
import { OpenMenu } from './MenuList';

interface MenuAreaProps {
  label: string;
  items: ReactNode;
  /** Called first. The event's `origin` tells which row the menu is for. */
  onOpen?: (event: ContextMenuEvent) => void;
  children: ReactNode;
}

/** Gives its children a menu: for a secondary click, Shift+F10, the Menu key or a held finger. */
export function MenuArea({ label, items, onOpen, children }: MenuAreaProps) {
  const [request, setRequest] = useState<ContextMenuEvent>();

  function open(event: ContextMenuEvent) {
    onOpen?.(event);
    setRequest(event);
  }

  return (
    <>
      <ContextMenu onContextMenu={open}>{children}</ContextMenu>
      {request && (
        <OpenMenu
          key={request.timeStamp}
          anchor={request}
          aria-label={label}
          onClose={() => setRequest(undefined)}
        >
          {items}
        </OpenMenu>
      )}
    </>
  );
}
