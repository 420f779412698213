import { GrafportError } from '@grafport/core';
import { deflate } from '@grafport/deflate';
import type { FormatContext } from '@grafport/formats';
import type { Bitmap } from '@grafport/imaging';
import { joinChunks, type Chunk } from './chunks.js';

const RGBA = 6;
const FILTER_UP = 2;
const PER_METRE = 1;
const LARGEST_NUMBER = 2 ** 31 - 1;

export function writePng(image: Bitmap, { warn }: FormatContext): Uint8Array {
  if (image.width === 0 || image.height === 0) throw new GrafportError('empty', 'A PNG needs at least one pixel');
  const chunks: Chunk[] = [{ type: 'IHDR', data: pairThenBytes(image.width, image.height, [8, RGBA, 0, 0, 0]) }];
  if (image.resolutionKnown) {
    const [x, y] = [image.resolution.x, image.resolution.y].map((dpi) => Math.round(dpi / 0.0254));
    if (Math.min(x, y) >= 1 && Math.max(x, y) <= LARGEST_NUMBER) {
      chunks.push({ type: 'pHYs', data: pairThenBytes(x, y, [PER_METRE]) });
    } else {
      warn('The resolution is left out: PNG holds only 1 to 2,147,483,647 pixels to the metre');
    }
  }
  chunks.push({ type: 'IDAT', data: deflate(filterRows(image)) }, { type: 'IEND', data: new Uint8Array(0) });
  return joinChunks(chunks);
}

function pairThenBytes(first: number, second: number, bytes: number[]): Uint8Array {
  const data = new Uint8Array(8 + bytes.length);
  const view = new DataView(data.buffer);
  view.setUint32(0, first);
  view.setUint32(4, second);
  data.set(bytes, 8);
  return data;
}

/** Each row as its difference from the one above, which is mostly zero in a drawing. */
function filterRows({ width, height, data }: Bitmap): Uint8Array {
  const stride = width * 4;
  const filtered = new Uint8Array((stride + 1) * height);
  filtered.set(data.subarray(0, stride), 1);
  for (let from = stride, to = stride + 1; from < data.length;) {
    filtered[to++] = FILTER_UP;
    for (const end = from + stride; from < end; from++) filtered[to++] = data[from] - data[from - stride];
  }
  return filtered;
}
