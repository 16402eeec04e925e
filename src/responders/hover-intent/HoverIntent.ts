'use client';
import { checkFlags, show, warn } from '../../dev/checks.js';
import { checkNumbers } from '../../dev/numbers.js';
import {
  batch,
  componentOf,
  findOfKind,
  readService,
  type FoundResponder,
  type Kind,
  type Listen,
} from '../../runtime/index.js';
import {
  canStartHover,
  contactOf,
  elementUnder,
  findRestingPointer,
  inputHistory,
  lastTouch,
} from '../../services/input/index.js';
import { extendTrail, leadsTo } from './corridor.js';
import { partsOf } from './parts.js';
import type { HoverIntentProps, IntentContext, Visit } from './types.js';
import { allVisits, beginVisit, intents, isShowing, neighboursOf } from './visits.js';

type IntentHit = FoundResponder<HoverIntentProps, Visit>;

/** A pointer that has stood still for this long between two parts is not on its way. */
const REST_MS = 300;

/** Those that should be on for an element: all around it, but of each group only the innermost. */
function intendedAt(around: IntentHit[]): IntentHit[] {
  const groups = around.map(({ context }) => context.props.group);
  return around.filter((_, at) => !groups[at] || groups.indexOf(groups[at]) === at);
}

function isHeadingForPart({ instance }: IntentContext): boolean {
  for (const part of partsOf(instance)) if (leadsTo(readService(intents).trail, part)) return true;
  return false;
}

/** The pointer is outside a visit's region. */
function leave(visit: Visit, hasMoved: boolean, lookAgain: () => void): void {
  const { context, interaction, phase } = visit;
  if (phase === 'held' || (phase === 'travelling' && !hasMoved)) return;
  if (!isShowing(visit))
    return interaction.end(phase === 'waiting' ? 'left before its delay' : undefined);
  if (!isHeadingForPart(context)) return interaction.end();
  const onRest = (): void => {
    interaction.end();
    lookAgain();
  };
  visit.setPhase('travelling', [REST_MS, onRest]);
}

/** Brings every visit up to date with the pointer being over an element. */
function pointAt(event: Partial<PointerEvent>, origin: Element | undefined): void {
  if (event.pointerType === 'touch') return;
  const state = readService(intents);
  const before = state.trail;
  const { clientX: x, clientY: y } = event;
  if (x !== undefined && y !== undefined) state.trail = extendTrail(before, { x, y });
  const around = (origin ? findOfKind(intent, origin) : []).filter(
    ({ context }) => context.enabled,
  );
  const intended = intendedAt(around);

  for (const visit of allVisits()) {
    const { context, interaction, phase } = visit;
    const hit = around.find((found) => found.context === context);
    if (hit && hit.target !== visit.latest.target) interaction.watch(hit.target);
    visit.latest = context.describe(event, hit?.target ?? visit.latest.target);
    if (!hit) leave(visit, state.trail !== before, () => pointAt(event, origin));
    else if (phase === 'held' || phase === 'ended by press') continue;
    else if (!intended.includes(hit))
      interaction.end(phase === 'waiting' ? 'inner responder' : undefined);
    else if (phase === 'travelling') visit.setPhase('on');
  }

  if (!canStartHover(event)) return;
  const isCrossing = allVisits().some(({ phase }) => phase === 'travelling');
  // Outer ones first, as the pointer has entered them first.
  for (const { context, target } of intended.reverse()) {
    if (context.state) continue;
    if (isCrossing) context.traceIgnored('on its way to another');
    else if (event.buttons && context.props.endOnPress) context.traceIgnored('button held');
    else if (neighboursOf(context).some(({ phase }) => phase === 'held')) continue;
    else beginVisit(context, context.describe(event, target));
  }
}

function press(origin: Element, isButtonHeld: boolean): void {
  const around = findOfKind(intent, origin).map(({ context }) => context);
  for (const visit of allVisits()) {
    if (!around.includes(visit.context)) {
      if (isButtonHeld && visit.phase === 'travelling') visit.interaction.end();
    } else if (visit.context.props.endOnPress) visit.setPhase('ended by press');
    else if (isButtonHeld && isShowing(visit)) visit.setPhase('held');
  }
}

function followPointer(listen: Listen): () => void {
  const state = readService(intents);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const release = (event: PointerEvent, origin: Element): void => {
    if (event.pointerType === 'touch') return;
    for (const visit of allVisits()) if (visit.phase === 'held') visit.setPhase('on');
    // Where it went while held says nothing of where it is going.
    state.trail = [];
    pointAt(event, elementUnder(event, origin) ?? undefined);
  };

  listen('pointerover', (event, origin) => {
    if (event.pointerType !== 'touch') clearTimeout(timer);
    pointAt(event, origin);
  });
  listen('pointermove', (event, origin) => {
    if (!state.visits.size) return;
    // The release was lost, as behind a native menu.
    if (!event.buttons && event.isTrusted && allVisits().some(({ phase }) => phase === 'held'))
      release(event, origin);
    else pointAt(event, origin);
  });
  // With no `pointerover` after it, the pointer has left the window.
  listen('pointerout', (event) => {
    if (event.relatedTarget || !state.visits.size || event.pointerType === 'touch') return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      state.trail = [];
      batch(() => pointAt(event, undefined));
    });
  });
  listen('pointerdown', (down, origin) => {
    if (contactOf(down)) press(origin, down.pointerType !== 'touch');
  });
  listen('click', (_, origin) => press(origin, false));
  listen('pointerup', release);
  listen('pointercancel', release);
  return () => clearTimeout(timer);
}

function checkProps(props: HoverIntentProps): void {
  checkNumbers('HoverIntent', props, ['delay']);
  checkFlags('HoverIntent', props, ['endOnPress']);
  if (props.group === undefined || typeof props.group === 'string') return;
  warn(`<HoverIntent>: group is ${show(props.group)}. Pass a name, such as "tooltips".`);
}

const intent: Kind<HoverIntentProps, Visit> = {
  displayName: 'HoverIntent',
  portals: true,
  needs: [inputHistory, lastTouch, intents],
  setup: followPointer,
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkProps(props);
  },
  afterCommit: /* @__PURE__ */ findRestingPointer(pointAt),
};

/** Tells when the user means to hover, for tooltips, hover cards and submenus. Its portals are part of it. */
export const HoverIntent = /* @__PURE__ */ componentOf(intent);
