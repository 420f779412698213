import fc from 'fast-check';
import { Bitmap, deserialize, MipMap, read, resize, serialize, write } from 'grafport';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { bytesOf, convert, middleOf, open, shown } from './files.js';

const levelsOf = async (file, options) => {
  const { bytes, messages } = await convert(file, 'ktx2', options);
  expect(messages).toEqual([]);
  return (await open(bytes)).levels;
};
const lengthOf = ({ r, g, b }) => Math.hypot(2 * r - 1, 2 * g - 1, 2 * b - 1);

describe('data and normals', () => {
  test.each([{ width: 32 }, { maxSize: 32 }, { width: '1in', dpi: 32 }])('stripes are 128 with %j', async (size) => {
    const { bytes } = await convert('stripes.png', 'ktx2', { content: 'data', ...size });
    const texture = await open(bytes);
    expect([texture.content, texture.size.x, middleOf(texture.levels[0])[0]]).toEqual(['data', 32, 128]);
  });

  test.each(['png', 'tiff', 'jpeg', 'graf'])('stripes are 128 in %s', async (format) => {
    const { bytes, messages } = await convert('stripes.png', format, { content: 'data', width: 32 });
    expect([middleOf(await open(bytes))[0], messages]).toEqual([128, []]);
  });

  test('channels under alpha 0 stay', async () => {
    expect(middleOf((await levelsOf('packed.png', { content: 'data', width: 32 }))[0])).toEqual([200, 100, 50, 0]);
  });

  test('heights of 16 bits give their mean', async () => {
    const { bytes } = await convert('heights.png', 'png', { content: 'data', width: 32 });
    expect(middleOf(await open(bytes), 65535)[0]).toBe(35000);
  });

  test('a texture of data is resized as data on its way to an image', async () => {
    const texture = await convert('stripes.png', 'ktx2', { content: 'data' });
    expect(middleOf(await open((await convert(texture.bytes, 'png', { width: 32 })).bytes))[0]).toBe(128);
  });

  test('any two pixels of four channels shrink to their mean', () => {
    const formats = fc.constantFrom('rgba8', 'argb8', 'cmyk8');
    fc.assert(
      fc.property(formats, fc.uint8Array({ minLength: 8, maxLength: 8 }), (format, data) => {
        const mean = resize(new Bitmap({ width: 2, height: 1, format, data }), { width: 1, content: 'data' });
        expect([...mean.data]).toEqual([0, 1, 2, 3].map((i) => Math.round((data[i] + data[i + 4]) / 2)));
      }),
    );
  });

  test.each([{ maxSize: 32 }, {}, { width: 48 }])('the filter reaches the levels with %j', async (size) => {
    const levels = await levelsOf('stripes.png', { content: 'data', filter: 'nearest', ...size });
    for (const level of levels) expect([0, 255]).toContain(middleOf(level)[0]);
  });

  test.each([{}, { filter: 'nearest' }, { width: 3 }])('normals have length 1 on every level with %j', async (more) => {
    for (const level of await levelsOf('short-normals.png', { content: 'normal', ...more })) {
      expect(lengthOf(level.pixel(0, 0))).toBeCloseTo(1, 1.8);
    }
  });

  test('two normals shrink to the unit vector between them', () => {
    const data = new Float32Array([1, 0.5, 0.5, 1, 0.5, 0.5, 0.75, 1]);
    const image = new Bitmap({ width: 2, height: 1, format: 'rgba-float', data });
    const { r, g, b } = resize(image, { width: 1, content: 'normal' }).pixel(0, 0);
    expect([r, g, b]).toEqual([0.5 + Math.SQRT1_2 / 2, 0.5, 0.5 + Math.SQRT1_2 / 2].map((x) => expect.closeTo(x, 5)));
  });

  test('a normal that has the length 1 keeps its bits', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 628 }), fc.integer({ min: 0, max: 157 }), (turn, tilt) => {
        const [a, b] = [turn / 100, tilt / 100];
        const vector = [Math.cos(a) * Math.sin(b), Math.sin(a) * Math.sin(b), Math.cos(b)];
        const data = Uint8Array.from(vector, (x) => Math.round(127.5 * (x + 1)));
        const map = MipMap.fromImage(new Bitmap({ width: 1, height: 1, format: 'rgb8', data }), { content: 'normal' });
        expect(middleOf(map.levels[0])).toEqual([...data, 255]);
      }),
    );
  });
});

test.each(
  Object.entries({
    maxSize: 16,
    page: 3,
    margin: 5,
    quality: 50,
    wrap: 'repeat',
    alphaCutoff: 0.5,
    layers: 'a',
    view: 'top',
    filter: 'box',
    scanOrder: 'hilbert',
    content: 'data',
  }),
)('%s has no effect from PNG to PNG, and a warning says so', async (name, value) => {
  const { messages } = await convert('stripes.png', 'png', { [name]: value });
  expect(messages).toEqual([expect.stringContaining(name === 'scanOrder' ? 'dithered' : name)]);
});

test('width and dpi together keep the pixels and set the resolution', async () => {
  const { bytes, messages } = await convert('stripes.png', 'png', { width: 64, dpi: 300 });
  expect([await sharp(bytes).metadata(), messages]).toMatchObject([{ width: 64, density: 300 }, []]);
});

test('the manual’s thumbnail of a sideways photo has the width that is asked for', async () => {
  const { bytes } = await write(resize((await open('sideways.jpg')).upright(), { width: 40 }), 'jpeg');
  expect((await sharp(bytes).metadata()).autoOrient.width).toBe(40);
});

describe.each(['png', 'tiff'])('16-bit RGB in %s', (format) => {
  const channelsOf = async ({ bytes }) => (await sharp(bytes).metadata()).channels;

  test('keeps its three channels and their values', async () => {
    const [image, written] = [await open('rgb16.png'), await convert('rgb16.png', format)];
    const samplesOf = (bytes) => sharp(bytes).toColourspace('rgb16').raw({ depth: 'ushort' }).toBuffer();
    expect(await samplesOf(written.bytes)).toEqual(await samplesOf(bytesOf('rgb16.png')));
    expect([image.format.id, await channelsOf(written)]).toEqual(['rgba16', 3]);
    expect(await channelsOf(await convert(written.bytes, 'png', { width: 7 }))).toBe(3);
    expect(await channelsOf(await write(deserialize(serialize(image)), format))).toBe(3);
  });

  test('has alpha where that is asked for or painted', async () => {
    expect(await channelsOf(await convert('rgb16.png', format, { pixelFormat: 'rgba16' }))).toBe(4);
    const image = await open('rgb16.png');
    image.setPixel(0, 0, 'transparent');
    expect(await channelsOf(await write(image, format))).toBe(4);
  });
});

test.each([
  ['jpeg', { pixelFormat: 'rgb8' }],
  ['tiff', { pixelFormat: 'gray8' }],
  ['png', {}],
  ['webp', {}],
  ['ktx2', {}],
  ['svg', {}],
  ['pdf', {}],
])('CMYK without a profile warns once on its way to %s', async (format, options) => {
  expect((await convert('cyan.tif', format, options)).messages).toEqual([expect.stringContaining('ideal inks')]);
});

test('CMYK without a profile warns inside a drawing', async () => {
  const jpeg = Buffer.from((await convert('cyan.tif', 'jpeg')).bytes).toString('base64');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><image href="data:image/jpeg;base64,${jpeg}"/></svg>`;
  expect((await convert(Buffer.from(svg), 'png')).messages).toEqual([expect.stringContaining('ideal inks')]);
});

test.each(['jpeg', 'tiff'])('CMYK that stays CMYK in %s does not warn', async (format) => {
  expect((await convert('cyan.tif', format, { width: 3 })).messages).toEqual([]);
});

test.each([
  ['no-end-chunk.png', 'IEND'],
  ['spare-row.png', 'longer than the picture'],
  ['index-past-palette.png', 'palette'],
])('%s is read as sharp reads it, with a warning', async (name, cause) => {
  const { bytes, messages } = await convert(name, 'png');
  const pixelsOf = (file) => sharp(file, { failOn: 'none' }).ensureAlpha().raw().toBuffer();
  expect(await pixelsOf(bytes)).toEqual(await pixelsOf(bytesOf(name)));
  expect([messages, (await read(bytes)).warnings]).toEqual([[expect.stringContaining(cause)], []]);
});

test('a Lab TIFF is read', async () => {
  const { bytes, messages } = await convert('lab.tif', 'png');
  expect([await shown(bytes), messages]).toEqual([[119, 119, 119], []]);
});
