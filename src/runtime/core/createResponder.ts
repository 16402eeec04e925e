'use client';
import { checkDefinition } from '../../dev/checks.js';
import { frames } from '../events/listeners.js';
import type { Responder, ResponderDefinition } from '../types.js';
import { componentOf } from './component.js';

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
  return componentOf({ ...definition, needs: definition.portals ? [frames] : [] });
}
