// The shape of React's internal tree. Only this folder knows it. It reads, never writes, and hands out no fiber.
//
// React keeps two copies of each fiber, and a link may point at either. Finding out which is current
// can cost a scan of all siblings, so we avoid needing to know: both copies have the same ancestors,
// and where their children or hooks may differ we read both. One copy may be from a render that React
// abandoned, so an element counts only if it is in the page.

export interface Fiber {
  tag: number;
  type: unknown;
  elementType: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  deletions: Fiber[] | null;
  memoizedProps: Record<string, unknown> | null;
  /** By tag: a class instance, an element, or the record of a root, a portal or hidden content. */
  stateNode: Element & {
    containerInfo: Node;
    current: Fiber;
    isHidden?: boolean;
    _visibility?: number;
  };
  /** By tag: the first hook, or the state of a Suspense or Activity boundary. */
  memoizedState: (Hook & { dehydrated?: Node }) | null;
}

export interface Hook {
  memoizedState: unknown;
  queue: { dispatch: SetState } | null;
  next: Hook | null;
}

export type SetState = (state: unknown) => void;

export const FUNCTION = 0;
export const CLASS = 1;
export const ROOT = 3;
export const PORTAL = 4;
export const ELEMENT = 5;
export const FORWARD_REF = 11;
export const SUSPENSE = 13;
export const MEMO = 15;
export const OFFSCREEN = 22;
export const DOCUMENT_ELEMENT = 27;
export const ACTIVITY = 31;

export function unreadable(): never {
  throw new Error("react-responders cannot read this React's tree. Use react-dom ^18.2 or ^19.");
}

export const isElement = ({ tag }: Fiber): boolean => tag === ELEMENT || tag === DOCUMENT_ELEMENT;
export const hasContainer = ({ tag }: Fiber): boolean => tag === ROOT || tag === PORTAL;
export const holdsElements = (fiber: Fiber): boolean => isElement(fiber) || hasContainer(fiber);
export const copiesOf = (fiber: Fiber): Fiber[] =>
  fiber.alternate ? [fiber, fiber.alternate] : [fiber];
export const isDehydrated = (fiber: Fiber): boolean =>
  (fiber.tag === SUSPENSE || fiber.tag === ACTIVITY) &&
  copiesOf(fiber).every((copy) => copy.memoizedState?.dehydrated);

/** Whether it hides its content. React 18 and React 19 record that in different ways, before they tell the content. */
export const isHiding = ({ tag, stateNode }: Fiber): boolean =>
  tag === OFFSCREEN && (stateNode.isHidden ?? !(stateNode._visibility! & 1));

export function fiberOf(instance: object): Fiber {
  const fiber = (instance as { _reactInternals?: Fiber })._reactInternals;
  // React takes an unmounted instance out of its fiber, which then leads nowhere.
  return fiber?.tag === CLASS && (fiber.stateNode ?? instance) === instance ? fiber : unreadable();
}

/** The nearest fiber from one upwards that passes a test, within its own root. */
export function findUp(
  from: Fiber | null | undefined,
  test: (fiber: Fiber) => boolean,
): Fiber | undefined {
  let fiber = from;
  while (fiber && !test(fiber)) fiber = fiber.return;
  return fiber ?? undefined;
}

export const rootOf = (fiber: Fiber | undefined): Fiber | undefined =>
  findUp(fiber, ({ tag }) => tag === ROOT);

/** The fibers below one, nearest first and without recursion. `enter` says whether to go on below each. */
export function* descend(
  top: Fiber,
  enter: (fiber: Fiber, queue: Fiber[]) => boolean,
): Generator<Fiber> {
  const queue = copiesOf(top);
  for (const parent of queue) {
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      yield fiber;
      if (enter(fiber, queue)) queue.push(fiber);
    }
  }
}
