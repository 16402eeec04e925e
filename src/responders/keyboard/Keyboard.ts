'use client';
import { warn } from '../../dev/checks.js';
import { isField } from '../../dom/elements.js';
import { isRealKey } from '../../dom/events.js';
import {
  componentOf,
  innermostOf,
  type Context,
  type FoundResponder,
  type Kind,
  type ResponderProps,
} from '../../runtime/index.js';
import { frames } from '../../services/input/index.js';
import {
  checkShortcuts,
  claimAround,
  heldShortcuts,
  listenForClaims,
  matchShortcut,
  modalOpeners,
  releaseShortcutsOf,
  sequences,
  shortcutsChanged,
  shortcutsRole,
  withKey,
  type Claim,
  type KeyEvent,
  type KeyView,
  type ShortcutMap,
} from '../../services/keys/index.js';
import { keyTargetFor } from '../../services/layers/index.js';

export interface KeyboardProps extends ResponderProps {
  /** Handlers by shortcut. The innermost Keyboard that declares one runs it, unless code inside used the key. */
  shortcuts?: ShortcutMap | undefined;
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
   * None of its shortcuts fire while focus is in a field, so the field keeps its own select all, cut and undo.
   * @default false
   */
  skipFields?: boolean | undefined;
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

function claimShortcuts(event: KeyboardEvent, view: KeyView, around: KeyboardHit[]): Claim[] {
  const claims: Claim[] = [];
  for (const { context, target } of around) {
    const { inFields, skipFields, skipControls } = context.props;
    const latest = (): ShortcutMap | undefined => context.props.shortcuts;
    const matched = matchShortcut(event, view, { owner: context, latest, target });
    if (!matched) continue;
    if (skipFields && isField(view.origin)) {
      if (view.isTraced) context.traceIgnored('field');
      continue;
    }
    // A disabled one still keeps its shortcuts from the outer ones.
    if (!context.enabled) break;
    claims.push({
      ...claimAround(context, target, matched.take),
      ...matched,
      inFields,
      skipControls,
    });
  }
  return claims;
}

const keyboardKind: Kind<KeyboardProps> = {
  displayName: 'Keyboard',
  roles: [
    /* @__PURE__ */ shortcutsRole.playedWith({
      shortcutsOf: ({ props }: Context<KeyboardProps>) => props.shortcuts,
    }),
  ],
  portals: true,
  needs: [frames, sequences, heldShortcuts, modalOpeners],
  innermostOnly: /^onKey(Down|Up)$/,
  setup(listen, find) {
    for (const type of ['keydown', 'keyup'] as const) {
      listen(type, (event, origin) => {
        if (isRealKey(event)) report(event, find(keyTargetFor(origin)));
      });
    }
    return listenForClaims(listen, (event, view) =>
      claimShortcuts(event, view, find(keyTargetFor(view.origin, view.layers))),
    );
  },
  checkProps({ shortcuts, inFields, skipFields }) {
    if (shortcuts !== undefined) checkShortcuts(shortcuts, '<Keyboard>');
    if (process.env.NODE_ENV !== 'production' && inFields && skipFields) {
      warn('<Keyboard> has both inFields and skipFields, so skipFields wins. Remove one of them.');
    }
  },
  afterCommit(instance) {
    // One that has never been asked about a key has no context.
    if (!instance.contexts) return;
    if (!instance.enabled) releaseShortcutsOf(instance.contextFor(keyboardKind));
    shortcutsChanged.emit(instance);
  },
};

/** Takes shortcuts and keys while focus is inside it, portals included. */
export const Keyboard = /* @__PURE__ */ componentOf(keyboardKind);
