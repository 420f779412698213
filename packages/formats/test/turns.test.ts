import { runAtOnce, stageOf } from '@grafport/core';
import { runInTurns } from '@grafport/formats';
import { expect, test } from 'vitest';

function* untilTrue(isOver) {
  while (!isOver()) yield 0.5;
  return 'done';
}

test('timers fire while work runs, and progress is reported', async () => {
  let fired = 0;
  const timer = setInterval(() => fired++, 1);
  const shares = new Set();
  const work = untilTrue(() => fired >= 2);
  expect(await runInTurns(work, { progress: (share) => shares.add(share) })).toBe('done');
  clearInterval(timer);
  expect([...shares]).toEqual([0.5]);
});

test('an abort ends endless work, and runs its clean-up', async () => {
  let isClean = false;
  function* endless() {
    try {
      for (;;) yield;
    } finally {
      isClean = true;
    }
  }
  const running = runInTurns(stageOf(endless(), 0, 1), { signal: AbortSignal.timeout(5) });
  await expect(running).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(isClean).toBe(true);
});

test('a stage maps its shares, and passes its result on', () => {
  function* work() {
    yield 0;
    yield;
    yield 0.5;
    return 7;
  }
  expect([...stageOf(work(), 0.5, 1)]).toEqual([0.5, undefined, 0.75]);
  expect(runAtOnce(stageOf(work(), 0.5, 1))).toBe(7);
});
