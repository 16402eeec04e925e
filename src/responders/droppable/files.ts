// Files that are dragged in from outside the page.
import { isRichText } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import {
  batch,
  createService,
  defer,
  deliverAfterWindowListeners,
  type Cause,
  type ListenInOrder,
  type OnStop,
  type ResponderInstance,
} from '../../runtime/index.js';
import {
  createDropOver,
  droppableAround,
  positionAt,
  type DroppableContext,
  type DropPlace,
} from '../../services/drops/index.js';

/** Until the drop, a file has no name, and may have no type. What is not known counts as acceptable. */
function isAcceptable(
  list: boolean | string | undefined,
  { name, type }: { name?: string; type: string },
): boolean {
  const wanted = typeof list === 'string' ? list.toLowerCase().match(/[^,\s]+/g) : undefined;
  if (!wanted) return !!list;
  return wanted.some((one) => {
    if (one.startsWith('.')) return name === undefined || name.toLowerCase().endsWith(one);
    if (one === '*/*' || (name === undefined && !type)) return true;
    return one.endsWith('/*') ? type.startsWith(one.slice(0, -1)) : type === one;
  });
}

/** Safari lists no items until the drop. */
function filesOf({ type, dataTransfer }: DragEvent): { name?: string; type: string }[] {
  if (type === 'drop') return [...dataTransfer!.files];
  const items = [...(dataTransfer!.items ?? [])].filter(({ kind }) => kind === 'file');
  return items.length ? items : [{ type: '' }];
}

const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
  [...(dataTransfer?.types ?? [])].includes('Files');

/** File inputs and editors keep their own drops. */
const takesFilesItself = (element: Element): boolean =>
  matches(element, 'input[type=file]') || isRichText(element);

function placeFor(event: DragEvent, origin: Element): DropPlace | undefined {
  const files = filesOf(event);
  const accepts = ({ props }: DroppableContext): boolean =>
    files.some((file) => isAcceptable(props.files, file));
  const found = !takesFilesItself(origin) && droppableAround(origin, accepts);
  return found
    ? { ...found, position: positionAt(found, event.clientX, event.clientY) }
    : undefined;
}

/** The browser would open the file in place of the page. Other code's drop zones go first. */
function refuse(event: DragEvent): void {
  deliverAfterWindowListeners(event);
  defer(() => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = 'none';
  });
}

function followFiles(listen: ListenInOrder, onStop: OnStop): void {
  const over = createDropOver(undefined, 'mouse');
  /** The element that was entered last. Its `dragleave` is the only one that means leaving. */
  let entered: Element | undefined;

  function leave(event: Cause['event']): void {
    entered = undefined;
    over.moveTo(undefined, event);
  }

  function onDrag(event: DragEvent, origin: Element): void {
    if (!carriesFiles(event)) return;
    const place = placeFor(event, origin);
    entered = origin;
    over.moveTo(place, event);
    if (place) {
      event.preventDefault();
      event.dataTransfer!.dropEffect = 'copy';
    } else if (!takesFilesItself(origin)) refuse(event);
    if (event.type !== 'drop') return;
    entered = undefined;
    const files = [...event.dataTransfer!.files].filter((file) =>
      isAcceptable(place?.context.props.files, file),
    );
    over.drop(event, files);
  }

  for (const type of ['dragenter', 'dragover', 'drop'] as const) listen(type, onDrag);
  listen('dragleave', (event, origin) => {
    if (origin === entered) leave(event);
  });
  // If that element is removed, no `dragleave` comes. Pointer events come only once the drag is over.
  for (const type of ['dragend', 'pointerover', 'pointermove'] as const) {
    listen(type, (event) => {
      if (entered) leave(event);
    });
  }
  onStop(() => batch(() => leave({})));
}

const fileDrops = /* @__PURE__ */ createService(followFiles);

const leaves = /* @__PURE__ */ new WeakMap<ResponderInstance, () => void>();

/** Listens for files while any Droppable with `files` is mounted, even a disabled one. */
export function listenForFiles(instance: ResponderInstance, takesFiles: boolean): void {
  const leave = leaves.get(instance);
  if (takesFiles === !!leave) return;
  leave?.();
  if (takesFiles) leaves.set(instance, fileDrops());
  else leaves.delete(instance);
}
