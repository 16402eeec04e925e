import type { Meta, StoryObj } from '@storybook/react-vite';
import { FocusGroup } from 'react-responders';
import tables from 'virtual:prop-tables';
import { Button } from '../recipes/Button';
import { Log } from '../support/Log';

export default {
  title: 'Responders/FocusGroup',
  component: FocusGroup,
  tags: ['autodocs'],
  ...tables.FocusGroup,
} satisfies Meta;

const TREES = ['Alder', 'Ash', 'Beech', 'Birch', 'Elm', 'Hazel', 'Larch', 'Oak', 'Willow'];

export const Playground: StoryObj<typeof FocusGroup> = {
  args: { disabled: false, orientation: 'grid', wrap: false, typeahead: true },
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
