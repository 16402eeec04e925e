import type { Meta, StoryObj } from '@storybook/react-vite';
import { ContextMenu, type ContextMenuProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/ContextMenu',
  tags: ['autodocs'],
  ...reference('ContextMenu', { disabled: false }),
} satisfies Meta;

export const Playground: StoryObj<ContextMenuProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <ContextMenu {...args} {...handlers(hear, 'onContextMenu')}>
          <div className="surface card" role="group" aria-label="Target" tabIndex={0}>
            <p>Right-click, hold a finger, or press Shift+F10.</p>
            <label className="field">
              A field keeps the browser’s menu
              <input />
            </label>
          </div>
        </ContextMenu>
      )}
    </Log>
  ),
};
