import { readFileSync } from 'node:fs';
import { read, render, type Drawing } from 'grafport';
import { describe, expect, it } from 'vitest';

async function open(bytes: Uint8Array, options = {}): Promise<Drawing> {
  const result = await read(bytes, { options });
  if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
  expect(result.warnings).toEqual([]);
  return result.value;
}

const openCase = (name: string) => open(readFileSync(new URL(`${name}.svg`, import.meta.url)));
const svg = (body: string) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">${body}</svg>`);

/** The area that is covered, in pixels. */
function inkOf(drawing: Drawing): number {
  const rgba = render(drawing, { width: 100 }).toRgba8();
  return rgba.reduce((sum, value, at) => (at % 4 === 3 ? sum + value / 255 : sum), 0);
}

// The figures are Chromium's.
describe('SVG text in the built-in fonts', () => {
  it('is as wide as Courier New', async () => {
    expect(Math.floor((await openCase('other-font')).geometricBounds().right)).toBe(64);
  });

  it('runs down a path', async () => {
    const { left, right, height } = (await openCase('text-on-path')).geometricBounds();
    expect([left, Math.floor(right)]).toEqual([50, 77]);
    expect(height).toBeGreaterThan(75);
  });

  it('is stretched', async () => {
    expect(inkOf(await openCase('stretched-text')) / 940).toBeCloseTo(1, 1);
  });

  it('leaves out other languages', async () => {
    expect(inkOf(await openCase('tspan-language'))).toBe(0);
  });
});

describe('SVG text in a single-stroke font', () => {
  it.each(['', 'stroke="red" stroke-width="9"', 'fill="url(#g)"'])(
    'has a thin pen and no fill, with "%s"',
    async (paint) => {
      const gradient = '<linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient>';
      const file = svg(`${gradient}<text y="50" font-size="40" text-decoration="underline" ${paint}>L</text>`);
      const drawing = await open(file, { strokeFont: true });
      const styles: unknown[] = [];
      drawing.draw({ drawShape: (_, { fill, pen }) => void styles.push([Boolean(fill), pen?.cap]) });
      expect(styles).toEqual([
        [false, 'round'],
        [false, 'round'],
      ]);
      expect(inkOf(drawing)).toBeLessThan(400);
    },
  );

  it('keeps its area in a clip path', async () => {
    const file = svg(
      '<clipPath id="c"><text y="50" font-size="40">L</text></clipPath><rect width="99" height="99" clip-path="url(#c)"/>',
    );
    expect(inkOf(await open(file, { strokeFont: true }))).toBe(inkOf(await open(file)));
  });
});
