import { Spline } from './spline.js';

/**
 * The basis functions that are at work in a span, each as the x of a spline whose only span is that one.
 * Whatever can be done to a curve can so be done to them. With `weights` they are the rational ones.
 */
export function basisSplines(
  { order, knots, weights }: Pick<Spline, 'order' | 'knots' | 'weights'>,
  span: number,
): Spline[] {
  const first = span - order + 1;
  const ownKnots = knots.slice(first, span + order + 1);
  const ownWeights = weights?.slice(first, span + 1) ?? null;
  const splines: Spline[] = [];
  for (let i = 0; i < order; i++) {
    const coordinates = new Array<number>(2 * order).fill(0);
    coordinates[2 * i] = 1;
    splines.push(new Spline(2, order, coordinates, ownWeights, ownKnots, false));
  }
  return splines;
}
