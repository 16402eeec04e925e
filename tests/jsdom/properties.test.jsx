import { Pressable } from 'react-responders';
import { expect, test } from 'vitest';
import { pressKind } from '../../src/responders/press/kind.ts';
import { componentOf, withRoutes } from '../../src/runtime/index.ts';
import { holdProperties } from './properties.model.jsx';

const numRuns = Number(process.env.RUNS ?? 300);

test('the properties hold for any tree and any order of events', { timeout: 600_000 }, () => {
  expect(() => holdProperties({ numRuns })).not.toThrow();
});

test('they hold with Pressable in place of Press, Hover and Focus', { timeout: 600_000 }, () => {
  const subjects = { Press: Pressable, Hover: Pressable, Focus: Pressable };
  expect(() => holdProperties({ subjects, numRuns })).not.toThrow();
});

const { on, ...rest } = pressKind;
const planted = {
  'starts and ends pair up': {
    ...on,
    keyup: (event, context, target) => context.emit('onPressEnd', context.describe(event, target)),
  },
  'no activation presses twice': {
    ...on,
    click: (event, context, target) =>
      [1, 2].map(() => context.emit('onPress', context.describe(event, target))),
  },
  'nothing remains': { ...on, keyup: () => setTimeout(() => {}, 60_000) },
};

test.each(Object.keys(planted))('a planted bug breaks "%s"', (property) => {
  const subjects = { Press: componentOf(withRoutes({ ...rest, on: planted[property] })) };
  expect(() => holdProperties({ subjects, numRuns: 2000, endOnFailure: true })).toThrow(property);
});
