import type { Meta, StoryObj } from '@storybook/react-vite';
import { showing } from '../support/sources';
import { FileManager } from './FileManager';

export default { id: 'file-manager', title: 'Examples/File manager' } satisfies Meta;

export const App: StoryObj = {
  name: 'File manager',
  ...showing(<FileManager />, 'file-manager/FileManager.tsx'),
};
