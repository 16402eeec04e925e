import type { Meta, StoryObj } from '@storybook/react-vite';
import { Press, type PressProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  id: 'responders-press',
  title: 'Core/Press',
  tags: ['autodocs'],
  ...reference('Press', {
    disabled: false,
    pending: false,
    acceptRelease: false,
    hitSlop: 12,
    pressRetentionOffset: 20,
    delayLongPress: 500,
    preventContextMenu: false,
    skipControls: false,
    minHitSize: 0,
    delayPressStart: 0,
    delayPressEnd: 0,
    delayDoublePress: 300,
    preventFocusOnPress: false,
  }),
} satisfies Meta;

export const Playground: StoryObj<PressProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Press
          {...args}
          {...handlers(
            hear,
            'onPressStart onPressEnd onPress onPressChange onPressMove onLongPress onLongPressChange onContextMenu',
          )}
        >
          <div className="surface card" role="group" aria-label="Target" tabIndex={0}>
            <p>Click, tap, hold, or use a key.</p>
            <label className="choice">
              <input type="checkbox" />A control inside, for skipControls
            </label>
          </div>
        </Press>
      )}
    </Log>
  ),
};
