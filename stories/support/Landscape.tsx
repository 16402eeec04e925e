import './Landscape.css';

const COLOURS = {
  dawn: { sky: '#fde4cf', sun: '#fb923c', far: '#b9a7d9', near: '#6d5fa8', lake: '#a5c8e4' },
  noon: { sky: '#cdeafe', sun: '#fde047', far: '#8fbfa8', near: '#3f7d63', lake: '#5aa9d6' },
  dusk: { sky: '#3b3470', sun: '#fef3c7', far: '#5b4b8f', near: '#241f4a', lake: '#4a5a9c' },
};

/** A drawing that fills its box, for the recipes that need a picture. */
export function Landscape({ time }: { time: keyof typeof COLOURS }) {
  const { sky, sun, far, near, lake } = COLOURS[time];
  return (
    <svg
      role="img"
      aria-label={`The lake at ${time}`}
      className="landscape"
      viewBox="0 0 300 200"
      preserveAspectRatio="xMidYMid slice"
    >
      <path fill={sky} d="M0 0h300v200H0z" />
      <circle fill={sun} cx="212" cy="82" r="17" />
      <path fill={far} d="M0 112l52-42 38 26 46-38 66 54 44-22 54 26v30H0z" />
      <path fill="#fff" d="M136 58l16 13-10-2-6 7-6-7-10 2z" />
      <path fill={near} d="M0 96l66 36h130l64-28 40 12v30H0z" />
      <path fill={lake} d="M0 132h300v68H0z" />
      <path stroke="#fff" opacity="0.5" d="M196 142h32m-26 7h20M48 166h26m150 14h30m-140-20h34" />
      <path fill="#fff" d="M131 152v-18l11 18zm-2 0v-13l-7 13z" />
      <path fill="#9f1239" d="M119 153h25l-4 5h-17z" />
    </svg>
  );
}
