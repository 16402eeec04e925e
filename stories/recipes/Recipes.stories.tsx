import type { Meta, StoryObj } from '@storybook/react-vite';
import { showing } from '../support/sources';
import { Card } from './Card';
import { DraggableCard } from './DraggableCard';
import { DropZone } from './DropZone';
import { EmojiGrid } from './EmojiGrid';
import { BedTable } from './examples/BedTable';
import { BookingCalendar } from './examples/BookingCalendar';
import { Buttons } from './examples/Buttons';
import { EditMenu } from './examples/EditMenu';
import { EditorCommands } from './examples/EditorCommands';
import { FormatToolbar } from './examples/FormatToolbar';
import { GuideTree } from './examples/GuideTree';
import { InboxToasts } from './examples/InboxToasts';
import { InviteModal } from './examples/InviteModal';
import { LakeGallery } from './examples/LakeGallery';
import { LakePicture } from './examples/LakePicture';
import { MailHelp } from './examples/MailHelp';
import { PhotoMenu } from './examples/PhotoMenu';
import { PlantList } from './examples/PlantList';
import { ProfileModal } from './examples/ProfileModal';
import { RouteCard } from './examples/RouteCard';
import { RoutePanes } from './examples/RoutePanes';
import { RouteTabs } from './examples/RouteTabs';
import { ShareButtons } from './examples/ShareButtons';
import { TreeCombobox } from './examples/TreeCombobox';
import { TreeSelect } from './examples/TreeSelect';
import { WalksSheet } from './examples/WalksSheet';
import { FolderTree } from './FolderTree';
import { HidingHeader } from './HidingHeader';
import { Notes } from './Notes';
import { OrderSheet } from './OrderSheet';
import { Stepper } from './Repeat';
import { Slider } from './Slider';
import { SortableList } from './SortableList';
import { SwipeList } from './SwipeList';

export default {
  id: 'recipes',
  title: 'Examples/Recipes',
} satisfies Meta;

export const Button: StoryObj = {
  name: 'Button',
  ...showing(
    <Buttons />,
    'recipes/Button.tsx',
    'recipes/TailwindButton.tsx',
    'recipes/examples/Buttons.tsx',
  ),
};

export const Modal: StoryObj = {
  name: 'Modal',
  ...showing(<InviteModal />, 'recipes/Modal.tsx', 'recipes/examples/InviteModal.tsx'),
};

export const Form: StoryObj = {
  name: 'Form that asks before it discards',
  ...showing(<ProfileModal />, 'recipes/FormModal.tsx', 'recipes/examples/ProfileModal.tsx'),
};

export const Toasts: StoryObj = {
  name: 'Toasts',
  ...showing(<InboxToasts />, 'recipes/Toasts.tsx', 'recipes/examples/InboxToasts.tsx'),
};

export const Menu: StoryObj = {
  name: 'Menu with submenus',
  ...showing(
    <EditMenu />,
    'recipes/Menu.tsx',
    'recipes/Submenu.tsx',
    'recipes/examples/EditMenu.tsx',
  ),
};

export const ContextMenu: StoryObj = {
  name: 'Context menu',
  ...showing(<PhotoMenu />, 'recipes/MenuArea.tsx', 'recipes/examples/PhotoMenu.tsx'),
};

export const Select: StoryObj = {
  name: 'Select',
  ...showing(<TreeSelect />, 'recipes/Select.tsx', 'recipes/examples/TreeSelect.tsx'),
};

export const Combobox: StoryObj = {
  name: 'Combobox',
  ...showing(<TreeCombobox />, 'recipes/Combobox.tsx', 'recipes/examples/TreeCombobox.tsx'),
};

export const Tooltips: StoryObj = {
  name: 'Tooltip group',
  ...showing(<ShareButtons />, 'recipes/Tooltip.tsx', 'recipes/examples/ShareButtons.tsx'),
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

export const SplitPane: StoryObj = {
  name: 'Split pane',
  ...showing(<RoutePanes />, 'recipes/SplitPane.tsx', 'recipes/examples/RoutePanes.tsx'),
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

export const Help: StoryObj = {
  name: 'Help sheet',
  ...showing(<MailHelp />, 'recipes/HelpSheet.tsx', 'recipes/examples/MailHelp.tsx'),
};

export const VirtualList: StoryObj = {
  name: 'Virtual list of 10,000',
  ...showing(<PlantList />, 'recipes/VirtualList.tsx', 'recipes/examples/PlantList.tsx'),
};

export const Gallery: StoryObj = {
  name: 'Gallery with a marquee',
  ...showing(<LakeGallery />, 'recipes/Gallery.tsx', 'recipes/examples/LakeGallery.tsx'),
};

export const Table: StoryObj = {
  name: 'Data table',
  ...showing(<BedTable />, 'recipes/DataTable.tsx', 'recipes/examples/BedTable.tsx'),
};

export const Order: StoryObj = {
  name: 'Table whose cells turn into fields',
  ...showing(<OrderSheet />, 'recipes/OrderSheet.tsx'),
};

export const Tree: StoryObj = {
  name: 'Tree',
  ...showing(<GuideTree />, 'recipes/Tree.tsx', 'recipes/examples/GuideTree.tsx'),
};

export const Calendar: StoryObj = {
  name: 'Calendar',
  ...showing(<BookingCalendar />, 'recipes/Calendar.tsx', 'recipes/examples/BookingCalendar.tsx'),
};

export const Sortable: StoryObj = {
  name: 'Sortable list',
  ...showing(<SortableList />, 'recipes/SortableList.tsx'),
};

export const Folders: StoryObj = {
  name: 'Tree that takes items into folders',
  ...showing(<FolderTree />, 'recipes/FolderTree.tsx'),
};

export const Files: StoryObj = {
  name: 'File drop zone',
  ...showing(<DropZone />, 'recipes/DropZone.tsx'),
};

export const Sheet: StoryObj = {
  name: 'Bottom sheet',
  ...showing(<WalksSheet />, 'recipes/Sheet.tsx', 'recipes/examples/WalksSheet.tsx'),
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
