import { corpusFiles, hasCorpus, readCorpusFile, shareOfWrongPixels } from '@grafport/testing';
import { read, render } from 'grafport';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

describe.skipIf(!hasCorpus)('the resvg test suite', () => {
  it.each(corpusFiles('svg/suite', '.svg'))('draws %s as browsers do', async (name) => {
    const { data, info } = await sharp(readCorpusFile('svg/suite', name.replace(/svg$/, 'png')))
      .flatten({ background: 'white' })
      .raw()
      .toBuffer({ resolveWithObject: true });
    const result = await read(readCorpusFile('svg/suite', name));
    if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
    const picture = render(result.value, { width: info.width, background: 'white' });
    expect([picture.width, picture.height]).toEqual([info.width, info.height]);
    const rgba = picture.toRgba8();
    const rgb = new Uint8Array(data.length);
    for (let from = 0, to = 0; to < rgb.length; from++) if (from % 4 < 3) rgb[to++] = rgba[from];
    expect(shareOfWrongPixels(rgb, data, info.width)).toBeLessThanOrEqual(0.0005);
  });
});
