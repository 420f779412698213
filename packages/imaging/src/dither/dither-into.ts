import type { Work } from '@grafport/core';
import { checkChoice } from '@grafport/core/internal';
import type { BaseImage } from '../base-image.js';
import { toPixelFormat } from '../pixel-formats/built-in.js';
import { rowBytesOf } from '../pixel-formats/layout.js';
import { layOverWhite } from '../pixel-formats/row-converter.js';
import { toScanOrder, type ScanOrderLike } from '../scan-orders/index.js';
import { listPlaces } from '../scan-orders/places.js';
import { RasterOrder } from '../scan-orders/raster.js';
import { diffuseAlong } from './diffuse-along.js';
import { diffuseRows } from './diffuse-rows.js';
import { LevelQuantizer, type RowWriter } from './level-quantizer.js';
import { ditherOrdered } from './ordered.js';
import { PaletteQuantizer } from './palette-quantizer.js';
import { findColors, findLevels, holdsAlpha, isFinerThan, type Target } from './probe.js';
import type { DitherJob, Quantizer } from './quantizer.js';
import { createOpaqueRowReader, createRowReader } from './source-rows.js';
import { TrialQuantizer } from './trial-quantizer.js';
import { packBits } from './two-levels.js';

/**
 * Fills `target.data` with all stored pixels of `source`, keeping their mean in linear light. Only error diffusion
 * depends on the order.
 *
 * Where it {@link goesDownward}, it yields once after each row. `source` and `target` may then be a window that moves down
 * an image of a greater `height`, a whole window at a time.
 */
export function* ditherInto(
  source: BaseImage,
  target: Target & { readonly data: Uint8Array },
  dither: 'ordered' | 'floyd-steinberg',
  scanOrder?: ScanOrderLike,
  height = source.height,
): Work {
  checkChoice('The dither', dither, ['ordered', 'floyd-steinberg']);
  const order = toScanOrder(scanOrder);
  const { width, height: rows } = source;
  if (width * height === 0) return;
  const { format, colorTable, data } = target;
  const rowBytes = rowBytesOf(format, width);
  const rowOf = (y: number) => data.subarray((y % rows) * rowBytes, ((y % rows) + 1) * rowBytes);
  const readRow = createRowReader(source);
  const write: RowWriter = (rgba, row, count) => format.writeRow(rgba, row, count, colorTable);

  const quantizer = quantizerFor(target, write);
  if (!quantizer) {
    const hasAlpha = holdsAlpha(target);
    for (let y = 0; y < height; y++) {
      const rgba = readRow(y % rows);
      if (!hasAlpha) layOverWhite(rgba);
      write(rgba, rowOf(y), width);
      yield y / height;
    }
    return;
  }
  const readBytes = createOpaqueRowReader(source);
  const isOneBit = format === toPixelFormat('gray1');
  const job: DitherJob = {
    width,
    height,
    quantizer,
    loadRow(y, values) {
      const bytes = quantizer.loadBytes && readBytes(y % rows);
      if (bytes) quantizer.loadBytes?.(bytes, values, width);
      else quantizer.load(readRow(y % rows), values, width);
    },
    storeRow: (y, values) => (isOneBit ? packBits(values, rowOf(y)) : quantizer.store(values, rowOf(y), width)),
  };
  if (dither === 'ordered') yield* ditherOrdered(job);
  else if (order instanceof RasterOrder && !order.sweep.byColumns) yield* diffuseRows(job, order.sweep);
  else yield* diffuseAlong(job, listPlaces(order, source));
}

/** Whether dithering takes the rows one by one from the top. */
export function goesDownward(dither: string, scanOrder?: ScanOrderLike): boolean {
  if (dither !== 'floyd-steinberg') return true;
  const order = toScanOrder(scanOrder);
  return order instanceof RasterOrder && !order.sweep.byColumns && !order.sweep.upward;
}

/** Undefined for a format so fine that rounding keeps the tone. */
function quantizerFor(target: Target, write: RowWriter): Quantizer | undefined {
  const { bitsPerPixel } = target.format.layout;
  const levels = target.colorTable ? undefined : findLevels(target);
  const combinations = levels?.reduce((count, { codes }) => count * codes.length, 1) ?? 0;
  // Levels that leave bit patterns unused may miss colours, as those of a black, white and red display do.
  const palette = combinations < 2 ** bitsPerPixel ? findColors(target) : undefined;
  if (palette && palette.colors.length / 4 > combinations) {
    return new PaletteQuantizer(palette.colors, palette.codes, write, bitsPerPixel);
  }
  if (isFinerThan(target, levels ? 1 / 4096 : 1 / 250)) return undefined;
  return levels ? new LevelQuantizer(levels, write) : new TrialQuantizer(target, holdsAlpha(target));
}
