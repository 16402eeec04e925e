import type { ReactNode } from 'react';
import { Hover, useHover } from 'react-responders';
import './Card.css';

/** Somebody else's component, with a Hover inside. It takes no ref and no handler. */
function Panel({ children }: { children: ReactNode }) {
  return (
    <Hover>
      <div>{children}</div>
    </Hover>
  );
}

export function Card() {
  const hovered = useHover();
  return (
    <div style={{ width: 'min(100%, 420px)' }}>
      <Panel>
        <article className="route-card" data-raised={hovered}>
          <h2>Coast path, day three</h2>
          <p>{hovered ? '19 km, with 640 m of climbing.' : 'Hover to see the distance.'}</p>
        </article>
      </Panel>
    </div>
  );
}
