const PATHS = {
  left: 'M12 5l-5 5 5 5',
  right: 'M8 5l5 5-5 5',
  plus: 'M10 4v12M4 10h12',
  undo: 'M7 4L3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 010 8.5H9',
  sort: 'M4 5h12M4 10h8M4 15h4',
  trash: 'M4 6h12M8 3h4M6 6l.7 11h6.6L14 6',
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
