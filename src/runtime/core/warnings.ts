// Development warnings for mistakes that would otherwise be silent. None of it is in a production bundle.
import { warn } from '../../dev/checks.js';
import { SPEC, type Kind, type Props, type ResponderInstance } from '../model.js';
import { outerElementsOf } from '../tree.js';
import { findOfKind } from './route.js';

const BUILT_IN =
  /^(Press|Pressable|Hover|HoverIntent|Focus(Within|Scope|Group)?|Drag|Swipe|Pinch|Scroll|Keyboard|InteractOutside|Dismiss|ModalScope)$/;

/** A custom responder may have a prop called `id` or `onClick`, but hardly these. */
const ALWAYS_DOM = /^(aria-|data-)/;
const OFTEN_DOM =
  /^(className|style|id|role|tabIndex|type|href|title|on(Click|DoubleClick|(Pointer|Mouse|Touch|Key)[A-Z]\w*))$/;

/** Warns of props that were meant for an element, as a library's `asChild` hands them down. */
export function checkDomProps(owner: string, props: object): void {
  const isForElement = (name: string): boolean =>
    ALWAYS_DOM.test(name) ||
    (BUILT_IN.test(owner) &&
      OFTEN_DOM.test(name) &&
      !(owner === 'Keyboard' && /^onKey(Down|Up)$/.test(name)));
  const names = Object.keys(props).filter(isForElement);
  if (!names.length) return;
  warn(
    `<${owner}> was given ${names.join(', ')}, but it renders no element and passes no props on. ` +
      `Put them on its child. With asChild, put <${owner}> around the component that has asChild.`,
  );
}

/** Which handlers of a kind an inner one silences, where that is not all of them. */
const SILENCED: Partial<Record<string, RegExp>> = {
  Press: /^on(.*Press|ContextMenu)/,
  Hover: /^onHover/,
  Focus: /^on(Focus|Blur)/,
  Keyboard: /^onKey/,
};

/** A gesture hands a move across its axis to an outer one that follows that axis. */
const handsOver = (inner: Props, outer: Props): boolean =>
  !!inner.axis && !!outer.axis && inner.axis !== outer.axis;

function isShielded(instance: ResponderInstance, kind: Kind, target: Element): boolean {
  const [innermost] = findOfKind(kind, target);
  return (
    !!innermost &&
    !instance.contexts?.some((context) => context === innermost.context) &&
    !handsOver(innermost.context.props, instance.committed)
  );
}

/** Warns of a responder whose handlers can never be called, since an inner one has all its targets. */
export function checkShielding(instance: ResponderInstance): void {
  const { displayName, kinds } = instance[SPEC];
  for (const kind of kinds) {
    const silenced = SILENCED[kind.displayName] ?? /^on[A-Z]/;
    const handler = Object.keys(instance.committed).find(
      (name) => silenced.test(name) && instance.committed[name],
    );
    const targets = handler && kind.on ? outerElementsOf(instance) : [];
    if (!targets.length || !targets.every((target) => isShielded(instance, kind, target))) continue;
    warn(
      `<${displayName}>: its ${handler} can never be called, since an inner ${kind.displayName} has the same target. ` +
        `Move the handler to that one, or observe it with useEvent(${kind.displayName}, …).`,
    );
  }
}
