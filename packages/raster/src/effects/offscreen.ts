import { Rect } from '@grafport/geometry-2d';
import type { Box } from '../pixels/box.js';
import { FULL, type PixelWindow } from '../pixels/kernel.js';

/** Premultiplied sRGB and alpha from 0 to `FULL`, row by row, as a layer holds them. */
export interface Pixels {
  readonly box: Box;
  readonly data: Int16Array;
}

export const areaOf = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);

/** Pixels that are painted apart from the bitmap. They take no memory until then, so open groups cost nothing. */
export class Offscreen implements Pixels {
  readonly rasterBounds: Rect;
  #data: Int16Array | undefined;

  constructor(readonly box: Box) {
    this.rasterBounds = new Rect(box.left, box.top, box.right, box.bottom);
  }

  get data(): Int16Array {
    return (this.#data ??= new Int16Array(4 * areaOf(this.box)));
  }

  windowOn(area: Rect): PixelWindow {
    const { box, data } = this;
    const across = (box.right - box.left) | 0;
    const origin = ((area.top - box.top) * across + area.left - box.left) | 0;
    return {
      width: area.width,
      read: (y, left, right) => straighten(data, 4 * (origin + y * across + left), right - left),
      takeRow(y, left, row, isBlank) {
        const start = 4 * (origin + y * across + left);
        if (isBlank) return data.set(row, start);
        for (let from = 0; from < row.length; from += 4) {
          const showing = 1 - row[from + 3] / FULL;
          for (let i = from; i < from + 4; i++)
            data[start + i] = Math.min(FULL, row[i] + data[start + i] * showing + 0.5);
        }
      },
    };
  }
}

/** Some pixels as rgba8. */
function straighten(data: Int16Array, start: number, count: number): Uint8Array {
  const bytes = new Uint8Array(4 * count);
  for (let to = 0, at = start; to < bytes.length; to += 4, at += 4) {
    const alpha = data[at + 3];
    if (alpha === 0) continue;
    for (let i = 0; i < 3; i++) bytes[to + i] = (Math.min(data[at + i], alpha) * 255) / alpha + 0.5;
    bytes[to + 3] = (alpha + 64) >> 7;
  }
  return bytes;
}
