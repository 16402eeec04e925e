import { useState } from 'react';
import { Scroll } from 'react-responders';
import '../support/layout.css';
import './lines.css';
import './HidingHeader.css';

const HEADER_PX = 56;

export function HidingHeader() {
  const [hidden, setHidden] = useState(false);
  return (
    <div className="stack">
      <Scroll
        onScroll={({ direction, scrollTop }) =>
          setHidden(direction === 'down' && scrollTop > HEADER_PX)
        }
      >
        <section className="surface scroller" tabIndex={0} aria-label="Chapters">
          <h2 className="header" data-hidden={hidden}>
            Scroll down to hide me
          </h2>
          {Array.from({ length: 40 }, (_, index) => (
            <p key={index} className="line">
              Chapter {index + 1}
            </p>
          ))}
        </section>
      </Scroll>
    </div>
  );
}
