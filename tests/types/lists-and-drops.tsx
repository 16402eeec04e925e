// The types of lists, drag and drop, menus, shortcuts and forms.
import {
  ContextMenu,
  Dismiss,
  Draggable,
  Droppable,
  FocusGroup,
  formatShortcut,
  FormScope,
  Keyboard,
  ModalScope,
  Press,
  Pressable,
  useEvent,
  useHotkeys,
  useShortcuts,
  VirtualFocus,
  type PressEvent,
  type PressProps,
  type ShortcutMap,
  type Shortcuts,
} from 'react-responders';

const take = <Type,>(value: Type) => value;
const isName = (data: unknown): data is string => typeof data === 'string';

const released: Shortcuts = { a: () => {}, b: undefined };
const wider: ShortcutMap = {
  ...released,
  c: false,
  d: null,
  e: { run: ({ key }) => take<string>(key), repeat: false },
};
// @ts-expect-error An object needs `run`.
take<ShortcutMap>({ a: { label: 'Save' } });

/** A wrapper may pass any of Press's events on to `onPress`. */
export const Forwarding = (props: PressProps) => (
  <Press {...props} onLongPress={(event: PressEvent) => props.onPress?.(event)} />
);

export function All() {
  useHotkeys(wider);
  useEvent(Draggable, { onDragEnd: ({ dropped }) => take<boolean>(dropped) });
  useEvent(Droppable, { onDrop: ({ files }) => take<File[]>(files) });
  useEvent(Pressable, { onPress: ({ pressCount }) => pressCount === 2 });
  take<string[]>(useShortcuts().map(({ keys }) => formatShortcut(keys, { platform: 'apple' })));
  return (
    <>
      <Keyboard skipFields shortcuts={released} />
      <Press onPress={({ pressCount }) => take<number>(pressCount)} />
      <Pressable onPress={({ pressCount }) => take<number>(pressCount)} />
      <FocusGroup count={5} onReveal={({ index }) => take<number>(index)} />
      <VirtualFocus onActiveChange={({ item }) => take<Element | null>(item)} />
      <Draggable data={{ id: 1 }} onDragStart={({ data }) => take<number>(data.id)} />
      <Droppable accept={isName} onDrop={({ data }) => take<string>(data)} />
      {/* @ts-expect-error With no type guard, the data is unknown. */}
      <Droppable accept={() => true} onDrop={({ data }) => take<string>(data)} />
      <ContextMenu onContextMenu={({ x, y }) => take<number[]>([x, y])} />
      <FormScope baselineKey={1} onEdit={({ field }) => take<Element>(field)} />
      <Dismiss scroll back blockOutside />
      {/* @ts-expect-error The page behind a modal cannot scroll. */}
      <ModalScope back scroll />
    </>
  );
}

export const sorting = (
  <Droppable
    sortable
    files
    folders
    onDropOverChange={(isOver: boolean) => isOver}
    onDropReject={({ rejected }) => rejected.map(({ name, reason }) => name + reason)}
  >
    <Draggable handle="[data-grip]" lockAxis="y" animate={150} hint={false} />
    {/* @ts-expect-error A handle is a selector. */}
    <Draggable handle={{ current: null }} />
  </Droppable>
);
