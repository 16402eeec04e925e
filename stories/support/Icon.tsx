import './Icon.css';

const PATHS = {
  right: 'M8 5l5 5-5 5',
  up: 'M10 16V4M5 9l5-5 5 5',
  folder: 'M3 5.5a1 1 0 011-1h3.5l2 2H16a1 1 0 011 1v7a1 1 0 01-1 1H4a1 1 0 01-1-1z',
  file: 'M5 4a1 1 0 011-1h5.5L15 6.5V16a1 1 0 01-1 1H6a1 1 0 01-1-1zM11 3v4h4',
  check: 'M5 10.5l3.5 3.5L15 6.5',
  help: 'M7 7.5a3 3 0 114.5 2.6c-1 .6-1.5 1.1-1.5 2.4M10 15.5v.5',
  settings:
    'M3 6h8M15 6h2M3 14h2M9 14h8M13 4a2 2 0 100 4 2 2 0 000-4zM7 12a2 2 0 100 4 2 2 0 000-4z',
  plus: 'M10 4v12M4 10h12',
  undo: 'M7 4L3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 010 8.5H9',
  sort: 'M4 5h12M4 10h8M4 15h4',
  search: 'M9 3.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11zM13 13l4 4',
  more: 'M4.5 9.5v1h1v-1zM9.5 9.5v1h1v-1zM14.5 9.5v1h1v-1z',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg aria-hidden className="icon" viewBox="0 0 20 20">
      <path d={PATHS[name]} />
    </svg>
  );
}
