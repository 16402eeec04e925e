// A service that needs something of a responder declares a role. A kind lists the roles that it plays, so the
// service finds those responders without importing them, and the types check what each provides.
import {
  SPEC,
  type FoundResponder,
  type Kind,
  type PlayedRole,
  type ResponderInstance,
} from '../model.js';
import { respondersAbove } from './route.js';

export interface Role<Abilities> {
  /** Makes the entry for a kind's `roles`. */
  playedWith(abilities: Abilities): PlayedRole;
  /** A kind's abilities in this role, if it plays it. */
  of(kind: Kind): Abilities | undefined;
  /** The abilities of a responder in this role, whichever of its kinds plays it. */
  playedBy(instance: ResponderInstance): Abilities | undefined;
  /** The responders around a node that play it, innermost first, disabled ones too. */
  around(node: Node): (FoundResponder & { abilities: Abilities })[];
}

/** With a `key` of its own, a kind can name the role in `roles` and not carry the code that finds its players. */
export function createRole<Abilities>(key: object = {}): Role<Abilities> {
  const role: Role<Abilities> = {
    playedWith: (abilities) => ({ role: key, abilities }),
    of: (kind) =>
      kind.roles?.find((played) => played.role === key)?.abilities as Abilities | undefined,
    playedBy: (instance) => instance[SPEC].kinds.map(role.of).find(Boolean),
    around: (node) =>
      respondersAbove(node, role.of).map((found) => ({
        ...found,
        abilities: role.of(found.context.kind)!,
      })),
  };
  return role;
}
