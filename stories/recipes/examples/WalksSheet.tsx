import { Slider } from 'radix-ui';
import { useState } from 'react';
import { Landscape } from '../../support/Landscape';
import { Button } from '../Button';
import { Carousel } from '../Carousel';
import { Sheet } from '../Sheet';
import '../../support/layout.css';
import './WalksSheet.css';

const DISTANCES = Array.from({ length: 30 }, (_, index) => index + 1);
const SLIDES = (['dawn', 'noon', 'dusk'] as const).map((time) => (
  <Landscape key={time} time={time} />
));

/** Four things want a finger here, and none is told of the others. The slider is Radix's. */
export function WalksSheet() {
  const [open, setOpen] = useState(false);
  const [longest, setLongest] = useState(20);
  const close = () => setOpen(false);
  return (
    <>
      <Button variant="primary" onPress={() => setOpen(true)}>
        Find a walk
      </Button>
      <Sheet label="Walks nearby" open={open} onClose={close}>
        <div className="row apart">
          <h2>Walks up to {longest} km</h2>
          <Button onPress={close}>Done</Button>
        </div>
        <Carousel label="Views" slides={SLIDES} />
        <Slider.Root
          className="range"
          min={1}
          max={DISTANCES.length}
          value={[longest]}
          onValueChange={([value = longest]) => setLongest(value)}
        >
          <Slider.Track className="range-track">
            <Slider.Range className="range-fill" />
          </Slider.Track>
          <Slider.Thumb className="range-thumb" aria-label="Longest walk" />
        </Slider.Root>
        <ul className="walks" tabIndex={0} aria-label="Walks">
          {DISTANCES.slice(0, longest).map((distance) => (
            <li key={distance}>
              Walk {distance} <span className="quiet">{distance} km</span>
            </li>
          ))}
        </ul>
      </Sheet>
    </>
  );
}
