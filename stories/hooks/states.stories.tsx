import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType, ReactNode } from 'react';
import {
  Drag,
  Draggable,
  Droppable,
  Focus,
  FocusWithin,
  FormScope,
  Hover,
  HoverIntent,
  Pinch,
  Press,
  useDrag,
  useDropOver,
  useFocus,
  useFocusVisible,
  useFocusWithin,
  useFormDirty,
  useHover,
  useHoverIntent,
  usePinch,
  usePress,
  type ResponderProps,
} from 'react-responders';
import { reference } from '../support/reference';

export default {
  title: 'Hooks/State hooks',
  tags: ['autodocs'],
  ...reference('StateHooks', {}),
} satisfies Meta;

function Shown({ useValue, children }: { useValue: () => boolean; children: ReactNode }) {
  return (
    <div className="stack">
      {children}
      <output className="quiet">{`${useValue.name}() is ${useValue()}`}</output>
    </div>
  );
}

const around = (useValue: () => boolean, content: ReactNode): StoryObj => ({
  render: () => <Shown useValue={useValue}>{content}</Shown>,
});

const example = (
  useValue: () => boolean,
  Responder: ComponentType<ResponderProps>,
  label: ReactNode,
) =>
  around(
    useValue,
    <Responder>
      <button className="button">{label}</button>
    </Responder>,
  );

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
export const DropOverState = {
  name: 'useDropOver',
  ...around(
    useDropOver,
    <>
      <Draggable>
        <button className="button">Drag me</button>
      </Draggable>
      <Droppable>
        <div className="surface pad">Over here</div>
      </Droppable>
    </>,
  ),
};
export const FormDirtyState = {
  name: 'useFormDirty',
  ...around(
    useFormDirty,
    <FormScope>
      <label className="field">
        Change me, and change me back
        <input defaultValue="Coast path" />
      </label>
    </FormScope>,
  ),
};
