// Files that are dragged in from outside the page.
import { isRichText } from '../../dom/elements.js';
import { matches } from '../../dom/flat.js';
import {
  batch,
  createService,
  defer,
  deliverAfterWindowListeners,
  reportUncaught,
  type Cause,
  type ListenInOrder,
  type OnStop,
  type ResponderInstance,
} from '../../runtime/index.js';
import {
  createDropOver,
  droppableRole,
  placeAt,
  positionAt,
  type DroppableContext,
  type DropPlace,
  type FoundDroppable,
} from '../../services/drops/index.js';
import { fits, itemsOf, sortOut, sortOutWithFolders, type Outcome } from './dropped.js';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
  [...(dataTransfer?.types ?? [])].includes('Files');

/** File inputs and editors keep their own drops. */
const takesFilesItself = (element: Element): boolean =>
  matches(element, 'input[type=file]') || isRichText(element);

function placeFor(event: DragEvent, element: Element): DropPlace | undefined {
  const items = itemsOf(event);
  const accepts = ({ props }: DroppableContext): boolean => items.some((item) => fits(props, item));
  const place = placeAt({ element, x: event.clientX, y: event.clientY }, { accepts });
  return place === 'source' ? undefined : place;
}

/** The innermost Droppable around an element that wants to hear of files that are not taken. */
function rejecterAround(event: DragEvent, element: Element): DropPlace | undefined {
  const around: FoundDroppable[] = droppableRole.around(element);
  const found = around.find(({ context }) => !context.enabled || context.isHeard('onDropReject'));
  return found?.context.enabled
    ? { ...found, position: positionAt(found, event.clientX, event.clientY) }
    : undefined;
}

function report(event: DragEvent, origin: Element, place: DropPlace | undefined): void {
  const rejecter = rejecterAround(event, origin);
  const items = itemsOf(event);
  const props = place?.context.props ?? {};

  function emit(name: 'onDrop' | 'onDropReject', at: DropPlace | undefined, more: object): void {
    // Reading folders takes a while, and a Droppable may have gone by then.
    if (!at?.context.enabled) return;
    const { context, target, position } = at;
    const cause = { event, target, pointerType: 'mouse' as const };
    context.emitFrom(name, cause, { data: undefined, position, files: [], ...more });
  }
  const tell = ({ files, rejected }: Outcome): void =>
    batch(() => {
      if (files.length) emit('onDrop', place, { files });
      if (rejected.length) emit('onDropReject', rejecter, { rejected });
    });

  if (props.folders && items.some(({ folder }) => folder))
    sortOutWithFolders(props, items).then(tell, reportUncaught);
  else tell(sortOut(props, items));
}

/** The browser would open the file in place of the page. Other code's drop zones go first. */
function refuse(event: DragEvent, origin: Element): void {
  deliverAfterWindowListeners(event);
  defer(() => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    // With no effect there is no drop, and so nothing that could be reported.
    event.dataTransfer!.dropEffect = rejecterAround(event, origin) ? 'copy' : 'none';
    if (event.type === 'drop') report(event, origin, undefined);
  });
}

function followFiles(listen: ListenInOrder, onStop: OnStop): void {
  const over = createDropOver(undefined, 'mouse');
  /** The element that was entered last. Its `dragleave` is the only one that means leaving. */
  let entered: Element | undefined;
  /** Set while something is dragged from the page itself. Chromium lists a picture of the page as a file. */
  let ownStart: DragEvent | undefined;

  function leave(event: Cause['event']): void {
    entered = undefined;
    over.moveTo(undefined, event);
  }

  function onDrag(event: DragEvent, origin: Element): void {
    if (!carriesFiles(event) || ownStart?.defaultPrevented === false) return;
    if (takesFilesItself(origin)) return leave(event);
    const place = placeFor(event, origin);
    entered = origin;
    over.moveTo(place, event);
    if (event.type === 'drop') leave(event);
    if (!place) return refuse(event, origin);
    event.preventDefault();
    event.dataTransfer!.dropEffect = 'copy';
    if (event.type === 'drop') report(event, origin, place);
  }

  listen('dragstart', (event) => {
    ownStart = event;
  });
  for (const type of ['dragenter', 'dragover', 'drop'] as const) listen(type, onDrag);
  listen('dragleave', (event, origin) => {
    if (origin === entered) leave(event);
  });
  // If that element is removed, no `dragleave` comes. Pointer events come only once the drag is over.
  for (const type of ['dragend', 'pointerover', 'pointermove'] as const) {
    listen(type, (event) => {
      ownStart = undefined;
      if (entered) leave(event);
    });
  }
  onStop(() => batch(() => leave({})));
}

const fileDrops = /* @__PURE__ */ createService(followFiles);

const leaves = /* @__PURE__ */ new WeakMap<ResponderInstance, () => void>();

/** Listens for files while any Droppable with `files` or `onDropReject` is mounted, even a disabled one. */
export function listenForFiles(instance: ResponderInstance, takesFiles: boolean): void {
  const leave = leaves.get(instance);
  if (takesFiles === !!leave) return;
  leave?.();
  if (takesFiles) leaves.set(instance, fileDrops());
  else leaves.delete(instance);
}
