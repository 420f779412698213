import type { Collectible } from '@grafport/core';
import { checkArray, checkObject } from '@grafport/core/internal';
import { curvesPlugin } from '@grafport/curves';
import { converters } from '@grafport/formats';
import type { Transform } from '@grafport/geometry-2d';
import { geometry3dPlugin } from '@grafport/geometry-3d';
import { imagingPlugin, type RasterImage } from '@grafport/imaging';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { texturePlugin, type TextureMap } from '@grafport/texture';
import { Bundle, type BundleLike } from './model/style/bundle.js';
import { Camera, type PerspectiveInit, type View } from './space/camera.js';
import { imageToDrawing } from './image-to-drawing.js';
import { Drawing, type DrawingInit } from './model/drawing.js';
import type { Geometry, Geometry3 } from './model/geometry.js';
import {
  LinearGradient,
  RadialGradient,
  type LinearGradientInit,
  type RadialGradientInit,
} from './model/style/gradient.js';
import { Filter, type FilterInit } from './model/effects/filter.js';
import { Mask } from './model/effects/mask.js';
import { Pattern } from './model/effects/pattern.js';
import type { Graphic } from './model/graphic.js';
import { Group, type GroupOptions } from './model/group.js';
import { ImageGraphic, type ImageGraphicOptions } from './model/image-graphic.js';
import { addDrawingSteps } from './steps/index.js';
import type { ShapeOptions } from './model/meaning.js';
import { toSource } from './model/source.js';
import { Shape } from './model/shape.js';
import { Shape3 } from './model/shape3.js';
import { TexturePaint } from './model/style/texture-paint.js';

// The constructors check all that they are given, so the casts are safe.
const FROM_STATE: Record<string, (state: unknown) => Collectible> = {
  'grafport.TexturePaint': (state) => {
    const { texture, transform } = checkObject('A texture paint’s state', state);
    return new TexturePaint(texture as TextureMap, transform as Transform | undefined);
  },
  'grafport.LinearGradient': (state) => new LinearGradient(state as LinearGradientInit),
  'grafport.RadialGradient': (state) => new RadialGradient(state as RadialGradientInit),
  'grafport.Camera': (state) => {
    const { view, near } = checkObject('A camera’s state', state);
    if (view !== undefined) return Camera.view(view as View);
    return near === undefined
      ? Camera.parallel(state as PerspectiveInit)
      : Camera.perspective(state as PerspectiveInit);
  },
  'grafport.Bundle': (state) => new Bundle(state as BundleLike),
  'grafport.Shape': (state) => new Shape(...shapeArguments<Geometry>(state)),
  'grafport.Shape3': (state) => new Shape3(...shapeArguments<Geometry3>(state)),
  'grafport.ImageGraphic': (state) => {
    const { image } = checkObject('An image graphic’s state', state);
    return new ImageGraphic(image as RasterImage, withSharedSource(state) as ImageGraphicOptions);
  },
  'grafport.Group': (state) => {
    const { children } = checkObject('A group’s state', state);
    return new Group(checkArray('children', children) as Graphic[], withSharedSource(state) as GroupOptions);
  },
  'grafport.Mask': (state) => {
    const { graphic, channel } = checkObject('A mask’s state', state);
    return new Mask(graphic as Graphic, channel as Mask['channel']);
  },
  'grafport.Filter': (state) => new Filter(state as FilterInit),
  'grafport.Pattern': (state) => {
    const { graphic, tile } = checkObject('A pattern’s state', state);
    return new Pattern(graphic as Graphic, tile as Pattern['tile']);
  },
  'grafport.Drawing': (state) => new Drawing(state as DrawingInit),
};

/** Version 2 added names, sources, layouts, `plot` and hints of the unit. All have defaults, so a state of version 1 is one of 2 too. */
const AT_VERSION_2 = [
  'grafport.Shape',
  'grafport.Shape3',
  'grafport.ImageGraphic',
  'grafport.Group',
  'grafport.Drawing',
];

const storedSources = /* @__PURE__ */ new WeakMap<object, object>();

/** A source that a file stores once is copied once, however many graphics have it. */
function withSharedSource(state: unknown): object {
  const options = checkObject('A graphic’s options', state);
  return options.source === undefined ? options : { ...options, source: toSource(options.source, storedSources) };
}

function shapeArguments<G>(state: unknown): [G, Bundle, ShapeOptions | undefined] {
  const [geometry, bundle, options] = checkArray('A shape’s state', state);
  return [geometry as G, bundle as Bundle, options === undefined ? undefined : withSharedSource(options)];
}

/** Registers paints, bundles, cameras, graphics and drawings, their steps, and the converter from an image. */
export const graphicsPlugin: Plugin = {
  name: '@grafport/graphics',
  apiVersion: 1,
  requires: [geometry3dPlugin, curvesPlugin, imagingPlugin, texturePlugin],
  setup(host) {
    for (const [id, fromState] of Object.entries(FROM_STATE)) {
      host.add(collectibleTypes, { id, version: AT_VERSION_2.includes(id) ? 2 : 1, fromState });
    }
    addDrawingSteps(host);
    host.add(converters, imageToDrawing);
  },
};
