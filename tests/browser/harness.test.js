// The harness fails the cases that it must, and says where.
import { afterAll, expect, test } from 'vitest';
import { openSuite } from '../harness/suite.js';

const { cases, play, close } = await openSuite(['tests/browser/failing.jsx']);
afterAll(close);

const failureOf = (name) => play(cases.find((one) => one.name === name));

test('values that have the same JSON differ, and the failure names its line and its case', async () => {
  const failure = await failureOf('compares two Sets');
  expect(failure).toMatch(/Set \{\n- +2,\n\+ +1,/);
  expect(failure).toContain('at tests/browser/failing.jsx:9:');
  expect(failure).toContain('The case is written at tests/browser/failing.jsx:8:');
  expect(await failureOf('compares NaN and null')).toContain('NaN');
});

test('an unhandled rejection fails its case', async () => {
  const failure = await failureOf('leaves a rejection unhandled');
  expect(failure).toContain('Unhandled rejection: Nobody caught this');
  expect(failure).toContain('at tests/browser/failing.jsx:14:');
});
