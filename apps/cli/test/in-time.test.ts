import { expect, test } from 'vitest';
import { tryInTime } from '../src/summary/in-time.js';

test('work that never ends is stopped, even if it catches errors', () => {
  const endless = () => {
    for (;;) {
      try {
        for (;;) Math.random();
      } catch {
        continue;
      }
    }
  };
  expect(tryInTime(endless, 0.05)).toBe('it would take more than 0.05 seconds');
  expect([tryInTime(() => undefined), tryInTime(() => JSON.parse('{'))]).toEqual([
    undefined,
    expect.stringContaining('JSON'),
  ]);
});
