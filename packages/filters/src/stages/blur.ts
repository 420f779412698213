// A Gaussian blur, one axis after the other. From a deviation of two pixels it is the three boxes of Filter Effects,
// whose cost does not depend on their width. Below that, boxes are too coarse, and the curve itself is sampled.
import { bounded, grow, heightOf, isEmpty, widthOf, type Box } from '../box.js';
import { WHOLE_WEIGHT, type Pass, type Spread } from '../kernels/kernel.js';
import { sharedKernel } from '../kernels/simd-kernel.js';
import { wideBlur } from '../kernels/wide-blur.js';
import { blankPicture, channelsOf, cropped, inSpace, simplified, type Picture } from '../picture.js';
import type { Setting, Stage } from './stage.js';

/** The sum of a wider box would not fit in the kernel's 32 bits. */
const WIDEST_BOX = 65000;
/** A smaller deviation moves nothing to the next pixel. */
const LEAST_DEVIATION = 0.2;

export function blurStage(deviation: readonly number[], { scaleX, scaleY, space, extents }: Setting): Stage {
  const [alongX, alongY] = [spreadOf(deviation[0] * scaleX), spreadOf(deviation[1] * scaleY)];
  const needs = (box: Box) => grow(box, reachOf(alongX), reachOf(alongY));
  return {
    extent: needs(extents[0]),
    cost: 3,
    needs,
    run([input], box) {
      let picture = cropped(input, needs(box));
      if (isEmpty(picture.box)) return blankPicture();
      if (alongX || alongY) picture = inSpace(simplified(picture), space);
      return alongBothAxes(picture, box, (data, pass) => blurred(data, pass, pass.axis === 'x' ? alongX : alongY));
    },
  };
}

/** Makes a box of the result in two passes. A pass that gives nothing leaves the picture as it is. */
export function alongBothAxes(
  source: Picture,
  box: Box,
  run: (data: Int16Array, pass: Pass) => Int16Array | undefined,
): Picture {
  const channels = channelsOf(source);
  const alongX = (picture: Picture): Picture => {
    const from = picture.box;
    const to = { ...from, left: box.left, right: box.right };
    const lengths = { breadth: heightOf(from), fromLength: widthOf(from), toLength: widthOf(to) };
    const data = run(picture.data, { axis: 'x', channels, ...lengths, shift: to.left - from.left });
    return data ? { ...picture, box: to, data } : cropped(picture, to);
  };
  const alongY = (picture: Picture): Picture => {
    const from = picture.box;
    const to = { ...from, top: box.top, bottom: box.bottom };
    const lengths = { breadth: widthOf(from), fromLength: heightOf(from), toLength: heightOf(to) };
    const data = run(picture.data, { axis: 'y', channels, ...lengths, shift: to.top - from.top });
    return data ? { ...picture, box: to, data } : cropped(picture, to);
  };
  // In the order that makes less in between, that is never more than the larger of source and result.
  const isXFirst = widthOf(box) * heightOf(source.box) <= widthOf(source.box) * heightOf(box);
  const half = isXFirst ? alongX(source) : alongY(source);
  if (isEmpty(half.box)) return blankPicture();
  return isXFirst ? alongY(half) : alongX(half);
}

function blurred(data: Int16Array, pass: Pass, spread: Spread): Int16Array | undefined {
  if (!spread) return undefined;
  const isWide = typeof spread === 'number' && spread > Math.min(pass.fromLength + pass.toLength, WIDEST_BOX);
  return isWide ? wideBlur(data, pass, spread) : sharedKernel().blur(data, pass, spread);
}

/** 0 stands for no blur. */
function spreadOf(signed: number): Spread {
  const deviation = bounded(Math.abs(signed));
  if (deviation < LEAST_DEVIATION) return 0;
  if (deviation >= 2) return Math.floor((deviation * 3 * Math.sqrt(2 * Math.PI)) / 4 + 0.5);
  const radius = Math.ceil(3 * deviation);
  const curve = Array.from({ length: 2 * radius + 1 }, (_, at) => Math.exp(-(((at - radius) / deviation) ** 2) / 2));
  const total = curve.reduce((sum, height) => sum + height);
  const weights = Int16Array.from(curve, (height) => Math.round((height / total) * WHOLE_WEIGHT));
  weights[radius] += WHOLE_WEIGHT - weights.reduce((sum, weight) => sum + weight);
  return weights;
}

function reachOf(spread: Spread): number {
  return typeof spread === 'number' ? Math.max(0, spread - 1 + Math.floor(spread / 2)) : spread.length >> 1;
}
