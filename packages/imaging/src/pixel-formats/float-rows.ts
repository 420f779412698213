// The built-in formats' ways to and from straight-alpha sRGB floats.
import { dataViewOf } from '@grafport/core';
import { grayOf } from '../srgb.js';
import type { PixelFormat } from './pixel-format.js';

type Rows = Pick<PixelFormat, 'readRow' | 'writeRow'>;

/** Holds a value to 0 to 1. NaN becomes 0. */
export function clampUnit(value: number): number {
  return value > 0 ? (value < 1 ? value : 1) : 0;
}

/** The nearest of the levels 0 to `top`. `fround` undoes a float's own error, so that 0.7 × 255 is a tie, and goes up. */
export function quantize(value: number, top: number): number {
  return (Math.fround(clampUnit(value) * top) + 0.5) | 0;
}

function grayAt(rgba: Float32Array, at: number): number {
  return grayOf(rgba[at], rgba[at + 1], rgba[at + 2]);
}

function setGray(rgba: Float32Array, at: number, gray: number, alpha: number): void {
  rgba[at] = rgba[at + 1] = rgba[at + 2] = gray;
  rgba[at + 3] = alpha;
}

/** Red, green and blue bytes from `red` on, in a pixel of `size` bytes. `alpha` is −1 if there is none. */
export function rgbRows(size: number, red: number, alpha: number): Rows {
  return {
    readRow(row, rgba, width) {
      for (let from = 0, to = 0; to < 4 * width; from += size, to += 4) {
        rgba[to] = row[from + red] / 255;
        rgba[to + 1] = row[from + red + 1] / 255;
        rgba[to + 2] = row[from + red + 2] / 255;
        rgba[to + 3] = alpha < 0 ? 1 : row[from + alpha] / 255;
      }
    },
    writeRow(rgba, row, width) {
      for (let from = 0, to = 0; from < 4 * width; from += 4, to += size) {
        row[to + red] = quantize(rgba[from], 255);
        row[to + red + 1] = quantize(rgba[from + 1], 255);
        row[to + red + 2] = quantize(rgba[from + 2], 255);
        if (alpha >= 0) row[to + alpha] = quantize(rgba[from + 3], 255);
      }
    },
  };
}

/** Grey of 1, 4 or 8 bits. */
export function grayRows(bits: number): Rows {
  const top = 2 ** bits - 1;
  return {
    readRow(row, rgba, width) {
      for (let x = 0, bit = 0; x < width; x++, bit += bits) {
        setGray(rgba, 4 * x, ((row[bit >>> 3] >> (8 - bits - (bit & 7))) & top) / top, 1);
      }
    },
    writeRow(rgba, row, width) {
      for (let x = 0, bit = 0; x < width; x++, bit += bits) {
        const level = quantize(grayAt(rgba, 4 * x), top) << (8 - bits - (bit & 7));
        row[bit >>> 3] = bit & 7 ? row[bit >>> 3] | level : level;
      }
    },
  };
}

export const alphaGrayRows: Rows = {
  readRow(row, rgba, width) {
    for (let x = 0; x < width; x++) setGray(rgba, 4 * x, row[2 * x + 1] / 255, row[2 * x] / 255);
  },
  writeRow(rgba, row, width) {
    for (let x = 0; x < width; x++) {
      row[2 * x] = quantize(rgba[4 * x + 3], 255);
      row[2 * x + 1] = quantize(grayAt(rgba, 4 * x), 255);
    }
  },
};

export const gray16Rows: Rows = {
  readRow(row, rgba, width) {
    for (let x = 0; x < width; x++) setGray(rgba, 4 * x, (row[2 * x] | (row[2 * x + 1] << 8)) / 65535, 1);
  },
  writeRow(rgba, row, width) {
    const view = dataViewOf(row);
    for (let x = 0; x < width; x++) view.setUint16(2 * x, quantize(grayAt(rgba, 4 * x), 65535), true);
  },
};

export const rgba16Rows: Rows = {
  readRow(row, rgba, width) {
    const view = dataViewOf(row);
    for (let i = 0; i < 4 * width; i++) rgba[i] = view.getUint16(2 * i, true) / 65535;
  },
  writeRow(rgba, row, width) {
    const view = dataViewOf(row);
    for (let i = 0; i < 4 * width; i++) view.setUint16(2 * i, quantize(rgba[i], 65535), true);
  },
};

/** Any value can be stored, but as a colour it is held to 0 to 1, which other formats rely on. */
export const rgbaFloatRows: Rows = {
  readRow(row, rgba, width) {
    const view = dataViewOf(row);
    for (let i = 0; i < 4 * width; i++) rgba[i] = clampUnit(view.getFloat32(4 * i, true));
  },
  writeRow(rgba, row, width) {
    const view = dataViewOf(row);
    for (let i = 0; i < 4 * width; i++) view.setFloat32(4 * i, rgba[i], true);
  },
};

/** Ideal inks, with as much black as can be. Real inks need a profile. */
export const cmykRows: Rows = {
  readRow(row, rgba, width) {
    for (let at = 0; at < 4 * width; at += 4) {
      const paper = (255 - row[at + 3]) / (255 * 255);
      for (let i = at; i < at + 3; i++) rgba[i] = (255 - row[i]) * paper;
      rgba[at + 3] = 1;
    }
  },
  writeRow(rgba, row, width) {
    for (let at = 0; at < 4 * width; at += 4) {
      const lightest = quantize(Math.max(rgba[at], rgba[at + 1], rgba[at + 2]), 255);
      for (let i = at; i < at + 3; i++) row[i] = lightest === 0 ? 0 : quantize(1 - (rgba[i] * 255) / lightest, 255);
      row[at + 3] = 255 - lightest;
    }
  },
};
