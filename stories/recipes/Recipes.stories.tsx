import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { Button } from './Button';
import buttonSource from './Button?raw';
import { Card } from './Card';
import cardSource from './Card?raw';
import { CommandPalette } from './CommandPalette';
import commandPaletteSource from './CommandPalette?raw';
import { DraggableCard } from './DraggableCard';
import draggableCardSource from './DraggableCard?raw';
import { HidingHeader } from './HidingHeader';
import hidingHeaderSource from './HidingHeader?raw';
import { EditMenu } from './Menu';
import menuSource from './Menu?raw';
import { InviteModal } from './Modal';
import modalSource from './Modal?raw';
import { Notes } from './Notes';
import notesSource from './Notes?raw';
import { Stepper } from './Repeat';
import repeatSource from './Repeat?raw';
import { Slider } from './Slider';
import sliderSource from './Slider?raw';
import { SwipeList } from './SwipeList';
import swipeListSource from './SwipeList?raw';
import { Tooltip } from './Tooltip';
import tooltipSource from './Tooltip?raw';
import { WheelZoom } from './WheelZoom';
import wheelZoomSource from './WheelZoom?raw';

export default {
  title: 'Recipes',
  parameters: {
    docs: { codePanel: true },
    controls: { disable: true },
    actions: { disable: true },
  },
} satisfies Meta;

/** A story whose Code panel shows the recipe's whole file. */
const recipe = (element: ReactElement, code: string): StoryObj => ({
  render: () => element,
  parameters: { docs: { source: { code, language: 'tsx' } } },
});

export const Buttons: StoryObj = {
  name: 'Button',
  ...recipe(
    <div className="row">
      <Button primary>Save</Button>
      <Button>Cancel</Button>
      <Button disabled>Delete</Button>
    </div>,
    buttonSource,
  ),
};

export const HoverCard: StoryObj = {
  name: 'Card styled by useHover',
  ...recipe(<Card />, cardSource),
};

export const ButtonTooltip: StoryObj = {
  name: 'Tooltip',
  ...recipe(
    <Tooltip text="Copies a link to this page">
      {(id) => (
        <button className="button" aria-describedby={id}>
          Share
        </button>
      )}
    </Tooltip>,
    tooltipSource,
  ),
};

export const Menu: StoryObj = { name: 'Menu', ...recipe(<EditMenu />, menuSource) };

export const Modal: StoryObj = {
  name: 'Modal with a popover',
  ...recipe(<InviteModal />, modalSource),
};

export const Palette: StoryObj = {
  name: 'Command palette',
  ...recipe(<CommandPalette />, commandPaletteSource),
};

export const List: StoryObj = { name: 'Swipeable list', ...recipe(<SwipeList />, swipeListSource) };

export const Volume: StoryObj = { name: 'Slider', ...recipe(<Slider />, sliderSource) };

export const Dragging: StoryObj = {
  name: 'Draggable card',
  ...recipe(<DraggableCard />, draggableCardSource),
};

export const Header: StoryObj = {
  name: 'Hiding header',
  ...recipe(<HidingHeader />, hidingHeaderSource),
};

export const Zoom: StoryObj = { name: 'Wheel to zoom', ...recipe(<WheelZoom />, wheelZoomSource) };

export const Board: StoryObj = { name: 'Board of 500 notes', ...recipe(<Notes />, notesSource) };

export const Custom: StoryObj = { name: 'Custom responder', ...recipe(<Stepper />, repeatSource) };
