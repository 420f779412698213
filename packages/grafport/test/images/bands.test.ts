import { Bitmap, createDefaultRegistry, Drawing, fileFormats, read, Rect, Shape, steps, write } from 'grafport';
import { expect, test } from 'vitest';

// Just past what is painted at once.
const [width, height] = [4100, 8200];
const drawing = new Drawing({
  root: new Shape(new Rect(8, 100, 4000, 8100), { fill: 'black' }),
  page: new Rect(0, 0, width, height),
});

test.each([
  ['png', 'gray8'],
  ['tiff', 'gray8'],
  ['tiff', 'gray1'],
])('a large drawing is written to %s as %s in bands', { timeout: 60_000 }, async (format, pixelFormat) => {
  const { bytes } = await write(drawing, format, { options: { width, pixelFormat } });
  const image = (await read(bytes)).value as Bitmap;
  expect([image.width, image.height, image.format.id]).toEqual([width, height, pixelFormat]);
  const column = Array.from({ length: height }, (_, y) => image.pixel(2000, y).r);
  expect(column).toEqual(column.map((_, y) => (y < 100 || y >= 8100 ? 1 : 0)));
});

test('a plugin’s step, and its copy of a built-in format, get a whole bitmap', { timeout: 60_000 }, async () => {
  const seen: unknown[] = [];
  const look = (image) => seen.push(image instanceof Bitmap && image.height);
  const registry = createDefaultRegistry();
  const copy = {
    ...registry.get(fileFormats, 'png'),
    id: 'mine',
    extensions: ['.mine'],
    write: (image) => Uint8Array.of(look(image)),
  };
  const options = { look: { type: 'boolean', description: 'looks' } } as const;
  const run = (image) => look(image) && new Bitmap({ width: 1, height: 1 });
  registry.use({
    name: 'mine',
    apiVersion: 1,
    setup(host) {
      host.add(fileFormats, copy);
      host.add(steps, { id: 'look', kind: 'image', phase: 'fit', options, run });
    },
  });
  await write(drawing, 'mine', { registry, options: { width } });
  await write(drawing, 'png', { registry, options: { width, look: true } });
  expect(seen).toEqual([height, height]);
});
