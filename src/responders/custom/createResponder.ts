'use client';
import { checkDefinition } from '../../dev/checks.js';
import {
  createComponent,
  withRoutes,
  type ComponentSpec,
  type Kind,
  type Responder,
  type ResponderDefinition,
  type ResponderInstance,
} from '../../runtime/index.js';
import { frames } from '../../services/input/index.js';
import { PublicContext } from './PublicContext.js';

function updateAttributes({ contexts }: ResponderInstance): void {
  (contexts?.[0] as PublicContext | undefined)?.updateAttributes();
}

/**
 * Makes a responder: a component that renders no DOM, whose targets are the outermost elements of its
 * children, and which `useEvent` can observe.
 */
export function createResponder<Props extends object, State = unknown>(
  definition: ResponderDefinition<Props, State>,
): Responder<Props> {
  if (!definition?.displayName) {
    throw new TypeError('createResponder: pass a definition with a displayName.');
  }
  if (process.env.NODE_ENV !== 'production') checkDefinition(definition);
  // A copy, so that two responders made from one definition are two kinds.
  const kind = withRoutes({
    ...(definition as unknown as Kind),
    needs: definition.portals ? [frames] : [],
    afterCommit: updateAttributes,
    takesPointer: !!definition.on?.pointerdown,
  });
  return createComponent({
    displayName: kind.displayName,
    kinds: [kind],
    isCustom: true,
    attributes: { ...definition.attributes } as NonNullable<ComponentSpec['attributes']>,
    Context: PublicContext,
  });
}
