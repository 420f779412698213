// The primitives that paint in one colour.
import type { Color } from '@grafport/imaging';
import { areaOf, EVERYWHERE, intersect, isEmpty, NO_BOX, unite, type Box } from '../box.js';
import { channelsOf, type Picture } from '../picture.js';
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
      const shadow = shift.run([blur.run([painted(input, color)], blurred)], box);
      return merged([shadow, input], box, setting.space);
    },
  };
}

/** The picture's alpha in a colour. */
function painted(picture: Picture, { r, g, b, a }: Color): Picture {
  const step = channelsOf(picture);
  const data = fadedAlphas(picture.data, step, Math.round(a * 32768));
  return { box: picture.box, data, space: 'srgb', tint: [r, g, b] };
}

function fadedAlphas(samples: Int16Array, step: number, opacity: number): Int16Array {
  const alphas = new Int16Array(samples.length / step);
  for (let at = 0, from = step - 1; at < alphas.length; at++, from += step)
    alphas[at] = (samples[from] * opacity + 16384) >> 15;
  return alphas;
}
