// The expected figures are Chromium's.
import { readFileSync } from 'node:fs';
import { read, render } from 'grafport';
import { expect, it } from 'vitest';

const fileOf = (name: string): Uint8Array => readFileSync(new URL(`${name}.svg`, import.meta.url));
const pageOf = (body: string): Uint8Array =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">${body}</svg>`);
const cover = (attributes: string): string => `<rect width="100" height="100" ${attributes}/>`;

/** The green of each pixel. */
async function draw(file: Uint8Array): Promise<Uint8Array> {
  const result = await read(file);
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
  const greens = await draw(fileOf(name));
  expect(greens.reduce((sum, green) => sum + 1 - green / 255, 0) / ink).toBeCloseTo(1, 1.5);
  expect(greens[black[1] * 100 + black[0]]).toBe(0);
  expect(greens[white[1] * 100 + white[0]]).toBe(255);
});

it('enlarges an image by blending its sRGB values', async () => {
  expect(Math.abs((await draw(fileOf('enlarged-image')))[50 * 100 + 50] - 127)).toBeLessThan(5);
});

it('masks by linear light where the mask asks for it', async () => {
  const mask = `<mask id="m" color-interpolation="linearRGB">${cover('fill="gray"')}</mask>`;
  expect(Math.abs((await draw(pageOf(mask + cover('mask="url(#m)"'))))[5050] - 200)).toBeLessThan(2);
});

it('does not blend with the background', async () => {
  expect((await draw(pageOf(cover('style="mix-blend-mode:screen"'))))[5050]).toBe(0);
});

const LETTER = '<text y="90" font-size="100" fill="#fe0000">H</text>';

it.each([
  ['a marker', `<marker id="a" overflow="visible">${LETTER}</marker><path d="M0 0h1" marker-start="url(#a)"/>`],
  ['a mask', `<mask id="a" mask-type="alpha">${LETTER}</mask>${cover('mask="url(#a)"')}`],
  [
    'a pattern',
    `<pattern id="b">${LETTER}</pattern><pattern id="a" href="#b" width="1" height="1"/>${cover('fill="url(#a)"')}`,
  ],
  [
    'a filter',
    `<defs><g id="b">${LETTER}</g></defs><filter id="a" x="0" y="0"><feImage href="#b"/></filter>${cover('filter="url(#a)"')}`,
  ],
  [
    'a mask that a variable names',
    `<mask id="a" mask-type="alpha">${LETTER}</mask>${cover('style="--a:url(#a);mask:var(--a)"')}`,
  ],
])('sets the text in %s', async (_, body) => {
  const inkOf = (greens: Uint8Array): number => greens.reduce((sum, green) => sum + 1 - green / 255, 0);
  expect(inkOf(await draw(pageOf(body))) / inkOf(await draw(pageOf(LETTER)))).toBeCloseTo(1, 1);
});
