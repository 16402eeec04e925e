// React's `act` and the passing of time, with real or fake timers and no knowledge of the test runner.
import * as React from 'react';

type Act = (work: () => unknown) => unknown;

/** `unstable_act` is React 18.2's name for it. A production build has neither, or one that throws. */
function reactAct(): Act | undefined {
  const exported = { ...React } as { act?: Act; unstable_act?: Act };
  return process.env.NODE_ENV === 'production'
    ? undefined
    : (exported.act ?? exported.unstable_act);
}

/** Runs `work` and lets React render what it caused. */
export async function act(work: () => void | Promise<void>, isAsync = false): Promise<void> {
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  const before = scope.IS_REACT_ACT_ENVIRONMENT;
  const wrap = reactAct();
  if (!wrap) return work();
  scope.IS_REACT_ACT_ENVIRONMENT = true;
  try {
    const done = wrap(work);
    if (isAsync) await done;
  } finally {
    scope.IS_REACT_ACT_ENVIRONMENT = before;
  }
}

export type AdvanceTimers = (milliseconds: number) => unknown;

/** The fake timers of Vitest, Jest and Sinon hang their clock on `setTimeout`. */
function fakeClock(): AdvanceTimers | undefined {
  const { clock } = setTimeout as { clock?: { tick: AdvanceTimers } };
  if (clock) return (milliseconds) => clock.tick(milliseconds);
  // Jest's legacy ones are mock functions, and only the test file's own `jest` can advance them.
  if (!('_isMockFunction' in setTimeout)) return undefined;
  throw new Error(
    "react-responders/testing cannot advance Jest's legacy fake timers by itself. " +
      'Pass { advanceTimers: jest.advanceTimersByTime }, or use jest.useFakeTimers() without legacyFakeTimers.',
  );
}

let lastStamp = 0;
let passed = 0;

/** Lets time pass: it advances fake timers, and waits for real ones. */
export async function pass(milliseconds: number, advance = fakeClock()): Promise<void> {
  passed += milliseconds;
  await act(async () => {
    if (advance) await advance(milliseconds);
    else await new Promise((resolve) => setTimeout(resolve, milliseconds));
  }, true);
}

/** Fake timers may leave an event's clock standing, and speeds are worked out from it. */
export function stamp(event: Event): void {
  const earliest = lastStamp + passed;
  // A clock that is far behind has been swapped for another.
  if (event.timeStamp < earliest && lastStamp - event.timeStamp < 60_000) {
    Object.defineProperty(event, 'timeStamp', { value: earliest });
  }
  lastStamp = event.timeStamp;
  passed = 0;
}
