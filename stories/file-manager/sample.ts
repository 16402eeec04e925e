import { ROOT, type Drive, type Entry } from './drive';

const FOLDERS: Entry[] = [
  { id: 1, name: 'Archive', parent: 0 },
  { id: 2, name: 'Photos', parent: 0 },
  { id: 3, name: 'Coast', parent: 2 },
  { id: 4, name: 'Garden', parent: 2 },
  { id: 5, name: 'Projects', parent: 0 },
];

const KINDS =
  'Agenda.txt Budget.csv Chart.svg Draft.md Invoice.pdf Letter.txt Map.png Notes.md Receipt.pdf Sketch.png'.split(
    ' ',
  );

const FILES = Array.from({ length: 10_000 }, (_, index) => ({
  id: 100 + index,
  name: KINDS[Math.floor(index / 1000)]!.replace('.', ` ${(index % 1000) + 1}.`),
  parent: ROOT.id,
  size: 1000 + ((index * 791_903) % 4_000_000),
}));

const PHOTOS = ['Harbour', 'Lighthouse', 'Seal rocks'].map((name, index) => ({
  id: 10 + index,
  name: `${name}.jpg`,
  parent: 3,
  size: 2_400_000 + index * 310_000,
}));

export const SAMPLE: Drive = {
  entries: [ROOT, ...FOLDERS, ...PHOTOS, ...FILES],
  past: [],
  status: '',
};
