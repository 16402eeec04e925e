// A long list whose rows make way and slide, on dnd-kit's sortable and on ours.
import { OurBoard, TheirBoard } from '../../tests/browser/twoBoards.jsx';
import { check, frame, show, times } from './tools.js';

const LOOK = { rowHeight: 20, gap: 4, height: 560 };

let longest = 0;
const longTasks = new PerformanceObserver((list) => {
  longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
});

export const sortMeasures = {
  async showRows(name, count) {
    const Board = name === 'dnd-kit' ? TheirBoard : OurBoard;
    const look = { ...LOOK, duration: name === 'ours, no slides' ? 0 : 200 };
    show(<Board initial={[times(count, (index) => `row${index}`)]} look={look} />);
    await frame();
    await frame();
    longest = 0;
    longTasks.observe({ type: 'longtask' });
  },

  /** Waits until nothing slides any more. */
  async arrived() {
    await frame();
    while (document.getAnimations().length || document.querySelector('[data-drag-preview]'))
      await new Promise((resolve) => setTimeout(resolve, 100));
  },

  /** Gives the longest task over 50 ms, or else 0. */
  checkSorted(id, index) {
    const found = [...document.querySelectorAll('[data-row]')].findIndex(
      (row) => row.dataset.row === id,
    );
    check(found === index, `${id} ended at ${found}`);
    longTasks.disconnect();
    return longest;
  },
};
