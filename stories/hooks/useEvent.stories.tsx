import type { Meta, StoryObj } from '@storybook/react-vite';
import { Press, useEvent, type PressProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  id: 'hooks-useevent',
  title: 'Core/useEvent',
  tags: ['autodocs'],
  ...reference('useEvent', {}),
} satisfies Meta;

function Buttons(observed: PressProps) {
  useEvent(Press, observed);
  return (
    <div className="row">
      {[1, 2, 3].map((number) => (
        <Press key={number}>
          <button className="button">No handler {number}</button>
        </Press>
      ))}
    </div>
  );
}

export const Playground: StoryObj = {
  render: () => (
    <Log>{(hear) => <Buttons {...handlers(hear, 'onPress onLongPress onPressChange')} />}</Log>
  ),
};
