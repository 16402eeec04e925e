import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pressable } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Pressable',
  component: Pressable,
  tags: ['autodocs'],
  ...tables.Pressable,
} satisfies Meta;

export const Playground: StoryObj<typeof Pressable> = {
  args: { disabled: false, minHitSize: 44, skipControls: true, preventDefault: false },
  render: (args) => (
    <Log>
      {(hear) => (
        <Pressable
          {...args}
          {...handlers(
            hear,
            'onPress onPressChange onHoverChange onFocusChange onFocusVisibleChange',
          )}
        >
          <div className="surface card states" role="group" aria-label="States" tabIndex={0}>
            <p>Hover, press or focus me. CSS alone lights these up.</p>
            <div className="row">
              {['hovered', 'pressed', 'focused', 'focus-visible'].map((state) => (
                <code key={state} className={state}>
                  data-{state}
                </code>
              ))}
            </div>
            <label className="choice">
              <input type="checkbox" />A control inside, for skipControls
            </label>
          </div>
        </Pressable>
      )}
    </Log>
  ),
};
