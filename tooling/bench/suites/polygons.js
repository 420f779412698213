// Points in a polygon. Grafport starts from the bare vertices each round, so its copy and its index are timed too.
import { Polygon } from 'grafport';
import pointInPolygon from 'point-in-polygon-hao';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportSpeed } from '../report.js';

const VERTICES = 10_000;
const PEER = 'point-in-polygon-hao';

const random = seededRandom(1);
const queries = Array.from({ length: 100_000 }, () => [2 * random() - 1, 2 * random() - 1]);

function outline(radiusAt) {
  return Array.from({ length: VERTICES }, (_, i) => {
    const angle = (2 * Math.PI * i) / VERTICES;
    const radius = radiusAt(angle);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

async function compare(name, vertices) {
  const rings = [[...vertices, vertices[0]]];
  let ours, theirs;
  const contenders = {
    grafport() {
      const polygon = new Polygon(vertices);
      ours = queries.map((query) => polygon.contains(query));
    },
    [PEER]() {
      theirs = queries.map((query) => pointInPolygon(query, rings));
    },
  };
  // The peer takes seconds a round.
  const times = await measure(contenders, { rounds: 3 });
  const wrong = ours.findIndex((inside, i) => inside !== theirs[i]);
  if (wrong >= 0) throw new Error(`${name}: the contenders disagree about ${queries[wrong]}`);
  reportSpeed(`contains, 100,000 points against ${name} of 10,000 vertices`, times, PEER, 20);
}

const wavy = outline((angle) => 0.8 + 0.15 * Math.sin(40 * angle));
const spiky = outline(() => 0.2 + 0.8 * random());
await compare('a wavy outline', wavy);
await compare('a spiky star', spiky);
