import { dataViewOf } from '@grafport/core';
import { corrupt } from './chunks.js';

export const GRAY = 0;
export const RGB = 2;
export const PALETTE = 3;
export const GRAY_ALPHA = 4;
export const RGBA = 6;

/** The largest width, height or density that a file may state. */
export const LARGEST_NUMBER = 2 ** 31 - 1;

const COLOR_TYPES: Record<number, { samples: number; depths: number[] } | undefined> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

/** What the IHDR chunk says. */
export interface Header {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colorType: number;
  /** Samples in a pixel. */
  readonly samples: number;
  readonly interlaced: boolean;
}

export function readHeader(data: Uint8Array): Header {
  if (data.length !== 13) throw corrupt(`damaged: its IHDR chunk has ${data.length} bytes, not 13`);
  const [width, height] = [0, 4].map((at) => dataViewOf(data).getUint32(at));
  const [depth, colorType, compression, filtering, interlace] = data.subarray(8);
  const kind = COLOR_TYPES[colorType];
  if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_NUMBER) {
    throw corrupt(`damaged: it states a size of ${width} × ${height}`);
  }
  if (!kind) throw corrupt(`damaged: there is no colour type ${colorType}`);
  if (!kind.depths.includes(depth)) throw corrupt(`damaged: colour type ${colorType} has no bit depth ${depth}`);
  if (compression !== 0) throw corrupt(`damaged: there is no compression method ${compression}`);
  if (filtering !== 0) throw corrupt(`damaged: there is no filter method ${filtering}`);
  if (interlace > 1) throw corrupt(`damaged: there is no interlace method ${interlace}`);
  return { width, height, depth, colorType, samples: kind.samples, interlaced: interlace === 1 };
}
