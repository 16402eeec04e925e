import type { Meta, StoryObj } from '@storybook/react-vite';
import { Scroll, type ScrollProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Scroll',
  tags: ['autodocs'],
  ...reference('Scroll', { disabled: false }),
} satisfies Meta;

export const Playground: StoryObj<ScrollProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Scroll
          {...args}
          {...handlers(
            hear,
            'onScroll onScrollStart onScrollEnd onScrollDragStart onScrollDragEnd onScrollMomentumStart onScrollMomentumEnd',
          )}
        >
          <section
            className="surface scroller"
            style={{ height: 180 }}
            tabIndex={0}
            aria-label="Rows"
          >
            {Array.from({ length: 40 }, (_, index) => (
              <p key={index} className="line">
                Row {index + 1}
              </p>
            ))}
          </section>
        </Scroll>
      )}
    </Log>
  ),
};
