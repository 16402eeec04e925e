import type { Board, Task } from './tasks';

const ROWS: [Task['column'], Task['priority'], title: string, notes: string][] = [
  ['To do', 'Normal', 'Order seeds', 'Beans, chard and squash'],
  ['To do', 'High', 'Mend the gate', 'The lower hinge is loose'],
  ['To do', 'Low', 'Paint the shed', 'After three dry days'],
  ['Doing', 'High', 'Dig the pond', 'Knee deep at one end'],
  ['Doing', 'Normal', 'Build raised beds', 'Two of four are up'],
  ['Done', 'Normal', 'Prune the pear', 'Again next winter'],
  ['Done', 'Low', 'Turn the compost', 'Ready in spring'],
];

export const SAMPLE: Board = {
  tasks: ROWS.map(([column, priority, title, notes], id) => ({
    id,
    title,
    notes,
    priority,
    column,
  })),
  shown: 'To do',
  past: [],
  status: 'Drag a card, or lift it with Space. A finger rests on it first.',
};
