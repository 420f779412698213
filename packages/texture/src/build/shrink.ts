import type { Work } from '@grafport/core';
import {
  axisOf,
  createLinearImage,
  CURVES,
  MOST_RATIO,
  PIXEL_BYTES,
  resample,
  resampleStrips,
  type Axis,
  type BlendingFilter,
  type Kernel,
  type RowSource,
  type RowTarget,
} from '@grafport/imaging/internal';
import type { TextureWrap } from '../options.js';
import { wrapIndex } from '../wrap.js';

/** An axis over a source that has a margin at each end, wide enough for the filter never to meet an edge. */
function paddedAxis(filter: keyof typeof CURVES, from: number, to: number): Axis {
  if (from === to) return axisOf('box', from, to);
  const { radius, curve } = CURVES[filter];
  const scale = from / to;
  const margin = Math.ceil(radius * scale);
  const centre = (index: number): number => margin + (index + 0.5) * scale - 0.5;
  return {
    from: from + 2 * margin,
    to,
    first: (index) => Math.floor(centre(index) - radius * scale) + 1,
    end: (index) => Math.ceil(centre(index) + radius * scale),
    weight: (index, source) => curve(Math.abs(source - centre(index)) / scale),
  };
}

/** `source` in the middle of a larger image, which `wrap` fills. */
function padded(source: RowSource, width: number, height: number, wrap: TextureWrap): RowSource {
  return {
    width,
    height,
    decode(y, left, count, address) {
      const row = wrapIndex(y - (height - source.height) / 2, source.height, wrap);
      for (let done = 0; done < count;) {
        const x = left + done - (width - source.width) / 2;
        const run = x >= 0 && x < source.width ? Math.min(count - done, source.width - x) : 1;
        source.decode(row, wrapIndex(x, source.width, wrap), run, address + done * PIXEL_BYTES);
        done += run;
      }
    },
  };
}

/** Fills `target` from the larger `source`. A filter that reaches past an edge finds there what `wrap` says. */
export function* shrink(
  kernel: Kernel,
  source: RowSource,
  target: RowTarget,
  filter: BlendingFilter,
  wrap: TextureWrap,
): Work {
  if (filter === 'box' || wrap === 'clamp') return yield* resample(kernel, source, target, filter);
  const width = Math.min(source.width, target.width * MOST_RATIO);
  const height = Math.min(source.height, target.height * MOST_RATIO);
  if (width < source.width || height < source.height) {
    const halfway = createLinearImage(kernel, { width, height });
    yield* resample(kernel, source, halfway, 'box');
    return yield* shrink(kernel, halfway, target, filter, wrap);
  }
  const across = paddedAxis(filter, width, target.width);
  const down = paddedAxis(filter, height, target.height);
  yield* resampleStrips(kernel, padded(source, across.from, down.from, wrap), target, across, down);
}
