// The life of one visit, and the groups that visits share.
import { numberOr } from '../../dev/numbers.js';
import { createService, isOwnedByOther, readService, type EventData } from '../../runtime/index.js';
import { heldContact } from '../../services/input/index.js';
import type { Point } from './corridor.js';
import type { IntentContext, Phase, Visit } from './types.js';

/** Longer than a pointer takes to pass over a button, and shorter than reading its icon. */
const DELAY_MS = 400;

/** About as long as the pointer takes to cross to a neighbour. */
const WARM_MS = 300;

interface Intents {
  readonly visits: Set<Visit>;
  /** When one of each group last ended. */
  readonly groupEnds: Map<string, number>;
  /** The pointer's last few positions. */
  trail: Point[];
}

export const intents = /* @__PURE__ */ createService((): Intents => ({
  visits: new Set(),
  groupEnds: new Map(),
  trail: [],
}));

export const allVisits = (): Visit[] => [...readService(intents).visits];

const isOn = (phase: Phase): boolean => phase !== 'waiting' && phase !== 'ended by press';

export const isShowing = ({ phase }: Visit): boolean => isOn(phase);

export const neighboursOf = (context: IntentContext): Visit[] =>
  allVisits().filter(
    (other) =>
      other.context !== context &&
      !!context.props.group &&
      other.context.props.group === context.props.group,
  );

function report({ context, latest }: Visit, on: boolean): void {
  const { group } = context.props;
  if (group && !on) readService(intents).groupEnds.set(group, performance.now());
  context.emit(on ? 'onIntentStart' : 'onIntentEnd', latest);
  context.emitState('onIntentChange', on, latest.target);
}

/** Whether a button that went down in the region, during the delay, is still down. */
function isHeld({ context }: Visit): boolean {
  const contact = heldContact();
  const on = contact?.device !== 'touch' && contact?.target.deref();
  return !!on && context.find(on).some((hit) => hit.context === context);
}

function start(visit: Visit): void {
  for (const other of neighboursOf(visit.context)) {
    if (isShowing(other)) other.interaction.end();
  }
  visit.setPhase(isHeld(visit) ? 'held' : 'on');
}

export function beginVisit(context: IntentContext, first: EventData): void {
  // A visit is no pointer interaction: a slider in a hover card takes ownership, and the card must stay.
  const interaction = context.begin({ target: first.target });
  if (!interaction) return;
  const { visits, groupEnds } = readService(intents);
  let cancelTimer: (() => void) | undefined;
  const visit: Visit = {
    context,
    interaction,
    phase: 'waiting',
    latest: first,
    setPhase(phase, timer) {
      const wasOn = isShowing(visit);
      visit.phase = phase;
      cancelTimer?.();
      cancelTimer = timer && interaction.after(...timer);
      if (isOn(phase) !== wasOn) report(visit, !wasOn);
    },
  };
  visits.add(visit);
  context.state = visit;
  interaction.onEnd(() => {
    visit.setPhase('ended by press');
    visits.delete(visit);
    context.state = undefined;
  });

  const { group = '', delay } = context.props;
  const isWarm =
    neighboursOf(context).some(isShowing) ||
    performance.now() - (groupEnds.get(group) ?? -Infinity) < WARM_MS;
  const wait = isWarm ? 0 : numberOr(delay, DELAY_MS);
  const startIfFree = (): void => {
    if (isOwnedByOther(context)) interaction.end('ownership');
    else start(visit);
  };
  if (wait) visit.setPhase('waiting', [wait, startIfFree]);
  else startIfFree();
}
