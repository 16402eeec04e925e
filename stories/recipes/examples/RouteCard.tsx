import { useState } from 'react';
import { Button } from '../Button';
import { HoverCard } from '../HoverCard';
import '../../support/layout.css';

export function RouteCard() {
  const [saved, setSaved] = useState(false);
  return (
    <div style={{ position: 'relative', marginBottom: 160 }}>
      On the third day, take the{' '}
      <HoverCard label="coast path">
        <h2>Coast path</h2>
        <p className="quiet">19 km, with 640 m of climbing. There is water at the lighthouse.</p>
        <div className="row">
          <Button aria-pressed={saved} onPress={() => setSaved(!saved)}>
            Save route
          </Button>
        </div>
      </HoverCard>{' '}
      north.
    </div>
  );
}
