import type { Meta, StoryObj } from '@storybook/react-vite';
import { showing } from '../support/sources';
import { Card } from './Card';
import { DraggableCard } from './DraggableCard';
import { EmojiGrid } from './EmojiGrid';
import { Buttons } from './examples/Buttons';
import { EditMenu } from './examples/EditMenu';
import { EditorCommands } from './examples/EditorCommands';
import { FormatToolbar } from './examples/FormatToolbar';
import { InviteModal } from './examples/InviteModal';
import { LakePicture } from './examples/LakePicture';
import { RouteCard } from './examples/RouteCard';
import { RouteTabs } from './examples/RouteTabs';
import { ShareButtons } from './examples/ShareButtons';
import { WalksSheet } from './examples/WalksSheet';
import { HidingHeader } from './HidingHeader';
import { Notes } from './Notes';
import { Stepper } from './Repeat';
import { Slider } from './Slider';
import { SwipeList } from './SwipeList';

export default {
  title: 'Recipes',
  parameters: {
    docs: { codePanel: true },
    controls: { disable: true },
    actions: { disable: true },
  },
} satisfies Meta;

export const Button: StoryObj = {
  name: 'Button',
  ...showing(
    <Buttons />,
    'recipes/Button.tsx',
    'look/button.css',
    'recipes/TailwindButton.tsx',
    'recipes/examples/Buttons.tsx',
  ),
};

export const Modal: StoryObj = {
  name: 'Modal',
  ...showing(
    <InviteModal />,
    'recipes/Modal.tsx',
    'recipes/Backdrop.tsx',
    'recipes/examples/InviteModal.tsx',
  ),
};

export const Menu: StoryObj = {
  name: 'Menu with submenus',
  ...showing(
    <EditMenu />,
    'recipes/Menu.tsx',
    'recipes/MenuList.tsx',
    'recipes/Submenu.tsx',
    'recipes/Popup.tsx',
    'recipes/examples/EditMenu.tsx',
  ),
};

export const Tooltips: StoryObj = {
  name: 'Tooltip group',
  ...showing(
    <ShareButtons />,
    'recipes/Tooltip.tsx',
    'recipes/Popup.tsx',
    'recipes/examples/ShareButtons.tsx',
  ),
};

export const HoverCard: StoryObj = {
  name: 'Hover card',
  ...showing(<RouteCard />, 'recipes/HoverCard.tsx', 'recipes/examples/RouteCard.tsx'),
};

export const Toolbar: StoryObj = {
  name: 'Toolbar',
  ...showing(<FormatToolbar />, 'recipes/Toolbar.tsx', 'recipes/examples/FormatToolbar.tsx'),
};

export const Tabs: StoryObj = {
  name: 'Tabs',
  ...showing(<RouteTabs />, 'recipes/Tabs.tsx', 'recipes/examples/RouteTabs.tsx'),
};

export const Emoji: StoryObj = {
  name: 'Emoji grid',
  ...showing(<EmojiGrid />, 'recipes/EmojiGrid.tsx'),
};

export const Palette: StoryObj = {
  name: 'Command palette',
  ...showing(
    <EditorCommands />,
    'recipes/CommandPalette.tsx',
    'recipes/examples/EditorCommands.tsx',
  ),
};

export const Sheet: StoryObj = {
  name: 'Bottom sheet',
  ...showing(
    <WalksSheet />,
    'recipes/Sheet.tsx',
    'recipes/Carousel.tsx',
    'recipes/Backdrop.tsx',
    'recipes/examples/WalksSheet.tsx',
  ),
};

export const Viewer: StoryObj = {
  name: 'Picture viewer',
  ...showing(<LakePicture />, 'recipes/PictureViewer.tsx', 'recipes/examples/LakePicture.tsx'),
};

export const List: StoryObj = {
  name: 'Swipeable list',
  ...showing(<SwipeList />, 'recipes/SwipeList.tsx'),
};

export const Volume: StoryObj = {
  name: 'Slider',
  ...showing(<Slider />, 'recipes/Slider.tsx'),
};

export const Dragging: StoryObj = {
  name: 'Draggable card',
  ...showing(<DraggableCard />, 'recipes/DraggableCard.tsx'),
};

export const Header: StoryObj = {
  name: 'Hiding header',
  ...showing(<HidingHeader />, 'recipes/HidingHeader.tsx'),
};

export const Observer: StoryObj = {
  name: 'Card styled by useHover',
  ...showing(<Card />, 'recipes/Card.tsx'),
};

export const Board: StoryObj = {
  name: 'Board of 500 notes',
  ...showing(<Notes />, 'recipes/Notes.tsx'),
};

export const Custom: StoryObj = {
  name: 'Custom responder',
  ...showing(<Stepper />, 'recipes/Repeat.tsx'),
};
