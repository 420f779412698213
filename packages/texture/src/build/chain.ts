import { stageOf, type Work } from '@grafport/core';
import { Point, Rect } from '@grafport/geometry-2d';
import {
  createLinearImage,
  pickNearest,
  resample,
  toPixelFormat,
  withKernel,
  type BlendingFilter,
  type ImageRecord,
  type Kernel,
  type RowSource,
  type RowStage,
  type Size,
} from '@grafport/imaging/internal';
import { fitted, halve } from '../level.js';
import type { Settings } from '../options.js';
import type { Level } from '../texels.js';
import { bleedColors } from './bleed.js';
import { coverageOf, keepCoverage } from './coverage.js';
import { exactHalves, halveLevels, sharedHalver } from './halving.js';
import { levelRows } from './level-rows.js';
import { shrink } from './shrink.js';

/** A level that covers the same physical size as `source`. */
function blankLevel(source: ImageRecord, { width, height }: Size): ImageRecord {
  const { resolution, format } = source;
  return {
    ...source,
    width,
    height,
    resolution: resolution && new Point((resolution.x * width) / source.width, (resolution.y * height) / source.height),
    rasterBounds: new Rect(0, 0, width, height),
    tileSize: undefined,
    data: new Uint8Array((width * height * format.layout.bitsPerPixel) / 8),
  };
}

/** Each level comes from the floats of the one before, not from its texels, so rounding does not pile up. */
function* blendLevels(
  kernel: Kernel,
  source: Level,
  levels: readonly Level[],
  filter: BlendingFilter,
  settings: Settings,
): Work {
  const halver = sharedHalver();
  let previous: RowSource | undefined;
  let above = source;
  const isUsual = filter === 'box' && settings.content === 'color' && source.format === toPixelFormat('argb8');
  const halves = isUsual && halver ? exactHalves(source, levels) : [];
  if (halver && halves.length > 0) {
    above = halves[halves.length - 1];
    previous = createLinearImage(kernel, above, yield* halveLevels(halver, source, halves));
  }
  for (const level of levels.slice(halves.length)) {
    if (level.width * level.height === 1 && filter !== 'box') {
      // Only a box weighs all texels equally, which makes the last level the mean.
      return yield* resample(kernel, ...levelRows(kernel, source, level, settings.content), 'box');
    }
    const [stored, target] = levelRows(kernel, above, level, settings.content);
    const exact = createLinearImage(kernel, level);
    const encode: RowStage = (y, left, count, address) => {
      exact.encode(y, left, count, address);
      target.encode(y, left, count, address);
    };
    const [from, to] = [above, level].map(({ data }) => 1 - data.length / source.data.length);
    yield* stageOf(shrink(kernel, previous ?? stored, { ...target, encode }, filter, settings.wrap), from, to);
    previous = exact;
    above = level;
  }
}

/** All the levels down to 1 × 1. The first is `source` itself, if it fits `maxSize`. */
export function* buildChain(source: ImageRecord, settings: Settings): Work<ImageRecord[]> {
  const { filter, alphaCutoff } = settings;
  let size = fitted(source, settings.maxSize);
  const fits = size.width === source.width && size.height === source.height;
  const made = fits ? [] : [blankLevel(source, size)];
  while (size.width * size.height > 1) made.push(blankLevel(source, (size = halve(size))));

  if (filter === 'nearest') for (const level of made) yield* pickNearest(source, level);
  else yield* withKernel((kernel) => blendLevels(kernel, source, made, filter, settings));
  if (alphaCutoff !== undefined) {
    const coverage = yield* coverageOf(source, alphaCutoff);
    for (const level of made) yield* keepCoverage(level, alphaCutoff, coverage);
  }
  if (settings.content === 'color') for (const level of made) yield* bleedColors(level, settings.wrap);
  return fits ? [source, ...made] : made;
}
