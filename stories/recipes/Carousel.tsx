import { useState, type ReactNode } from 'react';
import { Swipe } from 'react-responders';
import { Button } from './Button';
import './Carousel.css';

/** It takes sideways moves. The others go to whatever is around it: a sheet, or the page. */
export function Carousel({ label, slides }: { label: string; slides: ReactNode[] }) {
  const [current, setCurrent] = useState(0);
  const [offset, setOffset] = useState(0);
  const last = slides.length - 1;
  const previous = () => setCurrent(Math.max(0, current - 1));
  const next = () => setCurrent(Math.min(last, current + 1));

  return (
    <section aria-roledescription="carousel" aria-label={label} className="carousel">
      <Button variant="icon" aria-label="Previous" aria-disabled={!current} onPress={previous}>
        ‹
      </Button>
      <Button variant="icon" aria-label="Next" aria-disabled={current === last} onPress={next}>
        ›
      </Button>
      <Swipe
        axis="x"
        onSwipeMove={({ diffX }) => setOffset(diffX)}
        onSwipeEnd={() => setOffset(0)}
        onSwipeLeft={next}
        onSwipeRight={previous}
      >
        <div className="carousel-slides" aria-live="polite" data-swiping={offset !== 0}>
          {slides.map((slide, index) => (
            <div
              key={index}
              role="group"
              aria-roledescription="slide"
              aria-label={`${index + 1} of ${slides.length}`}
              aria-hidden={index !== current}
              style={{ translate: `calc(${current * -100}% + ${offset}px)` }}
            >
              {slide}
            </div>
          ))}
        </div>
      </Swipe>
    </section>
  );
}
