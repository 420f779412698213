// The primitives that work along one axis and then the other: the Gaussian blur, dilation and erosion.
//
// From a deviation of two pixels, the blur is the three boxes of Filter Effects, whose cost does not depend on their
// width. Below that, boxes are too coarse, and the curve itself is sampled.
import { bounded, grow, heightOf, isEmpty, widthOf, type Box } from '../box.js';
import type { Space } from '../color-space.js';
import { reachOf, WHOLE_WEIGHT, type LineFilter, type Pass } from '../kernels/kernel.js';
import { sharedKernel } from '../kernels/simd-kernel.js';
import { blankPicture, channelsOf, cropped, inSpace, simplified, type Picture } from '../picture.js';
import type { Primitive, ReachingStage, Setting } from './stage.js';

/** The sum of a wider box would not fit in the kernel's 32 bits. */
const WIDEST_BOX = 65000;
/** A smaller deviation moves nothing to the next pixel. */
const LEAST_DEVIATION = 0.2;

export function blurStage(deviation: readonly number[], { scaleX, scaleY, space, extents }: Setting): ReachingStage {
  return separableStage(gaussianOf(deviation[0] * scaleX), gaussianOf(deviation[1] * scaleY), extents[0], space);
}

export function morphologyStage({ type, radius }: Primitive<'dilate' | 'erode'>, setting: Setting): ReachingStage {
  const { scaleX, scaleY, space, extents } = setting;
  const [x, y] = [radius[0] * scaleX, radius[1] * scaleY].map((length) => Math.round(bounded(Math.abs(length))));
  const stage = separableStage(x ? { type, size: x } : undefined, y ? { type, size: y } : undefined, extents[0], space);
  return type === 'erode' ? { ...stage, extent: grow(extents[0], -x, -y) } : stage;
}

function separableStage(
  alongX: LineFilter | undefined,
  alongY: LineFilter | undefined,
  extent: Box,
  space: Space,
): ReachingStage {
  const needs = (box: Box) => grow(box, alongX ? reachOf(alongX) : 0, alongY ? reachOf(alongY) : 0);
  return {
    extent: needs(extent),
    cost: 8,
    needs,
    run([input], box) {
      const part = cropped(input, needs(box));
      if (!alongX && !alongY) return part;
      // One colour stays the same in either space.
      const simple = simplified(part);
      const source = simple.tint ? simple : inSpace(simple, space);
      // The order that makes less in between, which is then no more than the larger of source and result.
      return widthOf(box) * heightOf(source.box) <= widthOf(source.box) * heightOf(box)
        ? filtered(filtered(source, 'x', box, alongX), 'y', box, alongY)
        : filtered(filtered(source, 'y', box, alongY), 'x', box, alongX);
    },
  };
}

/** Along the axis, the result spans what `wanted` does. */
function filtered(picture: Picture, axis: 'x' | 'y', wanted: Box, filter: LineFilter | undefined): Picture {
  const { box: from, space, tint } = picture;
  if (isEmpty(from)) return blankPicture();
  const { left, right } = axis === 'x' ? wanted : from;
  const { top, bottom } = axis === 'y' ? wanted : from;
  const box = { left, top, right, bottom };
  if (!filter) return cropped(picture, box);
  const [along, across] = axis === 'x' ? [widthOf, heightOf] : [heightOf, widthOf];
  const pass: Pass = {
    axis,
    channels: channelsOf(picture),
    breadth: across(box),
    fromLength: along(from),
    toLength: along(box),
    shift: axis === 'x' ? left - from.left : top - from.top,
  };
  const isWide = filter.type === 'boxes' && filter.size > Math.min(pass.fromLength + pass.toLength, WIDEST_BOX);
  const data = sharedKernel().filterLines(
    picture.data,
    pass,
    isWide ? { type: 'wide-boxes', size: filter.size } : filter,
  );
  return { box, data, space, tint };
}

function gaussianOf(signed: number): LineFilter | undefined {
  const deviation = bounded(Math.abs(signed));
  if (deviation < LEAST_DEVIATION) return undefined;
  if (deviation >= 2) return { type: 'boxes', size: Math.floor((deviation * 3 * Math.sqrt(2 * Math.PI)) / 4 + 0.5) };
  const radius = Math.ceil(3 * deviation);
  const curve = Array.from({ length: 2 * radius + 1 }, (_, at) => Math.exp(-(((at - radius) / deviation) ** 2) / 2));
  const total = curve.reduce((sum, height) => sum + height);
  const weights = Int16Array.from(curve, (height) => Math.round((height / total) * WHOLE_WEIGHT));
  weights[radius] += WHOLE_WEIGHT - weights.reduce((sum, weight) => sum + weight);
  return { type: 'weights', size: radius, weights };
}
