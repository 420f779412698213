import type { Work } from '@grafport/core';
import type { Options } from '@grafport/formats';
import { Point } from '@grafport/geometry-2d';
import type { BitmapInit, RasterImageInit } from '@grafport/imaging';
import { axisOf, FILTER_NAMES, MOST_RATIO, statesSrgbCurve } from '@grafport/imaging/internal';
import { toResolution, turnPair, wantedSizeOf } from '@grafport/imaging/internal';
import { fitOf } from '../resample.js';
import { filterRows, LEAST_RATIO } from './filter-rows.js';

const DEFAULT_RESOLUTION = 72;

/**
 * For a format's `readSmaller`: resamples an image while it is decoded, to the size that `sizeHint` asks for.
 * Run it with `runInTurns`. `rowAt` is asked for each row once, from the top. The result has the new size, pixels and resolution, as stored.
 *
 * The result is `undefined`, and no row has been asked for, unless the image is `gray8` or `rgb8` with sRGB's tone curve,
 * holds colour, and shrinks to half or less. Then read it whole.
 */
export function* shrinkRowsInTurns(
  image: RasterImageInit,
  rowAt: (y: number) => Uint8Array,
  sizeHint: Options,
): Work<BitmapInit | undefined> {
  const { width, height, colorProfile } = image;
  const format = (['gray8', 'rgb8'] as const).find((id) => id === image.format);
  if (!format || (colorProfile && !statesSrgbCurve(colorProfile, format === 'gray8' ? 'gray' : 'rgb')))
    return undefined;
  const filter = FILTER_NAMES.find((name) => name === (sizeHint.filter ?? 'lanczos3'));
  if (!filter || filter === 'nearest' || (sizeHint.content ?? 'color') !== 'color') return undefined;
  const target = targetOf(image, sizeHint);
  if (!target) return undefined;
  const ratios = [width / target.width, height / target.height];
  if (ratios.some((ratio) => ratio < LEAST_RATIO || ratio > MOST_RATIO)) return undefined;
  const data = yield* filterRows(
    format,
    rowAt,
    axisOf(filter, width, target.width),
    axisOf(filter, height, target.height),
  );
  return data && { ...target, format, data };
}

/** The size and resolution that the step `resize` would give, provided that it would then find nothing more to do. */
function targetOf({ width, height, resolution, orientation = 'identity' }: RasterImageInit, sizeHint: Options) {
  const wanted = wantedSizeOf(sizeHint);
  const hasSide = wanted.width !== undefined || wanted.height !== undefined;
  // With neither a side nor a resolution to go by, the step has a warning to give.
  if (wanted.isInInches || (!hasSide && !(wanted.dpi && resolution))) return undefined;
  const turn = (pair: Point) => turnPair(pair, orientation);
  const size = turn(new Point(width, height));
  const known = resolution === undefined ? undefined : turn(toResolution(resolution));
  const assumed = new Point(DEFAULT_RESOLUTION, DEFAULT_RESOLUTION);
  const { pixels } = fitOf(size, known ?? assumed, wanted);
  const newResolution = wanted.dpi ?? known?.multiply(pixels).divide(size);
  if (!fitOf(pixels, newResolution ?? assumed, wanted).pixels.equals(pixels)) return undefined;
  return { width: turn(pixels).x, height: turn(pixels).y, resolution: newResolution && turn(newResolution) };
}
