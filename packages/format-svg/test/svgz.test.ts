import { gunzipSync } from 'node:zlib';
import { Drawing, formatForFileName, Rect, Shape, write } from 'grafport';
import { expect, test } from 'vitest';

test('a name that ends in .svgz gets the SVG compressed', async () => {
  const drawing = new Drawing({ root: new Shape(new Rect(0, 0, 100, 100)), unit: 'mm' });
  const compressed = await write(drawing, formatForFileName('part.SVGZ').id);
  expect([...gunzipSync(compressed.bytes)]).toEqual([...(await write(drawing, 'svg')).bytes]);
});
