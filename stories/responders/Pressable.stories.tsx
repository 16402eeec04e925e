import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pressable, type PressableProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Pressable',
  tags: ['autodocs'],
  ...reference('Pressable', {
    disabled: false,
    pending: false,
    acceptRelease: false,
    minHitSize: 44,
    skipControls: true,
    delayHoverStart: 0,
    delayHoverEnd: 0,
  }),
} satisfies Meta;

export const Playground: StoryObj<PressableProps> = {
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
