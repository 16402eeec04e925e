// The props and the types that a design system builds on.
import {
  createResponder,
  focusItem,
  FocusScope,
  Keyboard,
  Pressable,
  Swipe,
  VirtualFocus,
  type ElementRef,
  type Exclusions,
  type ResponderEvent,
  type Shortcut,
} from 'react-responders';

declare const element: HTMLElement;
declare const ref: ElementRef;
declare const exclude: Exclusions;

const next: Shortcut = { label: 'Next', run: ({ target }) => focusItem(target, 'next') };
focusItem(element, element);
focusItem(element, 3);
// @ts-expect-error -- no such destination
focusItem(element, 'up');

export const parts = (
  <FocusScope autoFocus={ref} exclude={exclude}>
    <VirtualFocus typeahead count={1} labelAt={String}>
      <Keyboard shortcuts={{ 'Ctrl+N': next }} />
      <Pressable pending acceptRelease />
      <Swipe
        onSwipeStart={({ diffX }) => diffX.toFixed()}
        onSwipeChange={(swiping: boolean) => swiping}
      />
    </VirtualFocus>
  </FocusScope>
);

interface HoldProps {
  onHold?: (event: ResponderEvent<'hold'>) => void;
  onHoldChange?: (held: boolean) => void;
}

createResponder<HoldProps>({
  displayName: 'Hold',
  attributes: { onHoldChange: 'data-held' },
  on: {
    pointerdown(down, context, target) {
      context.begin({ target })?.followPointer(down, { move: ({ clientX }) => clientX.toFixed() });
    },
  },
});

// @ts-expect-error -- `onHold` takes no boolean
createResponder<HoldProps>({ displayName: 'Hold', attributes: { onHold: 'data-held' } });

// A definition whose props are not given may name any handler.
createResponder({ displayName: 'Hold', attributes: { onHoldChange: 'data-held' } });
