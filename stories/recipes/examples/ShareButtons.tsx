import { useState } from 'react';
import { Button } from '../Button';
import { Tooltip } from '../Tooltip';
import '../../support/layout.css';

const ACTIONS = {
  Share: 'Copies a link to this page',
  Print: 'Leaves out the pictures',
  Export: 'Saves it as one file',
};

export function ShareButtons() {
  const [last, setLast] = useState('');
  return (
    <div className="stack snug">
      <output className="quiet">
        {last ? `${last} pressed` : 'Rest on one, then move along.'}
      </output>
      <div className="row">
        {Object.entries(ACTIONS).map(([name, text]) => (
          <Tooltip key={name} text={text}>
            {(id) => (
              <Button aria-describedby={id} onPress={() => setLast(name)}>
                {name}
              </Button>
            )}
          </Tooltip>
        ))}
      </div>
    </div>
  );
}
