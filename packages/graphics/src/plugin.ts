import type { Collectible } from '@grafport/core';
import { checkArray, checkObject } from '@grafport/core/internal';
import { curvesPlugin } from '@grafport/curves';
import { geometry3dPlugin } from '@grafport/geometry-3d';
import { imagingPlugin } from '@grafport/imaging';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { Bundle, type BundleLike } from './bundle.js';
import { Drawing, type DrawingInit } from './drawing.js';
import type { Geometry, Geometry3 } from './geometry.js';
import type { Graphic } from './graphic.js';
import { Group, type GroupOptions } from './group.js';
import { Shape } from './shape.js';
import { Shape3 } from './shape3.js';

// The constructors check all that they are given, so the casts are safe.
const FROM_STATE: Record<string, (state: unknown) => Collectible> = {
  'grafport.Bundle': (state) => new Bundle(state as BundleLike),
  'grafport.Shape': (state) => new Shape(...(checkArray('A shape’s state', state) as [Geometry, Bundle])),
  'grafport.Shape3': (state) => new Shape3(...(checkArray('A shape’s state', state) as [Geometry3, Bundle])),
  'grafport.Group': (state) => {
    const { children } = checkObject('A group’s state', state);
    return new Group(checkArray('children', children) as Graphic[], state as GroupOptions);
  },
  'grafport.Drawing': (state) => new Drawing(state as DrawingInit),
};

/** Registers bundles, graphics and drawings. */
export const graphicsPlugin: Plugin = {
  name: '@grafport/graphics',
  apiVersion: 1,
  requires: [geometry3dPlugin, curvesPlugin, imagingPlugin],
  setup(host) {
    for (const [id, fromState] of Object.entries(FROM_STATE)) host.add(collectibleTypes, { id, version: 1, fromState });
  },
};
