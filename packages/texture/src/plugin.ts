import { checkObject } from '@grafport/core/internal';
import { converters, steps } from '@grafport/formats';
import { converterOf } from '@grafport/formats/internal';
import { imagingPlugin, type RasterImage } from '@grafport/imaging';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { BumpTextureMap, type BumpOptions } from './bump-texture-map.js';
import { CheckerTextureMap, type CheckerOptions } from './checker-texture-map.js';
import { imageToTexture, levelsStep, textureToImage } from './converters.js';
import { ImageTextureMap } from './image-texture-map.js';
import { mipMapFromState } from './mip-map.js';
import type { MipMapOptions } from './options.js';
import { textureMaps } from './texture-map.js';

// A map's state is the options of its entry, so one function serves for both.

function createImageMap(options: unknown = {}): ImageTextureMap {
  const fields = checkObject('An image texture map’s options', options);
  return new ImageTextureMap(fields.image as RasterImage, fields as MipMapOptions);
}

function createBumpMap(options: unknown = {}): BumpTextureMap {
  const fields = checkObject('A bump texture map’s options', options);
  return new BumpTextureMap(fields.image as RasterImage, fields as BumpOptions);
}

function createCheckerMap(options: unknown = {}): CheckerTextureMap {
  return new CheckerTextureMap(options as CheckerOptions);
}

/** Registers MIP maps, and the texture maps `image`, `bump` and `checker`. */
export const texturePlugin: Plugin = {
  name: '@grafport/texture',
  apiVersion: 1,
  requires: [imagingPlugin],
  setup(host) {
    host.add(collectibleTypes, { id: 'grafport.MipMap', version: 1, fromState: mipMapFromState });
    host.add(collectibleTypes, { id: 'grafport.ImageTextureMap', version: 1, fromState: createImageMap });
    host.add(collectibleTypes, { id: 'grafport.BumpTextureMap', version: 1, fromState: createBumpMap });
    host.add(collectibleTypes, { id: 'grafport.CheckerTextureMap', version: 1, fromState: createCheckerMap });
    host.add(textureMaps, { id: 'image', create: createImageMap });
    host.add(textureMaps, { id: 'bump', create: createBumpMap });
    host.add(textureMaps, { id: 'checker', create: createCheckerMap });
    host.add(steps, levelsStep);
    const adjustTexture = converterOf('adjust-texture', [levelsStep]);
    for (const converter of [imageToTexture, adjustTexture, textureToImage]) host.add(converters, converter);
  },
};
