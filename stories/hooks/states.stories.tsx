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
  id: 'hooks-state-hooks',
  title: 'Core/State hooks',
  tags: ['autodocs'],
  ...reference('StateHooks', {}),
} satisfies Meta;

function Shown({
  hook,
  useValue,
  children,
}: {
  hook: string;
  useValue: () => boolean;
  children: ReactNode;
}) {
  return (
    <div className="stack">
      {children}
      <output className="quiet">{`${hook}() is ${useValue()}`}</output>
    </div>
  );
}

/** `markup` is the same as `content`, as text for "Show code". */
function storyOf(
  hook: string,
  useValue: () => boolean,
  content: ReactNode,
  markup: string,
): StoryObj {
  const responders = new Set(markup.match(/(?<=<)[A-Z]\w+/g));
  const code = `import { ${[...responders, hook].join(', ')} } from 'react-responders';

export function Example() {
  const isOn = ${hook}();
  return (
    <>
      ${markup}
      <output>{String(isOn)}</output>
    </>
  );
}`;
  return {
    render: () => (
      <Shown hook={hook} useValue={useValue}>
        {content}
      </Shown>
    ),
    parameters: { docs: { source: { code } } },
  };
}

function aroundButton(
  hook: string,
  useValue: () => boolean,
  Responder: ComponentType<ResponderProps>,
  label: string,
  className = 'button',
): StoryObj {
  const { displayName } = Responder;
  return storyOf(
    hook,
    useValue,
    <Responder>
      <button className={className}>{label}</button>
    </Responder>,
    `<${displayName}><button>${label}</button></${displayName}>`,
  );
}

export const HoverState = {
  name: 'useHover',
  ...aroundButton('useHover', useHover, Hover, 'Hover over me'),
};
export const HoverIntentState = {
  name: 'useHoverIntent',
  ...aroundButton('useHoverIntent', useHoverIntent, HoverIntent, 'Rest the pointer on me'),
};
export const PressState = {
  name: 'usePress',
  ...aroundButton('usePress', usePress, Press, 'Hold me down'),
};
export const FocusState = {
  name: 'useFocus',
  ...aroundButton('useFocus', useFocus, Focus, 'Focus me'),
};
export const FocusVisibleState = {
  name: 'useFocusVisible',
  ...aroundButton('useFocusVisible', useFocusVisible, Focus, 'Tab to me'),
};
export const FocusWithinState = {
  name: 'useFocusWithin',
  ...aroundButton('useFocusWithin', useFocusWithin, FocusWithin, 'Focus me'),
};
export const DragState = { name: 'useDrag', ...aroundButton('useDrag', useDrag, Drag, 'Drag me') };
export const PinchState = {
  name: 'usePinch',
  ...aroundButton(
    'usePinch',
    usePinch,
    Pinch,
    'Pinch me, with two fingers or a trackpad',
    'button pad',
  ),
};
export const DropOverState = {
  name: 'useDropOver',
  ...storyOf(
    'useDropOver',
    useDropOver,
    <>
      <Draggable>
        <button className="button">Drag me</button>
      </Draggable>
      <Droppable>
        <div className="surface pad">Over here</div>
      </Droppable>
    </>,
    '<Draggable><button>Drag me</button></Draggable>\n      <Droppable><div>Over here</div></Droppable>',
  ),
};
export const FormDirtyState = {
  name: 'useFormDirty',
  ...storyOf(
    'useFormDirty',
    useFormDirty,
    <FormScope>
      <label className="field">
        Change me, and change me back
        <input defaultValue="Coast path" />
      </label>
    </FormScope>,
    '<FormScope><input aria-label="Route" defaultValue="Coast path" /></FormScope>',
  ),
};
