import type { Meta, StoryObj } from '@storybook/react-vite';
import { FocusGroup, type FocusGroupProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/FocusGroup',
  tags: ['autodocs'],
  ...reference('FocusGroup', {
    disabled: false,
    orientation: 'grid',
    wrap: false,
    typeahead: true,
  }),
} satisfies Meta;

const TREES = ['Alder', 'Ash', 'Beech', 'Birch', 'Elm', 'Hazel', 'Larch', 'Oak', 'Willow'];

export const Playground: StoryObj<FocusGroupProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <>
          <p className="quiet">Tab in, then use the arrows, Home and End, or type a name.</p>
          <FocusGroup {...args} onFocusMove={({ item }) => hear('onFocusMove')(item.textContent)}>
            <div role="group" aria-label="Trees" className="thirds">
              {TREES.map((tree) => (
                <Button key={tree} disabled={tree === 'Elm'}>
                  {tree}
                </Button>
              ))}
            </div>
          </FocusGroup>
        </>
      )}
    </Log>
  ),
};
