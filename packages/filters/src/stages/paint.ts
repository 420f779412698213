// The primitives that paint in one colour.
import type { Color } from '@grafport/imaging';
import { areaOf, EVERYWHERE, intersect, isEmpty, NO_BOX, unite, type Box } from '../box.js';
import { silhouetteOf, type Picture } from '../picture.js';
import { FULL, toSample } from '../samples.js';
import { merged } from './composite.js';
import { offsetStage } from './placing.js';
import { blurStage } from './separable.js';
import type { Primitive, Setting, Stage } from './stage.js';

export function floodStage({ r, g, b, a }: Color): Stage {
  return {
    extent: a > 0 ? EVERYWHERE : NO_BOX,
    cost: 1,
    run: (_, box) => ({
      box,
      data: new Int16Array(areaOf(box)).fill(toSample(a * FULL)),
      space: 'srgb',
      tint: [r, g, b],
    }),
  };
}

export function shadowStage({ deviation, offset, color }: Primitive<'drop-shadow'>, setting: Setting): Stage {
  const blur = blurStage(deviation, setting);
  const shift = offsetStage(offset, { ...setting, extents: [blur.extent] });
  const blurredFor = (box: Box) => intersect(shift.needs(box), blur.extent);
  return {
    extent: unite(setting.extents[0], shift.extent),
    cost: 4,
    needs: (box) => unite(box, blur.needs(blurredFor(box))),
    run([input], box) {
      const blurred = blurredFor(box);
      if (isEmpty(blurred)) return merged([input], box, setting.space);
      const shadow = shift.run([blur.run([silhouetteOf(input)], blurred)], box);
      return merged([painted(shadow, color), input], box, setting.space);
    },
  };
}

function painted({ box, data: alphas }: Picture, { r, g, b, a }: Color): Picture {
  const data = new Int16Array(alphas.length);
  const opacity = Math.round(a * 32768);
  for (let at = 0; at < data.length; at++) data[at] = (alphas[at] * opacity + 16384) >> 15;
  return { box, data, space: 'srgb', tint: [r, g, b] };
}
