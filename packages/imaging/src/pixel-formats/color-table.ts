import { dataViewOf } from '@grafport/core';
import { checkArray, checkRange } from '@grafport/core/internal';
import { Color, type ColorLike } from '../color.js';
import { createPaletteSearch } from '../dither/palette-search.js';
import { quantize } from './float-rows.js';
import type { ByteCodec, PixelFormat } from './pixel-format.js';

type ColorTable = readonly Color[];

/** What is worked out from a table, and kept as long as the table is. */
interface Lookups {
  readonly floats: Float32Array;
  readonly bytes: DataView;
  search?: ReturnType<typeof createPaletteSearch>;
}

const lookups = /* @__PURE__ */ new WeakMap<ColorTable, Lookups>();
let standardTable: ColorTable | undefined;

/** The 216 web colours, from black to white, and then 40 more greys. */
export function defaultColorTable(): ColorTable {
  return (standardTable ??= Object.freeze(
    Array.from({ length: 256 }, (_, i) => {
      if (i < 216) return new Color(Math.floor(i / 36) / 5, (Math.floor(i / 6) % 6) / 5, (i % 6) / 5);
      const gray = Math.round(((i - 215 + Math.floor((i - 216) / 8)) * 255) / 45) / 255;
      return new Color(gray, gray, gray);
    }),
  ));
}

/** A frozen table of 1 to 256 colours. */
export function toColorTable(colors: readonly ColorLike[]): ColorTable {
  if (lookups.has(colors as ColorTable)) return colors as ColorTable;
  checkRange('The number of colours in colorTable', checkArray('colorTable', colors).length, 1, 256);
  return Object.freeze(Array.from(colors, (color) => Color.from(color)));
}

function lookupsOf(table: ColorTable): Lookups {
  let found = lookups.get(table);
  if (found) return found;
  const floats = new Float32Array(4 * 256);
  for (let i = 0; i < 256; i++) {
    const { r, g, b, a } = table[i] ?? Color.BLACK;
    floats.set([r, g, b, a], 4 * i);
  }
  found = { floats, bytes: dataViewOf(Uint8Array.from(floats, (value) => quantize(value, 255))) };
  if (Object.isFrozen(table)) lookups.set(table, found);
  return found;
}

/** An index past the end of the table is black. */
export const indexedRows: Pick<PixelFormat, 'readRow' | 'writeRow'> = {
  readRow(row, rgba, width, colorTable = defaultColorTable()) {
    const { floats } = lookupsOf(colorTable);
    for (let i = 0; i < 4 * width; i++) rgba[i] = floats[4 * row[i >> 2] + (i & 3)];
  },
  writeRow(rgba, row, width, colorTable = defaultColorTable()) {
    const search = (lookupsOf(colorTable).search ??= createPaletteSearch(colorTable));
    for (let x = 0, at = 0; x < width; x++, at += 4)
      row[x] = search(rgba[at], rgba[at + 1], rgba[at + 2], rgba[at + 3]);
  },
};

export const indexedBytes: ByteCodec = {
  unpack(row, rgba, width, colorTable = defaultColorTable()) {
    const { bytes } = lookupsOf(colorTable);
    const to = dataViewOf(rgba);
    for (let x = 0; x < width; x++) to.setInt32(4 * x, bytes.getInt32(4 * row[x], true), true);
  },
};
