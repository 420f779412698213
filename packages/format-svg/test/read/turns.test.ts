import { svgPlugin } from '@grafport/format-svg';
import { read } from '@grafport/formats';
import type { Drawing } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { edgesOf, svg } from './reading.js';

// Every look at the clock finds that a turn is over.
beforeEach(() => {
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
});
afterEach(() => void vi.restoreAllMocks());

async function readBody(body: string, settings: { signal?: AbortSignal; onProgress?(share: number): void } = {}) {
  const result = await read(new TextEncoder().encode(svg(body)), { registry: createRegistry(svgPlugin), ...settings });
  return { drawing: result.value as Drawing, warnings: result.warnings.map(({ message }) => message) };
}

const lengthOf = (drawing: Drawing) => [...drawing.curves()].reduce((sum, { curve }) => sum + curve.arcLength(), 0);
const STEPS = 40_000;
const lines = (step: number) =>
  Array.from({ length: STEPS / 8 }, (_, i) => `<path d="M${8 * i * step} 0h${8 * step}"/>`).join('');

/** Each runs along the x axis, from 0 to `STEPS * step`. */
const FILES: Record<string, (step: number) => string> = {
  'many elements': lines,
  'a use of a symbol': (step) => `<symbol id="a" overflow="visible"><g>${lines(step)}</g></symbol><use href="#a"/>`,
  'one path of lines': (step) => `<path d="M0 0l${`${step}.000 0.00 `.repeat(STEPS)}"/>`,
  // Each `s` mirrors the control point before it, also across a pause.
  'one path of curves': (step) => `<path d="M0 0${`s${0.75 * step} 0 ${step} 0`.repeat(STEPS)}"/>`,
  'one list of points': (step) =>
    `<polyline points="${Array.from({ length: STEPS + 1 }, (_, i) => `${i * step},0.0`).join(' ')}"/>`,
};

test.each(Object.entries(FILES))('two files of %s are read at once, each with its progress', async (_name, make) => {
  const calls: [step: number, share: number][] = [];
  const steps = [1, 3];
  const results = await Promise.all(
    steps.map((step) => readBody(make(step), { onProgress: (share) => calls.push([step, share]) })),
  );
  for (const [at, step] of steps.entries()) {
    expect(results[at].warnings).toEqual([]);
    expect(edgesOf(results[at].drawing)).toEqual([0, 0, STEPS * step, 0]);
    expect(lengthOf(results[at].drawing)).toBeCloseTo(STEPS * step, 3);
    expect(calls.filter(([own, share]) => own === step && share > 0.45 && share < 0.95).length).toBeGreaterThan(3);
  }
  expect(calls.findIndex(([step, share]) => step === 3 && share > 0.45)).toBeLessThan(
    calls.findIndex(([step, share]) => step === 1 && share === 1),
  );
});

test.each(Object.entries(FILES))('reading %s stops at the next turn', async (_name, make) => {
  for (const when of [0.1, 0.6]) {
    const controller = new AbortController();
    let late = 0;
    const onProgress = (share: number) => {
      if (controller.signal.aborted) late++;
      if (share > when) controller.abort(new Error('Stopped'));
    };
    await expect(readBody(make(1), { signal: controller.signal, onProgress })).rejects.toThrow('Stopped');
    expect(late).toBe(0);
  }
});

test('a long path is kept up to its error, and a long curve closes', async () => {
  const { drawing, warnings } = await readBody(`<path d="M0 0${'q0.5 0 1 0'.repeat(STEPS)}v5z#L9 99"/>`);
  expect(warnings).toEqual(['Path data after an error was left out']);
  expect(edgesOf(drawing)).toEqual([0, 0, STEPS, 5]);
  expect(lengthOf(drawing)).toBeCloseTo(STEPS + 5 + Math.hypot(STEPS, 5), 3);
});
