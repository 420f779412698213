import { rejectionOf } from '@grafport/testing';
import { Bitmap, Drawing, read, Rect, Shape, write, type Options } from 'grafport';
import { describe, expect, it } from 'vitest';

const data = Uint8Array.from({ length: 200 * 150 }, (_, i) => (i * 37) % 251);
const photo = (resolution?: number | [number, number]) =>
  new Bitmap({ width: 200, height: 150, format: 'gray8', data, resolution });
const page = new Rect(0, 0, 4, 3);
const plate = () => new Drawing({ root: new Shape(page, { fill: 'black', pen: null }), unit: 'm', page });

async function imageOf(value: Bitmap | Drawing, options: Options, format = 'tiff'): Promise<Bitmap> {
  const { bytes, warnings } = await write(value, format, { options });
  expect(warnings).toEqual([]);
  const result = await read(bytes);
  if (result.kind === 'texture') return result.value.levels[0] as Bitmap;
  return result.value as Bitmap;
}

const factsOf = ({ width, height, resolution }: Bitmap) => [
  width,
  height,
  +resolution.x.toFixed(3),
  +resolution.y.toFixed(3),
];

describe.each([
  ['an image', () => photo()],
  ['a drawing in metres', plate],
])('%s', (_, make) => {
  it.each([
    [{ width: '100mm', dpi: 254 }, [1000, 750, 254, 254]],
    [{ width: 1000, dpi: 254 }, [1000, 750, 254, 254]],
    [{ height: '750px', dpi: 254 }, [1000, 750, 254, 254]],
    [{ width: '2in', dpi: '200x100' }, [400, 150, 200, 100]],
  ])('with %j is %j', async (options, facts) => {
    expect(factsOf(await imageOf(make(), options))).toEqual(facts);
  });

  it.each([{ width: 1.5 }, { width: '0mm' }, { height: '3 cubits' }, { width: '1in', height: 9 }])(
    'refuses %j',
    async (options) => {
      expect((await rejectionOf(write(make(), 'png', { options }))).code).toMatch(/invalid-argument|out-of-range/);
    },
  );
});

describe('an image', () => {
  it.each([
    [{ width: '100mm' }, 50.8],
    [{ width: '4in', height: '1in' }, 150],
    [{ width: 200, dpi: 254 }, 254],
  ])('keeps its pixels with %j', async (options, dpi) => {
    const image = await imageOf(photo(300), options);
    expect(factsOf(image)).toEqual([200, 150, dpi, dpi]);
    expect(image.toRgba8()).toEqual(photo().toRgba8());
  });

  it.each(['png', 'jpeg', 'tiff', 'ktx2'])('gets no resolution that it had not in %s', async (format) => {
    const image = await imageOf(photo(), { width: 100 }, format);
    expect([image.width, image.resolutionKnown]).toEqual([100, false]);
    expect((await imageOf(photo(254), { width: 100 }, format)).resolution.x).toBeCloseTo(127, 2);
  });

  it('has that width on a page', async () => {
    const textIn = async (format: string) =>
      new TextDecoder().decode((await write(photo(), format, { options: { width: '100mm' } })).bytes);
    expect(await textIn('pdf')).toContain('/MediaBox[0 0 283.464567 212.598425]');
    expect(await textIn('svg')).toContain('width="3.937007874in"');
  });
});

it('a drawing has the default number of pixels where only its size in print is given', async () => {
  expect(factsOf(await imageOf(plate(), { width: '4in' }))).toEqual([1600, 1200, 400, 400]);
  expect(factsOf(await imageOf(plate(), { height: '6in' }))).toEqual([1600, 1200, 200, 200]);
  expect(factsOf(await imageOf(plate(), { width: '1in', height: '2in' }))).toEqual([800, 1600, 800, 800]);
});
