// Development warnings for mistakes that would otherwise be silent. None of it is in a production bundle.
import { warn } from '../../dev/checks.js';
import { SPEC, type ComponentSpec, type Kind, type ResponderInstance } from '../model.js';
import { outerElementsOf } from '../tree/index.js';
import { findOfKind } from './route.js';

/** A custom responder may have a prop called `id` or `onClick`, but hardly these. */
const ALWAYS_DOM = /^(aria-|data-)/;
const OFTEN_DOM =
  /^(className|style|id|role|tabIndex|type|href|title|on(Click|DoubleClick|(Pointer|Mouse|Touch|Key)[A-Z]\w*))$/;

/** Warns of props that were meant for an element, as a library's `asChild` hands them down. */
export function checkDomProps(
  { displayName: owner, kinds, isCustom }: ComponentSpec,
  props: object,
): void {
  const isOwnHandler = (name: string): boolean =>
    kinds.some((kind) => kind.innermostOnly?.test(name));
  const isForElement = (name: string): boolean =>
    ALWAYS_DOM.test(name) || (!isCustom && OFTEN_DOM.test(name) && !isOwnHandler(name));
  const names = Object.keys(props).filter(isForElement);
  if (!names.length) return;
  warn(
    `<${owner}> was given ${names.join(', ')}, but it renders no element and passes no props on. ` +
      `Put them on its child. With asChild, put <${owner}> around the component that has asChild.`,
  );
}

function isShielded(instance: ResponderInstance, kind: Kind, target: Element): boolean {
  const [innermost] = findOfKind(kind, target);
  return (
    !!innermost &&
    !instance.contexts?.some((context) => context === innermost.context) &&
    !kind.leavesInputTo?.(innermost.context.props, instance.committed)
  );
}

/** Warns of a responder whose handlers can never be called, since an inner one has all its targets. */
export function checkShielding(instance: ResponderInstance): void {
  const { displayName, kinds } = instance[SPEC];
  for (const kind of kinds) {
    const silenced = kind.innermostOnly ?? (kind.on && /^on[A-Z]/);
    const handler = Object.keys(instance.committed).find(
      (name) => silenced?.test(name) && instance.committed[name],
    );
    const targets = handler ? outerElementsOf(instance) : [];
    if (!targets.length || !targets.every((target) => isShielded(instance, kind, target))) continue;
    warn(
      `<${displayName}>: its ${handler} can never be called, since an inner ${kind.displayName} has the same target. ` +
        `Move the handler to that one, or observe it with useEvent(${kind.displayName}, …).`,
    );
  }
}
