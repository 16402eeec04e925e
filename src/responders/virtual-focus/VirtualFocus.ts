'use client';
import { checkFlags } from '../../dev/checks.js';
import { matches } from '../../dom/flat.js';
import { componentOf, withRoutes, type Kind } from '../../runtime/index.js';
import { focusedAlready } from '../../services/focus/index.js';
import { frames, heldKeys, mouseDowns } from '../../services/input/index.js';
import { checkCount, checkLabelAt, movedByFocusItem } from '../../services/items/index.js';
import { followOptions } from './active.js';
import { moveActiveTo, resumeAutoActivate } from './focusItem.js';
import { onFieldKey } from './keys.js';
import { belongsTo, OPTION } from './options.js';
import { beginSession } from './session.js';
import type { Session, VirtualFocusProps } from './types.js';

const virtualFocusKind = /* @__PURE__ */ withRoutes<Kind<VirtualFocusProps, Session>>({
  displayName: 'VirtualFocus',
  portals: true,
  needs: [frames, heldKeys, mouseDowns],
  roles: [
    /* @__PURE__ */ movedByFocusItem({
      moveTo: moveActiveTo,
      afterMove: resumeAutoActivate,
      reachesWithoutFocus: (element) => matches(element, OPTION),
    }),
  ],
  on: {
    focusin: (_, context, __, origin) => beginSession(context, origin),
    keydown(event, { state }, target, origin) {
      if (state?.field === origin) onFieldKey(state, event, target);
    },
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkFlags(name, props, ['autoActivate', 'wrap', 'paging', 'typeahead']);
      checkLabelAt(name, props.labelAt);
      checkCount(name, props.count);
    }
  },
  onCommit(context, wasEnabled) {
    const focused = focusedAlready(context.instance, wasEnabled);
    if (context.state) followOptions(context.state, !!context.props.autoActivate);
    else if (focused && belongsTo(context, focused)) beginSession(context, focused);
  },
});

/**
 * For comboboxes and command palettes. Focus stays in a field, while the arrow keys and the mouse make one
 * option of its list active. Nothing renders on a move.
 */
export const VirtualFocus = /* @__PURE__ */ componentOf(virtualFocusKind);
