import type { FilterPrimitive } from '@grafport/imaging';
import { cropped } from '../picture.js';
import { blendStage } from './blend.js';
import { compositeStage, mergeStage } from './composite.js';
import { convolveStage } from './convolve.js';
import { lightingStage } from './lighting.js';
import { floodStage, shadowStage } from './paint.js';
import { displaceStage, offsetStage, tileStage } from './placing.js';
import { colorMatrixStage, transferStage } from './recolor.js';
import { blurStage, morphologyStage } from './separable.js';
import type { Setting, Stage } from './stage.js';
import { turbulenceStage } from './turbulence.js';

/** The stage of an `image` has that picture as its input. */
export function stageOf(primitive: FilterPrimitive, setting: Setting): Stage {
  switch (primitive.type) {
    case 'blend':
      return blendStage(primitive.mode, setting);
    case 'blur':
      return blurStage(primitive.deviation, setting);
    case 'color-matrix':
      return colorMatrixStage(primitive.matrix, setting);
    case 'component-transfer':
      return transferStage(primitive.channels, setting);
    case 'composite':
      return compositeStage(primitive, setting);
    case 'convolve':
      return convolveStage(primitive, setting);
    case 'diffuse-light':
    case 'specular-light':
      return lightingStage(primitive, setting);
    case 'dilate':
    case 'erode':
      return morphologyStage(primitive, setting);
    case 'displace':
      return displaceStage(primitive, setting);
    case 'drop-shadow':
      return shadowStage(primitive, setting);
    case 'flood':
      return floodStage(primitive.color);
    case 'image':
      return { extent: setting.extents[0], cost: 1, run: ([image], box) => cropped(image, box) };
    case 'merge':
      return mergeStage(setting);
    case 'offset':
      return offsetStage(primitive.offset, setting);
    case 'tile':
      return tileStage(setting);
    case 'turbulence':
      return turbulenceStage(primitive, setting);
  }
}
