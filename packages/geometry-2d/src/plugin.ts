import type { State } from '@grafport/core';
import { checkObject } from '@grafport/core/internal';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { Ellipse } from './ellipse.js';
import { Line } from './line.js';
import { Point } from './point.js';
import { Polygon, type FillRule } from './polygon.js';
import { Polyline } from './polyline.js';
import { RationalPoint } from './rational-point.js';
import { Rect } from './rect.js';
import { checkRun, runType, tupleType } from './stored-types.js';
import { Transform } from './transform.js';

/** Lets a registry read back the geometry of the plane. */
export const geometry2dPlugin: Plugin = {
  name: '@grafport/geometry-2d',
  apiVersion: 1,
  setup(host) {
    const types = [
      tupleType('grafport.Point', 2, (numbers) => new Point(...numbers)),
      tupleType('grafport.RationalPoint', 3, (numbers) => new RationalPoint(...numbers)),
      tupleType('grafport.Rect', 4, (numbers) => new Rect(...numbers)),
      tupleType('grafport.Line', 4, (numbers) => new Line(numbers.slice(0, 2), numbers.slice(2))),
      tupleType(
        'grafport.Ellipse',
        5,
        ([x, y, radiusX, radiusY, rotation]) => new Ellipse([x, y], radiusX, radiusY, rotation),
      ),
      runType('grafport.Transform', (elements) => new Transform(elements)),
      runType('grafport.Polyline', (points) => new Polyline(points)),
      { id: 'grafport.Polygon', version: 1, fromState: polygonFromState },
    ];
    for (const type of types) host.add(collectibleTypes, type);
  },
};

function polygonFromState(state: State): Polygon {
  const { points, fillRule } = checkObject<unknown>('The state of a grafport.Polygon', state);
  // Not the constructor's argument, whose default would hide a missing rule.
  return new Polygon(checkRun('points', points)).withFillRule(fillRule as FillRule);
}
