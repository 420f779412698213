// The NURBS kernel against nurbs and verb, on a rational cubic with 100 control points; then its growth and its size.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { Curve } from 'grafport';
import nurbs from 'nurbs';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

// verb does not load without a window.
globalThis.window ??= globalThis;
const { default: verb } = await import('verb-nurbs');

const random = seededRandom(3);
const randomList = (length, scale = 1) => Float64Array.from({ length }, () => scale * random());

/** A pinned rational cubic that wanders about a square of side 100, with uneven knots from 0 to 1. */
function describeCubic(count) {
  const points = Array.from({ length: count }, () => [100 * random(), 100 * random()]);
  const inner = Array.from({ length: count - 4 }, (_, i) => (i + 0.6 + 0.8 * random()) / (count - 3));
  const weights = points.map(() => 0.5 + 1.5 * random());
  return { degree: 3, points, weights, knots: [0, 0, 0, 0, ...inner, 1, 1, 1, 1] };
}

const buildVerb = ({ degree, knots, points, weights }) =>
  verb.geom.NurbsCurve.byKnotsControlPointsWeights(degree, knots, points, weights);

const cubic = describeCubic(100);
const curve = new Curve(cubic);
const verbCurve = buildVerb(cubic);
const nurbsCurve = nurbs(cubic);

/** Times contenders that each return a figure made from their results, which must agree to `tolerance` of it. */
async function compare(work, contenders, target, tolerance = 1e-9) {
  const expected = contenders.grafport();
  for (const [name, run] of Object.entries(contenders)) {
    const found = run();
    if (!(Math.abs(found / expected - 1) <= tolerance)) {
      throw new Error(`${work}: ${name} gave ${found}, and grafport ${expected}`);
    }
  }
  const times = await measure(contenders);
  for (const peer of Object.keys(contenders).slice(1)) reportSpeed(work, times, peer, target);
}

// Each contender has a loop of its own, so that none pays for a call site that it shares with the others.
async function compareEvaluation() {
  const us = randomList(500_000);
  const out = new Float64Array(2 * us.length);
  const checksum = () => out.subarray(-1000).reduce((sum, value) => sum + value);
  const peers = {
    nurbs() {
      const point = [0, 0];
      for (let i = 0; i < us.length; i++) {
        nurbsCurve.evaluate(point, us[i]);
        out[2 * i] = point[0];
        out[2 * i + 1] = point[1];
      }
      return checksum();
    },
    verb() {
      for (let i = 0; i < us.length; i++) {
        const point = verbCurve.point(us[i]);
        out[2 * i] = point[0];
        out[2 * i + 1] = point[1];
      }
      return checksum();
    },
  };
  function allAtOnce() {
    curve.evaluateMany(us, out);
    return checksum();
  }
  function oneByOne() {
    for (let i = 0; i < us.length; i++) {
      const point = curve.evaluate(us[i]);
      out[2 * i] = point.x;
      out[2 * i + 1] = point.y;
    }
    return checksum();
  }
  await compare('evaluateMany, 500,000 points', { grafport: allAtOnce, ...peers }, 10);
  await compare('evaluate, 500,000 calls', { grafport: oneByOne, ...peers }, 2);
}

async function compareDerivatives() {
  const us = randomList(100_000);
  const contenders = {
    grafport() {
      let sum = 0;
      for (let i = 0; i < us.length; i++) {
        const { point, tangent, second } = curve.derivatives(us[i]);
        sum += point.x + tangent.y + second.x;
      }
      return sum;
    },
    verb() {
      let sum = 0;
      for (let i = 0; i < us.length; i++) {
        const [point, tangent, second] = verbCurve.derivatives(us[i], 2);
        sum += point[0] + tangent[1] + second[0];
      }
      return sum;
    },
  };
  await compare('derivatives, 100,000 calls', contenders, 15);
}

/** The distance from each target to the nearest of 100,001 points of the curve, as nurbs evaluates them. */
function denseDistances(targets) {
  const samples = new Float64Array(200_002);
  for (let i = 0; i <= 100_000; i++) samples.set(nurbsCurve.evaluate([], i / 100_000), 2 * i);
  return targets.map(([x, y]) => {
    let least = Infinity;
    for (let i = 0; i < samples.length; i += 2) {
      least = Math.min(least, (samples[i] - x) ** 2 + (samples[i + 1] - y) ** 2);
    }
    return Math.sqrt(least);
  });
}

async function compareNearest() {
  const targets = Array.from({ length: 1000 }, () => [120 * random() - 10, 120 * random() - 10]);
  const contenders = {
    grafport: () => targets.map((target) => curve.nearestParametric(target)),
    verb: () => targets.map((target) => verbCurve.closestParam(target)),
  };
  reportSpeed('nearestParametric, 1,000 calls', await measure(contenders), 'verb', 5);

  const reference = denseDistances(targets);
  const countMisses = (us, slack) =>
    us.filter((u, i) => {
      const [x, y] = nurbsCurve.evaluate([], u);
      return !(Math.hypot(x - targets[i][0], y - targets[i][1]) <= reference[i] + slack);
    }).length;
  const detail = `verb misses ${countMisses(contenders.verb(), 1e-3)} by over 0.001`;
  reportCeiling('nearestParametric, misses by over 1e-9', detail, countMisses(contenders.grafport(), 1e-9), 0, '');
}

async function compareParameterAtLength() {
  const lengths = randomList(500, curve.arcLength());
  const contenders = {
    // A new curve each time, so that the table of lengths is paid for.
    grafport() {
      const fresh = new Curve(cubic);
      return lengths.map((length) => fresh.parameterAtLength(length, 1e-5));
    },
    verb: () => lengths.map((length) => verbCurve.paramAtLength(length, 1e-5)),
  };
  reportSpeed('parameterAtLength, 500 calls, table included', await measure(contenders), 'verb', 50);

  const worstError = (us) => Math.max(...us.map((u, i) => Math.abs(curve.arcLength(0, u) - lengths[i])));
  const detail = `verb is off by up to ${worstError(contenders.verb()).toPrecision(3)}`;
  reportCeiling('parameterAtLength, worst error', detail, worstError(contenders.grafport()), 1e-5, '');
}

async function compareFirstUse() {
  const us = randomList(10_000);
  const contenders = {
    grafport: () => us.reduce((sum, u) => sum + new Curve(cubic).evaluate(u).x, 0),
    verb: () => us.reduce((sum, u) => sum + buildVerb(cubic).point(u)[0], 0),
  };
  await compare('build and evaluate once, 10,000 curves', contenders, 1);
}

/** Ten curves of 10,000 control points against one of 100,000: the same time, if it is proportional to size. */
async function checkGrowth() {
  const small = Array.from({ length: 10 }, () => describeCubic(10_000));
  const large = describeCubic(100_000);
  const jobs = {
    build: (init) => new Curve(init),
    'build and measure'(init) {
      const built = new Curve(init);
      return [built.bounds(), built.parameterAtLength(built.arcLength() / 3), built.nearestParametric([50, 50])];
    },
    'build and refine': (init) => new Curve(init).refineUniform().refineToBeziers(),
  };
  for (const [work, job] of Object.entries(jobs)) {
    const times = await measure({ small: () => small.map(job), large: () => job(large) });
    const detail = `${(times.small / 10).toFixed(2)} ms at 10,000 control points, ${times.large.toFixed(1)} ms at 100,000`;
    reportCeiling(`${work}, growth in time per point`, detail, times.large / times.small, 2);
  }
}

async function checkBundleSize() {
  const { outputFiles } = await build({
    stdin: { contents: "export { Curve } from 'grafport';", resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    // Without the repository's path mapping, so that the built packages are bundled as a user's would be.
    tsconfigRaw: {},
  });
  const { contents } = outputFiles[0];
  const detail = `${(contents.length / 1000).toFixed(1)} kB minified`;
  reportCeiling('a bundle of Curve alone, gzipped', detail, gzipSync(contents).length / 1000, 25, ' kB');
}

await compareEvaluation();
await compareDerivatives();
await compareNearest();
await compareParameterAtLength();
await compareFirstUse();
await checkGrowth();
await checkBundleSize();
