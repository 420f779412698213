import { hasCorpus, readCorpusFile, readCorpusJson } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { differences, open, sharpPixels } from './files.js';

interface Expected {
  width: number;
  height: number;
  dpi: [number, number] | null;
  orientation: number;
  icc: boolean;
  lossy: boolean;
  pixelsAsSharp: boolean;
}

const ORIENTATIONS = 'identity flip-horizontal rotate-180 flip-vertical transpose rotate-90 transverse rotate-270';
const files = Object.entries(readCorpusJson('images', 'expected.json') as Record<string, Expected>);

describe.skipIf(!hasCorpus)('the TIFF files of the corpus', () => {
  it.each(files.filter(([name]) => /\.tiff?$/.test(name)))('%s', async (name, expected) => {
    const bytes = readCorpusFile('images', name);
    const { image, warnings } = await open(bytes);
    expect(warnings.filter((message) => !message.startsWith('Only the first'))).toEqual(
      // Of this received fax, libtiff too finds a row spoiled and one missing.
      name.endsWith('g3aoe.tif') ? [expect.stringContaining('spoiled')] : [],
    );
    expect({
      size: [image.width, image.height],
      dpi: image.resolutionKnown ? [image.resolution.x, image.resolution.y] : null,
      orientation: image.orientation,
      icc: image.colorProfile !== undefined,
    }).toEqual({
      size: [expected.width, expected.height],
      dpi: expected.dpi?.map((figure): unknown => expect.closeTo(figure, 2)) ?? null,
      orientation: ORIENTATIONS.split(' ')[expected.orientation - 1],
      icc: expected.icc,
    });
    if (!expected.pixelsAsSharp) return;
    const { largest, mean } = differences(image.toRgba8(), await sharpPixels(bytes));
    if (expected.lossy) expect(mean).toBeLessThanOrEqual(3);
    else expect(largest).toBeLessThanOrEqual(1);
  });

  it('reads floats with their predictor as the same picture in bytes', async () => {
    const { image } = await open(readCorpusFile('images', 'tiff-shapes/shapes_lzw_predictor3.tif'));
    const bytes = await sharpPixels(readCorpusFile('images', 'tiff-shapes/shapes_lzw.tif'));
    expect(differences(image.toRgba8(), bytes).largest).toBeLessThanOrEqual(1);
  });
});
