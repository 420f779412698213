import { checkChoice, checkInteger, checkRange, invalidArgument } from '@grafport/core/internal';
import type { Converter, OptionDeclaration, Options, Step } from '@grafport/formats';
import { pausable } from '@grafport/formats/internal';
import type { RasterImage } from '@grafport/imaging';
import {
  changedImage,
  converting,
  FILTER_NAMES,
  RECORD,
  snapshotOf,
  warnOfIdealInks,
  withUnitNormals,
} from '@grafport/imaging/internal';
import { MipMap } from './mip-map.js';
import { CONTENTS, toSettings, WRAPS, type MipMapOptions } from './options.js';

// They declare no defaults, because a texture that is changed keeps its own settings.
const OPTIONS: Record<string, OptionDeclaration> = {
  content: {
    type: 'string',
    description: 'what a texture or a resized image holds; by default its own, or color',
    choices: CONTENTS,
    check: (value) => checkChoice('content', value, CONTENTS),
  },
  filter: {
    type: 'string',
    description: 'how a texture’s levels are made; by default box',
    choices: FILTER_NAMES,
    passesOn: true,
    check: (value) => checkChoice('filter', value, FILTER_NAMES),
  },
  wrap: {
    type: 'string',
    description: 'what lies beyond a texture’s edges; by default its own, or clamp',
    choices: WRAPS,
    check: (value) => checkChoice('wrap', value, WRAPS),
  },
  maxSize: {
    type: 'number',
    description: 'a texture is filtered down until neither side has more texels; by default 16384',
    alternatives: ['width', 'height'],
    check: (value) => checkInteger('maxSize', value, 1),
  },
  alphaCutoff: {
    type: 'number',
    description: 'from 0 to 1: the alpha test whose coverage every level of a texture keeps',
    check: (value) => checkRange('alphaCutoff', value, 0, 1),
  },
};

function chosenIn(options: Options): MipMapOptions {
  const given = Object.keys(OPTIONS).filter((name) => options[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, options[name]]));
}

function checkMipMap(value: unknown): MipMap {
  if (value instanceof MipMap) return value;
  throw invalidArgument('The texture', 'a MipMap', value);
}

export const imageToTexture: Converter = {
  id: 'image-to-texture',
  from: 'image',
  to: 'texture',
  options: OPTIONS,
  convert: /* @__PURE__ */ pausable(function* (value, { options, warn }) {
    const image = value as RasterImage;
    const chosen = chosenIn(options);
    const texture = yield* MipMap.fromImageInTurns(image, chosen);
    warnOfIdealInks(image, warn);
    const { x, y } = texture.size;
    if (chosen.maxSize === undefined && x * y < image.rasterBounds.width * image.rasterBounds.height) {
      warn(`The image is filtered down to ${x} × ${y}; raise that with the maxSize option (--max-size)`);
    }
    return texture;
  }),
};

/** Levels may be made by hand, so they are built anew from the largest only for an option that would change them. */
export const levelsStep: Step = {
  id: 'levels',
  kind: 'texture',
  phase: 'fit',
  options: OPTIONS,
  yields: true,
  run: /* @__PURE__ */ pausable(function* (value, { options }) {
    const chosen = chosenIn(options);
    const texture = checkMipMap(value);
    const longSide = Math.max(texture.size.x, texture.size.y);
    const settings = toSettings({ ...(texture.toState() as MipMapOptions), maxSize: longSide, ...chosen });
    const changesLevels =
      settings.content !== texture.content ||
      settings.maxSize < longSide ||
      chosen.alphaCutoff !== undefined ||
      chosen.filter !== undefined ||
      // A box never reaches past an edge.
      (settings.wrap !== texture.wrap && settings.filter !== 'box');
    if (changesLevels) return yield* MipMap.fromImageInTurns(texture.levels[0], settings);
    const levels = [];
    for (const level of texture.levels)
      levels.push(chosen.content === 'normal' ? snapshotOf(yield* withUnitNormals(level[RECORD]())) : level);
    return yield* MipMap.fromLevelsInTurns(levels, settings);
  }),
};

export const textureToImage: Converter = {
  id: 'texture-to-image',
  from: 'texture',
  to: 'image',
  convert: /* @__PURE__ */ pausable(function* (value, { warn }) {
    const { levels, content } = checkMipMap(value);
    const [largest, ...smaller] = levels;
    if (smaller.length > 0) warn('An image holds only the largest level: smaller ones are left out', smaller.length);
    return changedImage(yield* converting(largest, largest.format.id === 'argb8' ? 'rgba8' : largest.format), {
      content,
    });
  }),
};
