import type { Meta, StoryObj } from '@storybook/react-vite';
import { Log } from '../support/Log';
import { UseHotkeys } from './examples';

export default {
  title: 'Hooks/useHotkeys',
  component: UseHotkeys,
  tags: ['autodocs'],
} satisfies Meta;

export const Playground: StoryObj<typeof UseHotkeys> = {
  args: { combination: 'G', disabled: false },
  argTypes: {
    combination: {
      control: 'select',
      options: ['G', '?', 'Mod+K', 'Shift+Up', 'Escape', 'g i', 'Ctrl+S, Meta+S'],
    },
  },
  render: (args) => (
    <Log>{(hear) => <UseHotkeys {...args} handler={hear(args.combination)} />}</Log>
  ),
};
