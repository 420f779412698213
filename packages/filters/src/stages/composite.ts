import { intersect, isEmpty, NO_BOX, EVERYWHERE, unite, widthOf, type Box } from '../box.js';
import type { Space } from '../color-space.js';
import type { Terms } from '../kernels/kernel.js';
import { sharedKernel } from '../kernels/simd-kernel.js';
import {
  blankPicture,
  copyPixelsIn,
  cropped,
  fitted,
  indexIn,
  pixelsIn,
  silhouetteOf,
  type Picture,
} from '../picture.js';
import { FULL } from '../samples.js';
import type { Primitive, Setting, Stage } from './stage.js';

export function mergeStage({ extents, space }: Setting): Stage {
  return {
    extent: extents.reduce(unite, NO_BOX),
    cost: 2 * extents.length,
    run: (inputs, box) => merged(inputs, box, space),
  };
}

/** The first input over the second. */
export function overStage(setting: Setting): Stage {
  return { ...mergeStage(setting), run: ([top, bottom], box) => merged([bottom, top], box, setting.space) };
}

/** Pictures laid on one another, from back to front. */
export function merged(pictures: readonly Picture[], box: Box, mixing: Space): Picture {
  const layers = pictures.filter((picture) => !isEmpty(intersect(picture.box, box)));
  if (layers.length < 2) return cropped(layers[0] ?? blankPicture(), box);
  // Most results end in sRGB, and few of their pixels are mixed, so sRGB is not given up for linear light.
  const space = layers.some((layer) => layer.space === 'srgb' && !layer.tint) ? 'srgb' : mixing;
  const data = copyPixelsIn(layers[0], box, space);
  for (const layer of layers.slice(1)) {
    const part = intersect(layer.box, box);
    const bottom = data.subarray(4 * indexIn(box, part.left, part.top));
    sharedKernel().over(pixelsIn(layer, part, space), widthOf(part), bottom, widthOf(box), space !== mixing);
  }
  return { box, data, space, tint: undefined };
}

export function compositeStage(primitive: Primitive<'composite'>, setting: Setting): Stage {
  const [top, bottom] = setting.extents;
  const both = unite(top, bottom);
  const { space } = setting;
  switch (primitive.operator) {
    case 'over':
      return overStage(setting);
    case 'in':
      return { extent: intersect(top, bottom), cost: 2, run: (inputs, box) => masked(inputs, box, 0, 1) };
    case 'out':
      return { extent: top, cost: 2, run: (inputs, box) => masked(inputs, box, 1, -1) };
    case 'atop':
      return sumStage(bottom, space, [0, 0, 1 / FULL, 1, -1 / FULL, 0]);
    case 'xor':
      return sumStage(both, space, [0, 1, -1 / FULL, 1, -1 / FULL, 0]);
    case 'lighter':
      return sumStage(both, space, [0, 1, 0, 1, 0, 0]);
    case 'arithmetic': {
      // Larger factors give the same pixels, or overflow single precision.
      const [k1, k2, k3, k4] = primitive.k.map((k) => Math.max(-1e20, Math.min(k, 1e20)));
      return sumStage(k4 > 0 ? EVERYWHERE : both, space, [k1 / FULL, k2, 0, k3, 0, k4 * FULL]);
    }
  }
}

function sumStage(extent: Box, space: Space, terms: Terms): Stage {
  return { extent, cost: 4, run: (inputs, box) => summed(inputs, box, space, terms) };
}

function summed([top, bottom]: readonly Picture[], box: Box, space: Space, terms: Terms): Picture {
  const data = copyPixelsIn(bottom, box, space);
  sharedKernel().combine(pixelsIn(top, box, space), data, terms);
  return { box, data, space, tint: undefined };
}

/** The top picture times `base` + `slope` × the bottom one's alpha. No colours mix, so either space will do. */
function masked([top, bottom]: readonly Picture[], box: Box, base: number, slope: number): Picture {
  const mask = fitted(silhouetteOf(bottom), box);
  if (!top.tint) return summed([top, mask], box, top.space, [0, base, slope / FULL, 0, 0, 0]);
  const alphas = fitted(top, box).data;
  const data = new Int16Array(alphas.length);
  const [covers, share] = [mask.data, slope / FULL];
  for (let at = 0; at < data.length; at++) data[at] = alphas[at] * (base + share * covers[at]) + 0.5;
  return { ...top, box, data };
}
