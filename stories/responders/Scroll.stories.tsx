import type { Meta, StoryObj } from '@storybook/react-vite';
import { Scroll } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Scroll',
  component: Scroll,
  tags: ['autodocs'],
  ...tables.Scroll,
} satisfies Meta;

export const Playground: StoryObj<typeof Scroll> = {
  args: { disabled: false },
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
