import { useState } from 'react';
import { ActiveListener } from 'react-responders';
import { Button } from './Button';

/** React's own `onWheel` is passive, so it cannot keep the page from scrolling. */
export function WheelZoom() {
  const [zoom, setZoom] = useState(1);
  const zoomBy = (factor: number) => setZoom((old) => Math.min(4, Math.max(0.5, old * factor)));

  function onWheel(event: WheelEvent) {
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.1 : 1 / 1.1);
  }

  return (
    <div className="stack">
      <ActiveListener onWheel={onWheel}>
        <div className="surface picture">
          <svg role="img" aria-label="Rings" width="160" height="160" style={{ scale: zoom }}>
            {[76, 56, 36, 16].map((radius) => (
              <circle key={radius} cx="80" cy="80" r={radius} fill="var(--accent)" opacity="0.25" />
            ))}
          </svg>
        </div>
      </ActiveListener>
      <div className="row">
        <Button onPress={() => zoomBy(1 / 1.25)}>Zoom out</Button>
        <Button onPress={() => zoomBy(1.25)}>Zoom in</Button>
        <output className="quiet">{Math.round(zoom * 100)}%, or use the wheel</output>
      </div>
    </div>
  );
}
