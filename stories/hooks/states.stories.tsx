import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType, ReactNode } from 'react';
import {
  Drag,
  Focus,
  FocusWithin,
  Hover,
  HoverIntent,
  Pinch,
  Press,
  useDrag,
  useFocus,
  useFocusVisible,
  useFocusWithin,
  useHover,
  useHoverIntent,
  usePinch,
  usePress,
  type ResponderProps,
} from 'react-responders';
import { Log } from '../support/Log';
import { UseState } from './examples';

export default {
  title: 'Hooks/State hooks',
  component: UseState,
  tags: ['autodocs'],
} satisfies Meta;

const example = (
  useValue: () => boolean,
  Responder: ComponentType<ResponderProps>,
  label: ReactNode,
): StoryObj<typeof UseState> => ({
  args: { disabled: false },
  render: ({ disabled }) => (
    <Log>
      {(hear) => (
        <UseState useValue={useValue} onChange={hear(useValue.name)}>
          <Responder disabled={disabled}>
            <button className="button">{label}</button>
          </Responder>
        </UseState>
      )}
    </Log>
  ),
});

export const HoverState = { name: 'useHover', ...example(useHover, Hover, 'Hover over me') };
export const HoverIntentState = {
  name: 'useHoverIntent',
  ...example(useHoverIntent, HoverIntent, 'Rest the pointer on me'),
};
export const PressState = { name: 'usePress', ...example(usePress, Press, 'Hold me down') };
export const FocusState = { name: 'useFocus', ...example(useFocus, Focus, 'Focus me') };
export const FocusVisibleState = {
  name: 'useFocusVisible',
  ...example(useFocusVisible, Focus, 'Tab to me'),
};
export const FocusWithinState = {
  name: 'useFocusWithin',
  ...example(useFocusWithin, FocusWithin, 'Focus me'),
};
export const DragState = { name: 'useDrag', ...example(useDrag, Drag, 'Drag me') };
export const PinchState = {
  name: 'usePinch',
  ...example(
    usePinch,
    Pinch,
    <span className="pad">Pinch me, with two fingers or a trackpad</span>,
  ),
};
