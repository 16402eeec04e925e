'use client';
import { isRealKey } from '../../dom/events.js';
import {
  componentOf,
  innermostOf,
  type FoundResponder,
  type ResponderProps,
} from '../../runtime/index.js';
import { frames } from '../../services/input/index.js';
import {
  addClaim,
  checkShortcuts,
  claimAround,
  matchFor,
  sequences,
  takeStep,
  withKey,
  type KeyEvent,
  type Shortcuts,
} from '../../services/keys/index.js';
import { keyTargetFor } from '../../services/layers/index.js';

export interface KeyboardProps extends ResponderProps {
  /** Handlers by shortcut. The innermost Keyboard that declares one takes it, unless code inside it has. */
  shortcuts?: Shortcuts | undefined;
  /** Any key went down inside it, also in a field. */
  onKeyDown?: ((event: KeyEvent) => void) | undefined;
  /** Any key came up inside it. */
  onKeyUp?: ((event: KeyEvent) => void) | undefined;
  /**
   * Takes its shortcuts in a field too, and before the field's own code.
   * @default false
   */
  inFields?: boolean | undefined;
  /**
   * Leaves the focused control its own keys, such as Enter and Space on a button.
   * @default false
   */
  skipControls?: boolean | undefined;
}

type KeyboardHit = FoundResponder<KeyboardProps, unknown>;

function report(event: KeyboardEvent, around: KeyboardHit[]): void {
  // Every Keyboard may have a shortcut for a key that goes down, so `trace` reports no drop for that.
  const innermost = event.type === 'keyup' ? innermostOf(around) : around[0];
  if (!innermost?.context.enabled) return;
  const { context, target } = innermost;
  const name = event.type === 'keydown' ? 'onKeyDown' : 'onKeyUp';
  context.emit(name, withKey(context.describe(event, target), event));
}

function claimShortcuts(event: KeyboardEvent, around: KeyboardHit[]): void {
  for (const { context, target } of around) {
    const { shortcuts, inFields, skipControls } = context.props;
    const match = matchFor(event, shortcuts);
    if (!match) continue;
    // A disabled one still keeps its shortcuts from the outer ones.
    if (!context.enabled) return;
    const data = withKey(context.describe(event, target), event);
    const take = (): void => {
      takeStep(event, match);
      if (match.isComplete) context.defer(() => context.props.shortcuts?.[match.text]?.(data));
    };
    const { weight } = match;
    addClaim(event, { ...claimAround(context, target, take), weight, inFields, skipControls });
  }
}

/** Takes shortcuts and keys while focus is inside it, portals included. */
export const Keyboard = /* @__PURE__ */ componentOf<KeyboardProps, unknown>({
  displayName: 'Keyboard',
  portals: true,
  needs: [frames, sequences],
  innermostOnly: /^onKey(Down|Up)$/,
  setup(listen, find) {
    for (const type of ['keydown', 'keyup'] as const) {
      listen(type, (event, origin) => {
        if (!isRealKey(event)) return;
        const around = find(keyTargetFor(origin));
        report(event, around);
        if (type === 'keydown') claimShortcuts(event, around);
      });
    }
  },
  checkProps({ shortcuts }) {
    if (shortcuts !== undefined) checkShortcuts(shortcuts, '<Keyboard>');
  },
});
