import type { Meta, StoryObj } from '@storybook/react-vite';
import { Press } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Press',
  component: Press,
  tags: ['autodocs'],
  ...tables.Press,
} satisfies Meta;

export const Playground: StoryObj<typeof Press> = {
  args: {
    disabled: false,
    hitSlop: 12,
    pressRetentionOffset: 20,
    delayLongPress: 500,
    preventContextMenu: false,
    skipControls: false,
  },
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
