import { useState } from 'react';
import { Scroll } from 'react-responders';
import './HidingHeader.css';

const HEADER_PX = 56;

export function HidingHeader() {
  const [hidden, setHidden] = useState(false);
  return (
    <Scroll
      onScroll={({ direction, scrollTop }) =>
        setHidden(direction === 'down' && scrollTop > HEADER_PX)
      }
    >
      <section className="hiding-header" tabIndex={0} aria-label="Chapters">
        <h2 data-hidden={hidden}>Scroll down to hide me</h2>
        {Array.from({ length: 40 }, (_, index) => (
          <p key={index}>Chapter {index + 1}</p>
        ))}
      </section>
    </Scroll>
  );
}
