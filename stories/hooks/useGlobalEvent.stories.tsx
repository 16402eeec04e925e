import type { Meta, StoryObj } from '@storybook/react-vite';
import { useGlobalEvent } from 'react-responders';
import { Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Hooks/useGlobalEvent',
  tags: ['autodocs'],
  ...reference('useGlobalEvent', { type: 'pointerdown', 'options.disabled': false }),
} satisfies Meta;

interface Args {
  type: string;
  'options.disabled': boolean;
}

function Listener({ args, handler }: { args: Args; handler: () => void }) {
  useGlobalEvent('window', args.type || 'pointerdown', handler, {
    disabled: args['options.disabled'],
  });
  return <div className="surface pad">Listening for {args.type} on the window</div>;
}

export const Playground: StoryObj<Args> = {
  render: (args) => <Log>{(hear) => <Listener args={args} handler={hear(args.type)} />}</Log>,
};
