import { rejectionOf } from '@grafport/testing';
import { Bitmap, detectFormat, formatForFileName, Point, read, render, serialize, write, type Drawing } from 'grafport';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const { value: bracket } = await read(readFileSync(new URL('../../../examples/bracket.dxf', import.meta.url)));

it('gives the same pixels by way of .graf as directly', async () => {
  const stored = await write(bracket, 'graf');
  const back = await read(stored.bytes);
  expect([stored.warnings, back.warnings, back.kind, back.format]).toEqual([[], [], 'drawing', 'graf']);

  const settings = { options: { width: 300 } };
  const direct = (await write(bracket, 'png', settings)).bytes;
  expect((await write(back.value, 'png', settings)).bytes).toEqual(direct);
  expect(new Set(render(back.value as Drawing, settings.options).toRgba8()).size).toBeGreaterThan(10);
});

it('holds an image', async () => {
  const image = new Bitmap({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4), resolution: 300 });
  const { kind, value } = await read((await write(image, 'graf')).bytes);
  expect([kind, image.equals(value)]).toEqual(['image', true]);
});

it('holds a value of no kind of its own', async () => {
  const value = { origin: new Point(1, 2) };
  expect((await read((await write(value, 'graf')).bytes)).value).toStrictEqual(value);
});

it('is known by its content and by its extension', () => {
  expect(detectFormat(serialize(null))?.id).toBe('graf');
  expect(detectFormat(serialize(null).subarray(0, 5))).toBeUndefined();
  expect(formatForFileName('PART.GRAF')?.id).toBe('graf');
});

it('reports damage, and keeps to the limits', async () => {
  const { bytes } = await write(bracket, 'graf');
  expect((await rejectionOf(read(bytes.subarray(0, -1)))).code).toBe('corrupt');
  expect((await rejectionOf(read(bytes, { limits: { maxItems: 2 } }))).code).toBe('limit');
});
