import { runType, tupleType } from '@grafport/geometry-2d/internal';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { boxFromExtent } from './box3.js';
import { Line3 } from './line3.js';
import { Point3 } from './point3.js';
import { Polyline3 } from './polyline3.js';
import { RationalPoint3 } from './rational-point3.js';
import { Transform3 } from './transform3.js';

/** Lets a registry read back the geometry of space. */
export const geometry3dPlugin: Plugin = {
  name: '@grafport/geometry-3d',
  apiVersion: 1,
  setup(host) {
    const types = [
      tupleType('grafport.Point3', 3, (numbers) => new Point3(...numbers)),
      tupleType('grafport.RationalPoint3', 4, (numbers) => new RationalPoint3(...numbers)),
      tupleType('grafport.Box3', 6, boxFromExtent),
      tupleType('grafport.Line3', 6, (numbers) => new Line3(numbers.slice(0, 3), numbers.slice(3))),
      runType('grafport.Transform3', (elements) => new Transform3(elements)),
      runType('grafport.Polyline3', (points) => new Polyline3(points)),
    ];
    for (const type of types) host.add(collectibleTypes, type);
  },
};
