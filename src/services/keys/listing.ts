// Lists the shortcuts that would fire. It makes up each one's keys, and asks the same claimants and rules that
// a real key meets. No claim is granted, so nothing runs.
import { currentDispatch, respondersAbove, tracing, type Context } from '../../runtime/index.js';
import { keyTargetFor } from '../layers/index.js';
import { chooseClaim, claimants } from './claims.js';
import { hotkeysThatCanFire } from './hotkeys.js';
import { spellingOfKey } from './names.js';
import type { Combination, Sequence } from './parse.js';
import { keysFollowedByPress, type PressingKind } from './pressKeys.js';
import type { GrantedShortcut } from './run.js';
import { asShortcut, sequencesOf, type ShortcutMap } from './shortcuts.js';
import { stepsAfter, supposeSteps } from './steps.js';
import type { Claim } from './types.js';

/** A shortcut as `useShortcuts` lists it. */
export interface ShortcutInfo {
  /** As it was declared. `formatShortcut` writes it for people. */
  keys: string;
  /** What the shortcut does, from its `label`. */
  label: string;
  /** The heading that it goes under, from its `group`. */
  group: string | undefined;
}

const strokeFor = ({ key, ctrl, alt, shift, meta }: Combination): KeyboardEvent =>
  new KeyboardEvent('keydown', {
    key: spellingOfKey(key),
    ctrlKey: ctrl,
    altKey: alt,
    shiftKey: shift,
    metaKey: meta,
  });

function winnerOf(event: KeyboardEvent, origin: Element): Claim | undefined {
  currentDispatch.record = { event, origin, instances: undefined };
  const [press] = respondersAbove(origin, (kind) => 'isPressedBy' in kind);
  if (
    press?.context.enabled &&
    (press.context.kind as PressingKind).isPressedBy(event, press, origin)
  ) {
    keysFollowedByPress.set(event, () => {});
  }
  for (const claimant of claimants) claimant(event, origin);
  return chooseClaim(event, origin)?.claim;
}

function wouldFire(owner: object, text: string, sequence: Sequence, origin: Element): boolean {
  let steps: KeyboardEvent[] = [];
  let winner: GrantedShortcut | undefined;
  for (const stroke of sequence.map(strokeFor)) {
    winner = supposeSteps(steps, () => winnerOf(stroke, origin))?.shortcut;
    if (!winner) return false;
    steps = stepsAfter(steps, stroke, winner.match);
  }
  return winner?.owner === owner && winner.match.text === text && winner.match.isComplete;
}

/** The Keyboards around an element, innermost first. */
export const keyboardsAround = (origin: Element): Context[] =>
  respondersAbove(keyTargetFor(origin), (kind) => 'hasShortcuts' in kind).map(
    ({ context }) => context,
  );

/** The labelled shortcuts that would fire with focus on an element, nearest first. */
export function shortcutsAt(origin: Element): ShortcutInfo[] {
  const declared: (readonly [owner: object, shortcuts: ShortcutMap | undefined])[] = [
    ...keyboardsAround(origin).map(
      (context) => [context, context.props.shortcuts as ShortcutMap] as const,
    ),
    ...hotkeysThatCanFire(origin).map(
      (declaration) => [declaration, declaration.shortcuts] as const,
    ),
  ];
  const { record } = currentDispatch;
  const { tracer } = tracing;
  // Nobody pressed these keys, so `trace` hears nothing of them.
  tracing.tracer = undefined;
  try {
    return declared.flatMap(([owner, shortcuts]) =>
      Object.entries(shortcuts ?? {}).flatMap(([keys, value]) => {
        const { label, group } = asShortcut(value) ?? {};
        const fires = (sequence: Sequence): boolean => wouldFire(owner, keys, sequence, origin);
        return label && sequencesOf(keys).some(fires) ? { keys, label, group } : [];
      }),
    );
  } finally {
    currentDispatch.record = record;
    tracing.tracer = tracer;
  }
}
