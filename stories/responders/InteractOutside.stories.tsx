import type { Meta, StoryObj } from '@storybook/react-vite';
import { InteractOutside, type InteractOutsideProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/InteractOutside',
  tags: ['autodocs'],
  ...reference('InteractOutside', { disabled: false, exclude: ['[data-excluded]'] }),
} satisfies Meta;

export const Playground: StoryObj<InteractOutsideProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <>
          <InteractOutside {...args} {...handlers(hear, 'onInteractOutside')}>
            <div className="surface pad">Press anywhere but here</div>
          </InteractOutside>
          <Button data-excluded>Or here, which is excluded</Button>
        </>
      )}
    </Log>
  ),
};
