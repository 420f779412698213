// The expected figures are Chromium's.
import { readFileSync } from 'node:fs';
import { read, render } from 'grafport';
import { expect, it } from 'vitest';

/** The green of each pixel. */
async function draw(name: string): Promise<Uint8Array> {
  const result = await read(readFileSync(new URL(`${name}.svg`, import.meta.url)));
  if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
  expect(result.warnings).toEqual([]);
  const rgba = render(result.value, { width: 100, background: 'white' }).toRgba8();
  return Uint8Array.from({ length: 100 * 100 }, (_, at) => rgba[4 * at + 1]);
}

it.each([
  ['marker', 260, [86, 50], [91, 50]],
  ['mask', 5000, [49, 50], [50, 50]],
  ['pattern', 5000, [89, 50], [90, 50]],
  ['filter', 3100, [65, 65], [90, 90]],
  ['filter-on-empty-group', 1600, [30, 30], [29, 29]],
])('gives %s.svg an ink of %d', async (name, ink, black, white) => {
  const greens = await draw(name);
  expect(greens.reduce((sum, green) => sum + 1 - green / 255, 0) / ink).toBeCloseTo(1, 1.5);
  expect(greens[black[1] * 100 + black[0]]).toBe(0);
  expect(greens[white[1] * 100 + white[0]]).toBe(255);
});

it('enlarges an image by blending its sRGB values', async () => {
  expect(Math.abs((await draw('enlarged-image'))[50 * 100 + 50] - 127)).toBeLessThan(5);
});
