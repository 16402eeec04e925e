// Cases that must fail. `harness.test.js` reads how they do.
import { expect, test } from './kit.jsx';

for (const [name, got, wanted] of [
  ['two Sets', new Set([1]), new Set([2])],
  ['NaN and null', NaN, null],
]) {
  test(`compares ${name}`, async () => {
    await expect(() => got, wanted);
  });
}

test('leaves a rejection unhandled', () => {
  Promise.reject(new Error('Nobody caught this'));
});
