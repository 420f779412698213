// Curve.fit against paper.js's simplify on 10,000 points, at the error that paper.js reaches; then simplify's growth.
import { Curve } from 'grafport';
import paper from 'paper';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

paper.setup(new paper.Size(1, 1));
const random = seededRandom(8);

/** Points along a line that loops about a square of side 1000, each moved by up to `noise` on each axis. */
const scribble = (count, noise) =>
  Array.from({ length: count }, (_, i) => {
    const t = (30 * i) / count;
    const point = [350 * Math.cos(t) + 150 * Math.cos(3.3 * t), 350 * Math.sin(1.2 * t) + 150 * Math.sin(2.7 * t)];
    return point.map((value) => value + noise * (2 * random() - 1));
  });

const errorOf = (curve, points) =>
  points.reduce((most, point) => Math.max(most, curve.evaluate(curve.nearestParametric(point)).distanceTo(point)), 0);

async function compareFit(work, points, tolerance) {
  const rounds = Number(process.env.BENCH_ROUNDS ?? 7);
  // simplify works in place, so each round gets a path, made beforehand. Its tolerance is a squared distance.
  const paths = Array.from({ length: rounds + 3 }, () => new paper.Path({ segments: points, insert: false }));
  const runPaper = () => {
    const path = paths.pop();
    path.simplify(tolerance ** 2);
    return path;
  };
  const { curves } = runPaper();
  const controls = curves.flatMap(({ values }, i) => values.slice(i === 0 ? 0 : 2));
  const error = errorOf(new Curve({ order: 4, points: Float64Array.from(controls), knots: 'bezier' }), points);
  const fitted = Curve.fit(points, error);
  if (errorOf(fitted, points) > error) throw new Error(`${work}: the fit is not within ${error}`);

  const times = await measure({ grafport: () => Curve.fit(points, error), paper: runPaper }, { rounds });
  reportSpeed(work, times, 'paper', 1);
  const segments = new Set(fitted.knots()).size - 1;
  const detail = `grafport ${segments}, paper ${curves.length}, within ${error.toPrecision(3)}`;
  reportCeiling(`${work}, segments`, detail, segments / curves.length, 1);
}

await compareFit('fit 10,000 smooth points', scribble(10_000, 0), 1);
await compareFit('fit 10,000 smooth points finely', scribble(10_000, 0), 0.05);
await compareFit('fit 10,000 noisy points', scribble(10_000, 0.3), 1);

const [small, large] = [10_000, 100_000].map((count) => Curve.interpolate(scribble(count, 0)));
const times = await measure({ small: () => small.simplify(0.1), large: () => large.simplify(0.1) });
const detail = `${times.small.toFixed(0)} ms, then ${times.large.toFixed(0)} ms`;
reportCeiling('simplify 10 times the points', detail, times.large / times.small, 15);
