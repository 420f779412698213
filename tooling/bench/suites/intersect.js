// Intersections against verb and paper.js, and the growth of joinCurves.
import { Curve, joinCurves } from 'grafport';
import paper from 'paper/dist/paper-core.js';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

// verb does not load without a window.
globalThis.window ??= globalThis;
const { default: verb } = await import('verb-nurbs');

const random = seededRandom(8);
const randomPoints = (length) => Array.from({ length }, () => [100 * random(), 100 * random()]);

async function compareSplines(work, count, makePoints) {
  const toVerb = (curve) => {
    const points = curve.points().map(({ x, y }) => [x, y]);
    return verb.geom.NurbsCurve.byKnotsControlPointsWeights(3, curve.knots(), points, curve.weights());
  };
  const own = Array.from({ length: count }, () => [0, 1].map(() => new Curve({ degree: 3, points: makePoints() })));
  const peers = own.map((pair) => pair.map(toVerb));
  const contenders = {
    grafport: () => own.reduce((sum, [a, b]) => sum + a.intersect(b).length, 0),
    verb: () => peers.reduce((sum, [a, b]) => sum + verb.geom.Intersect.curves(a, b, 1e-6).length, 0),
  };
  const found = `${contenders.grafport()} found, verb ${contenders.verb()}`;
  reportSpeed(`intersect, ${count} pairs of ${work} (${found})`, await measure(contenders), 'verb', 10);
}

async function compareBeziers() {
  paper.setup([100, 100]);
  const pairs = Array.from({ length: 10_000 }, () => [randomPoints(4), randomPoints(4)]);
  const own = pairs.map((pair) => pair.map((points) => Curve.bezier(...points)));
  const peers = pairs.map((pair) => pair.map((points) => new paper.Curve(...points.flat())));
  const contenders = {
    grafport: () => own.reduce((count, [a, b]) => count + a.intersect(b).length, 0),
    paper: () => peers.reduce((count, [a, b]) => count + a.getIntersections(b).length, 0),
  };
  const found = `${contenders.grafport()} found, paper ${contenders.paper()}`;
  reportSpeed(`intersect, 10,000 pairs of cubic Béziers (${found})`, await measure(contenders), 'paper', 1);
}

/** Ten jobs of 10,000 pieces against one of 100,000: the same time, if it is proportional to size. */
async function checkJoinGrowth() {
  const onCircle = (share) => [1000 * Math.cos(2 * Math.PI * share), 1000 * Math.sin(2 * Math.PI * share)];
  const layouts = {
    'one shuffled ring': (i, count) => [onCircle(i / count), onCircle((i + 0.99) / count)],
    'all from one point': (i, count) => [[0, 0], onCircle(i / count)],
  };
  for (const [work, endsOf] of Object.entries(layouts)) {
    const piecesOf = (count) =>
      Array.from({ length: count }, (_, i) => Curve.bezier(...endsOf((i * 7919) % count, count)));
    const small = Array.from({ length: 10 }, () => piecesOf(10_000));
    const large = piecesOf(100_000);
    const times = await measure({
      small: () => small.map((pieces) => joinCurves(pieces, 0.01)),
      large: () => joinCurves(large, 0.01),
    });
    const detail = `${(times.small / 10).toFixed(0)} ms at 10,000 pieces, ${times.large.toFixed(0)} ms at 100,000`;
    reportCeiling(`joinCurves, ${work}, growth in time per piece`, detail, times.large / times.small, 2);
  }
}

const wave = () => Array.from({ length: 100 }, (_, i) => [i + random(), 20 * random()]);
await compareSplines('wavy 100-point cubics', 40, wave);
await compareSplines('tangled 100-point cubics', 3, () => randomPoints(100));
await compareBeziers();
await checkJoinGrowth();
