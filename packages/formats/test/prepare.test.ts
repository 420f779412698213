import { applySteps, Bitmap, createDefaultRegistry, Drawing, Group, ImageGraphic, read, render, steps } from 'grafport';
import { write } from 'grafport';
import sharp from 'sharp';
import { expect, it } from 'vitest';

const ORANGE = [220, 90, 30];

/** The colour as Display P3 numbers, in an image made by hand, for which no colour matcher has been loaded. */
async function unpreparedDrawing() {
  const [r, g, b] = ORANGE;
  const create = { width: 8, height: 8, channels: 3, background: { r, g, b } };
  const file = await sharp({ create }).withIccProfile('p3').png().toBuffer();
  const data = new Uint8Array(await sharp(file, { ignoreIcc: true }).raw().toBuffer());
  expect(Math.abs(data[0] - r)).toBeGreaterThan(10);
  const colorProfile = new Uint8Array((await sharp(file).metadata()).icc);
  const image = new Bitmap({ width: 8, height: 8, format: 'rgb8', data, colorProfile });
  return new Drawing({ root: new ImageGraphic(image), unit: 'pt', page: image.worldBounds() });
}

function expectOrange(image) {
  const centre = image
    .convert('rgb8')
    .peekData()
    .subarray(3 * 36, 3 * 37);
  centre.forEach((channel, at) => expect(Math.abs(channel - ORANGE[at])).toBeLessThan(2));
}

it('write matches the colours of an image that was made by hand', async () => {
  const { bytes } = await write(await unpreparedDrawing(), 'png', { options: { width: 8 } });
  expectOrange((await read(bytes)).value);
});

it('applySteps does so for an image that a step brings in', async () => {
  const options = { logo: { type: 'boolean', description: 'a logo' } };
  const step = { id: 'logo', kind: 'drawing', phase: 'page', options, run: unpreparedDrawing };
  const registry = createDefaultRegistry().use({ name: 'acme', apiVersion: 1, setup: (host) => host.add(steps, step) });
  const { value } = await applySteps(new Drawing({ root: new Group([]) }), [{ logo: true }], { registry });
  expectOrange(render(value, { width: 8 }));
});
