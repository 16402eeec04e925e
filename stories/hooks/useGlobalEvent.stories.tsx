import type { Meta, StoryObj } from '@storybook/react-vite';
import { Log } from '../support/Log';
import { UseGlobalEvent } from './examples';

export default {
  title: 'Hooks/useGlobalEvent',
  component: UseGlobalEvent,
  tags: ['autodocs'],
} satisfies Meta;

export const Playground: StoryObj<typeof UseGlobalEvent> = {
  args: { target: 'window', type: 'pointerdown', capture: false, disabled: false },
  render: (args) => <Log>{(hear) => <UseGlobalEvent {...args} handler={hear(args.type)} />}</Log>,
};
