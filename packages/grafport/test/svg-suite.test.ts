import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { read, render } from 'grafport';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

const SLACK = 32;

/** Whether a channel lies more than the slack outside the range of the other picture's 3 × 3 neighbourhood. */
function strays(value: number, other: Uint8Array, at: number, width: number): boolean {
  const column = Math.floor(at / 3) % width;
  let [least, most] = [255, 0];
  for (let row = at - 3 * width; row <= at + 3 * width; row += 3 * width) {
    for (let i = column > 0 ? row - 3 : row; i <= (column < width - 1 ? row + 3 : row); i += 3) {
      if (i >= 0 && i < other.length) [least, most] = [Math.min(least, other[i]), Math.max(most, other[i])];
    }
  }
  return value < least - SLACK || value > most + SLACK;
}

function shareOfWrongPixels(a: Uint8Array, b: Uint8Array, width: number): number {
  const wrong = new Set<number>();
  for (let at = 0; at < a.length; at++) {
    if (Math.abs(a[at] - b[at]) <= SLACK) continue;
    if (strays(a[at], b, at, width) || strays(b[at], a, at, width)) wrong.add(Math.floor(at / 3));
  }
  return wrong.size / (a.length / 3);
}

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
