import type { Meta, StoryObj } from '@storybook/react-vite';
import { showing } from '../support/sources';
import { TaskBoard } from './TaskBoard';

export default {
  id: 'task-board',
  title: 'Examples/Task board',
} satisfies Meta;

export const App: StoryObj = {
  name: 'Task board',
  ...showing(<TaskBoard />, 'task-board/TaskBoard.tsx'),
};
