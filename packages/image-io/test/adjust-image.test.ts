import { rejectionOf } from '@grafport/testing';
import { Bitmap, Drawing, Rect, Shape, write } from 'grafport';
import sharp from 'sharp';
import { expect, test } from 'vitest';

function filled(color, init) {
  const image = new Bitmap(init);
  image.fill(color);
  return image;
}

async function written(value, options) {
  const { bytes, warnings } = await write(value, 'png', { options });
  const { data, info } = await sharp(bytes)
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { density, bitsPerSample } = await sharp(bytes).metadata();
  return { size: [info.width, info.height], data, density, bitsPerSample, warnings };
}

test('width is that of the upright image, and the physical size stays', async () => {
  const sideways = filled('red', { width: 200, height: 100, resolution: 100, orientation: 'rotate-90' });
  expect(await written(sideways, { width: 300 })).toMatchObject({ size: [300, 600], density: 300, warnings: [] });
});

test('a fax gets square pixels, and an image fits inside width and height', async () => {
  const fax = filled('white', { width: 204, height: 196, format: 'gray1', resolution: [204, 98] });
  expect((await written(fax, { width: 100 })).size).toEqual([100, 200]);
  expect((await written(fax, { width: 100, height: 100 })).size).toEqual([50, 100]);
  expect(await written(fax, { dpi: '150' })).toMatchObject({ size: [150, 300], density: 150 });
});

test('dpi on an image without a resolution says what it assumes', async () => {
  const { size, warnings } = await written(filled('red', { width: 72, height: 36 }), { dpi: 144 });
  expect(size).toEqual([144, 72]);
  expect(warnings[0].message).toMatch(/72 dpi is assumed/);
});

test('a rendered drawing is sized once, and dithered to its mean tone', async () => {
  const drawing = new Drawing({ root: new Shape(new Rect(0, 0, 2, 1), { fill: '#bcbcbc' }), unit: 'in' });
  const options = { dpi: 50, margin: 0, pixelFormat: 'gray1', dither: 'floyd-steinberg' };
  const { size, data, bitsPerSample } = await written(drawing, options);
  expect([size, bitsPerSample]).toEqual([[100, 50], 1]);
  expect(data.filter((value, i) => i % 4 === 0 && value === 255).length / 5000).toBeCloseTo(0.503, 2);
});

test('background goes behind what is transparent', async () => {
  const { data } = await written(filled('rgb(255 0 0 / 20%)', { width: 1, height: 1 }), { background: 'blue' });
  expect([...data]).toEqual([51, 0, 204, 255]);
});

test('bad options are refused by name', async () => {
  const image = filled('red', { width: 4, height: 4 });
  const refusal = (options) => rejectionOf(write(image, 'png', { options }));
  expect((await refusal({ pixelFormat: 'gray3' })).message).toMatch(/gray3.*gray4/s);
  expect((await refusal({ width: 5, height: '5mm' })).message).toMatch(/both in pixels or both with a unit/);
  expect((await refusal({ width: 100_000 })).code).toBe('limit');
});
