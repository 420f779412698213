import { corpusFiles, hasCorpus, readCorpusFile, shareOfWrongPixels } from '@grafport/testing';
import { createDefaultRegistry, fontsFrom, read, render, type Registry } from 'grafport';
import sharp from 'sharp';
import { beforeAll, describe, expect, it } from 'vitest';

const MOST_WRONG = 0.0005;

/** The share of pixels that differ from the case's reference picture. */
async function errorOf(folder: string, name: string, registry?: Registry): Promise<number> {
  const { data, info } = await sharp(readCorpusFile(folder, name.replace(/svg$/, 'png')))
    .flatten({ background: 'white' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const result = await read(readCorpusFile(folder, name), { registry });
  if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
  const picture = render(result.value, { width: info.width, background: 'white' });
  expect([picture.width, picture.height]).toEqual([info.width, info.height]);
  const rgba = picture.toRgba8();
  const rgb = new Uint8Array(data.length);
  for (let from = 0, to = 0; to < rgb.length; from++) if (from % 4 < 3) rgb[to++] = rgba[from];
  return shareOfWrongPixels(rgb, data, info.width);
}

describe.skipIf(!hasCorpus)('the resvg test suite', () => {
  it.each(corpusFiles('svg/suite', '.svg'))('draws %s as browsers do', async (name) => {
    expect(await errorOf('svg/suite', name)).toBeLessThanOrEqual(MOST_WRONG);
  });
});

describe.skipIf(!hasCorpus)('the effects of the resvg test suite', () => {
  it.each(corpusFiles('svg/effects', '.svg'))('draws %s as browsers do', async (name) => {
    expect(await errorOf('svg/effects', name)).toBeLessThanOrEqual(MOST_WRONG);
  });
});

describe.skipIf(!hasCorpus)('the text of the resvg test suite', () => {
  const aliases = {
    default: 'Noto Sans',
    'sans-serif': 'Noto Sans',
    serif: 'Noto Serif',
    monospace: 'Noto Mono',
    cursive: 'Yellowtail',
    fantasy: 'Sedgwick Ave Display',
  };
  const known = [
    // The references start from a font size of 12. Browsers start from 16.
    'text_font-size_ex-on-the-root-element.svg',
    'text_font-size_named-value-without-a-parent.svg',
    // The font states no x-height. The reference guesses it, where we measure it.
    'text_writing-mode_mixed-languages-with-tb.svg',
  ];
  let registry: Registry;
  beforeAll(async () => {
    const files = corpusFiles('fonts', '.ttf').map((name) => readCorpusFile('fonts', name));
    registry = createDefaultRegistry().use(await fontsFrom(files, { aliases }));
  });

  it.each(corpusFiles('svg/text', '.svg').filter((name) => !known.includes(name)))(
    'draws %s as browsers do',
    async (name) => {
      expect(await errorOf('svg/text', name, registry)).toBeLessThanOrEqual(MOST_WRONG);
    },
  );

  it.each(known)('is known to draw %s wrongly', async (name) => {
    expect(await errorOf('svg/text', name, registry)).toBeGreaterThan(MOST_WRONG);
  });
});
