import { describe, expect, test } from 'vitest';
import { extendTrail, leadsTo } from '../../src/responders/hover-intent/corridor.ts';

const area = (left, top, right, bottom) => ({ left, top, right, bottom });
const trailOf = (...points) => points.map(([x, y]) => ({ x, y })).reduce(extendTrail, []);

// The pointer leaves the origin. Each side's table is that of a popup on the right, turned.
describe.each([
  ['right', ([x, y]) => [x, y], area(100, -50, 200, 50)],
  ['left', ([x, y]) => [-x, y], area(-200, -50, -100, 50)],
  ['bottom', ([x, y]) => [y, x], area(-50, 100, 50, 200)],
  ['top', ([x, y]) => [y, -x], area(-50, -200, 50, -100)],
])('a popup on the %s', (_, turn, popup) => {
  test.each([
    ['straight at it', [20, 0], true],
    ['at one corner', [20, 10], true],
    ['at the other', [20, -10], true],
    ['just past a corner', [20, 11], true],
    ['well past a corner', [20, 13], false],
    ['along it', [0, 20], false],
    ['away from it', [-20, 0], false],
    ['nowhere', [0, 0], false],
  ])('heading %s', (_, to, wanted) => {
    expect(leadsTo(trailOf([0, 0], turn(to)), popup)).toBe(wanted);
  });
});

test.each([
  ['towards the part that sticks out', [110, 25], true],
  ['away from it', [80, 45], false],
])('a popup that overlaps its trigger: %s', (_, to, wanted) => {
  expect(leadsTo(trailOf([90, 30], to), area(120, -100, 300, 28))).toBe(wanted);
  expect(leadsTo(trailOf([130, 20], [130, 40]), area(120, -100, 300, 28))).toBe(false);
});

test('a popup that moves counts where it is now', () => {
  const trail = trailOf([0, 0], [20, 0]);
  const places = [area(100, -20, 200, 20), area(100, 80, 200, 120), area(-200, -20, -100, 20)];
  expect(places.map((popup) => leadsTo(trail, popup))).toEqual([true, false, false]);
});

test('steps of one pixel are read as the slope that they make together', () => {
  const stairs = Array.from({ length: 30 }, (_, at) => [at - (at >> 2), at >> 2]);
  const popup = area(100, 25, 200, 45);
  expect(leadsTo(trailOf(...stairs.slice(-2)), popup)).toBe(false);
  expect(leadsTo(trailOf(...stairs), popup)).toBe(true);
});

test('a trail forgets its old direction, and stays short while the hand shakes', () => {
  expect(trailOf([0, 0], [50, 0], [50, 20])).toEqual([
    { x: 50, y: 0 },
    { x: 50, y: 20 },
  ]);
  const shaking = Array.from({ length: 500 }, (_, at) => [at % 2, 0]);
  expect(trailOf(...shaking)).toHaveLength(21);
});
