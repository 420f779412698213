// Which of 100,000 shapes is at a point. The index is built by the first query, which is timed on its own.
import { Curve, Ellipse, Group, Line, Rect, Shape } from 'grafport';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportSpeed } from '../report.js';

const SIDE = 3000;
const TOLERANCE = 1;
const PEER = 'asking each shape';

const random = seededRandom(1);
const somewhere = () => [SIDE * random(), SIDE * random()];
const near = ([x, y]) => [x + 10 * random(), y + 10 * random()];
const kinds = [
  (at) => new Shape(new Line(at, near(at))),
  (at) => new Shape(new Ellipse(at, 1 + 4 * random()), { fill: 'teal' }),
  (at) => new Shape(Rect.fromCorners(at, near(at)), { pen: { width: 0.5 } }),
  (at) => new Shape(Curve.bezier(at, near(at), near(at), near(at)), { pen: { width: 1 } }),
];
const shapes = Array.from({ length: 100_000 }, (_, i) => kinds[i % kinds.length](somewhere()));
const queries = Array.from({ length: 10 }, somewhere);

const group = new Group(shapes);
const start = performance.now();
group.hitTest([0, 0]);
console.log(`Building the index took ${Math.round(performance.now() - start)} ms`);

let indexed, asked;
const contenders = {
  grafport() {
    indexed = queries.map((query) => group.pick(query, TOLERANCE)?.graphic);
  },
  [PEER]() {
    asked = queries.map((query) => shapes.findLast((shape) => shape.hitTest(query, TOLERANCE)));
  },
};
const times = await measure(contenders, { rounds: 3 });
if (!indexed.some(Boolean) || indexed.some((shape, i) => shape !== asked[i]))
  throw new Error('The contenders disagree');
reportSpeed(`pick, ${queries.length} points among 100,000 shapes`, times, PEER, 100);
