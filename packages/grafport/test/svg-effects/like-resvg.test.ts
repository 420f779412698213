import { shareOfWrongPixels } from '@grafport/testing';
import { Resvg } from '@resvg/resvg-js';
import { read, render } from 'grafport';
import { expect, it } from 'vitest';
import { SCENES } from './scenes.js';

const WIDTH = 400;

function withoutAlpha(rgba: ArrayLike<number>): Uint8Array {
  return Uint8Array.from({ length: (rgba.length / 4) * 3 }, (_, at) => rgba[at + Math.floor(at / 3)]);
}

it.each(Object.entries(SCENES))('draws %s as resvg does', async (_, body) => {
  const file = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 200">${body}</svg>`;
  const result = await read(new TextEncoder().encode(file));
  if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
  expect(result.warnings).toEqual([]);
  const ours = render(result.value, { width: WIDTH, background: 'white' }).toRgba8();
  const settings = { background: 'white', font: { loadSystemFonts: false } };
  const theirs = new Resvg(file, { ...settings, fitTo: { mode: 'width', value: WIDTH } }).render().pixels;
  expect(shareOfWrongPixels(withoutAlpha(ours), withoutAlpha(theirs), WIDTH)).toBeLessThanOrEqual(0.0005);
});
