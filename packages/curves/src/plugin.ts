import type { State } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import type { FillRule } from '@grafport/geometry-2d';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { readNumbers, splineOn } from './curve-init.js';
import { Curve } from './curve.js';
import { Curve3 } from './curve3.js';
import { Spline } from './kernel/spline/spline.js';
import { Loop } from './loop.js';

/** Lets `Curve`, `Curve3` and `Loop` be read back from storage. */
export const curvesPlugin: Plugin = {
  name: '@grafport/curves',
  apiVersion: 1,
  setup(host) {
    host.add(collectibleTypes, {
      id: 'grafport.Curve',
      version: 1,
      fromState: (state) => new Curve(splineFromState(state, 2)),
    });
    host.add(collectibleTypes, {
      id: 'grafport.Curve3',
      version: 1,
      fromState: (state) => new Curve3(splineFromState(state, 3)),
    });
    host.add(collectibleTypes, { id: 'grafport.Loop', version: 1, fromState: loopFromState });
  },
};

function splineFromState(state: State, dimension: 2 | 3): Spline {
  const { order, points, weights, knots, closed } = checkObject<unknown>('The state of a curve', state);
  const coordinates = readNumbers('points', points);
  if (order === 0 && coordinates.length === 0) return Spline.empty(dimension);
  if (coordinates.length % dimension !== 0)
    throw invalidArgument('The number of coordinates', `a multiple of ${dimension}`, coordinates.length);
  const init = { order, weights: weights ?? undefined, knots: knots ?? null, closed: closed ?? null };
  return splineOn(coordinates, dimension, init as Parameters<typeof splineOn>[2]);
}

function loopFromState(state: State): Loop {
  const { curves, fillRule } = checkObject<unknown>('The state of a loop', state);
  return new Loop(curves as Curve[], (fillRule ?? null) as FillRule);
}
