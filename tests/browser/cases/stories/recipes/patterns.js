// Plays the keyboard table of an ARIA pattern: one case for each row, and one for axe.
import axe from 'axe-core';
import { expect, keys, test } from '../../../kit.jsx';
import { atRest, show, twoFrames } from './stage.js';

/** Each row is the strokes from a fresh page, and what `read` must then give. axe checks the first row’s end. */
export function testPattern(name, { recipe, first = '', read, rows }) {
  async function press(strokes) {
    await show(recipe);
    for (const key of strokes.trim().split(/ +/)) {
      await keys.press(key.replace('Space', ' '));
      await twoFrames();
    }
  }
  for (const [row, [strokes, wanted]] of Object.entries(rows)) {
    test(`${name}: ${row}`, async () => {
      await press(`${first} ${strokes}`);
      await expect(read, wanted);
    });
  }
  test(`${name}: it passes axe`, async () => {
    await press(`${first} ${Object.values(rows)[0][0]}`);
    await atRest();
    const { violations } = await axe.run('.stage, .backdrop, [data-popup]', {
      rules: { region: { enabled: false } },
    });
    await expect(() => violations.map(({ help, nodes }) => `${help}: ${nodes[0].html}`), []);
  });
}
