import { Curve, Curve3 } from '@grafport/curves';
import { sectionOfRing, type Run } from '../runs.js';

/** The same ring as a closed curve that starts and ends at the parameter `start`, which lies inside its range. */
export function startingAt(ring: Run, start: number): Run {
  return (ring instanceof Curve && startingAtJoint(ring, start)) || closed(sectionOfRing(ring, start, start));
}

/** Where both seams are at control points of one weight, the lists of points and knots only need turning. */
function startingAtJoint(ring: Curve, start: number): Curve | undefined {
  const { order, degree, numberOfPoints: count, minParameter, maxParameter } = ring;
  const knots = ring.knots();
  const joint = knots.indexOf(start) - 1;
  const isJoint = joint > 0 && knots[joint + degree] === start && knots[joint + order] !== start;
  if (!isJoint || !ring.isPinned() || knots[order] === minParameter || knots[count - 1] === maxParameter)
    return undefined;
  const xy = ring.controlPolyline().coordinates();
  const weights = ring.weights();
  const last = count - 1;
  if (xy[0] !== xy[2 * last] || xy[1] !== xy[2 * last + 1] || weights[0] !== weights[last]) return undefined;

  const turned = { order, points: new Float64Array(2 * count), weights: [] as number[], knots: [start], closed: true };
  for (let at = 0; at < count; at++) {
    const from = (joint + at) % last;
    turned.points[2 * at] = xy[2 * from];
    turned.points[2 * at + 1] = xy[2 * from + 1];
    turned.weights.push(weights[from]);
  }
  for (let at = joint + 1; at < count + degree; at++) turned.knots.push(knots[at]);
  for (let at = order; at <= joint + degree; at++) turned.knots.push(maxParameter + (knots[at] - minParameter));
  turned.knots.push(maxParameter + (start - minParameter));
  return new Curve(turned);
}

function closed(run: Run): Run {
  const init = { degree: run.degree, knots: run.knots(), weights: run.weights(), closed: true };
  return run instanceof Curve
    ? new Curve({ ...init, points: run.points() })
    : new Curve3({ ...init, points: run.points() });
}
