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

const ROWS = [
  ['Alder', 'Ash', 'Beech'],
  ['Birch', 'Elm', 'Hazel'],
  ['Larch', 'Oak', 'Willow'],
];

export const Playground: StoryObj<FocusGroupProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <>
          <p className="quiet">Tab in, then use the arrows, Home and End, or type a name.</p>
          <FocusGroup {...args} onFocusMove={({ item }) => hear('onFocusMove')(item.textContent)}>
            <div role="grid" aria-label="Trees" className="stack">
              {ROWS.map((row) => (
                <div key={row[0]} role="row" className="thirds">
                  {row.map((tree) => (
                    <div key={tree} role="gridcell" style={{ display: 'grid' }}>
                      <Button disabled={tree === 'Elm'}>{tree}</Button>
                    </div>
                  ))}
                </div>
              ))}
            </div>
          </FocusGroup>
        </>
      )}
    </Log>
  ),
};
