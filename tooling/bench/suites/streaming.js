import assert from 'node:assert/strict';
import { createDefaultRegistry, Curve, deserialize, Drawing, Group, serialize, Shape } from 'grafport';
import { measure } from '../measure.js';
import { seededRandom } from '../random.js';
import { reportCeiling, reportSpeed } from '../report.js';

const random = seededRandom(4);
const randomNumbers = (length, scale) => Array.from({ length }, () => random() * scale);

// Flat arrays are the smallest and quickest form that JSON can give these numbers.
const plain = Array.from({ length: 100_000 }, () => ({
  order: 4,
  points: randomNumbers(40, 1000),
  knots: randomNumbers(24, 1).sort((a, b) => a - b),
}));
const shapes = plain.map((init) => new Shape(new Curve({ ...init, points: Float64Array.from(init.points) })));
const drawing = new Drawing({ root: new Group(shapes), unit: 'mm' });

const registry = createDefaultRegistry();
const bytes = serialize(drawing, { registry });
const json = JSON.stringify(plain);
assert(deserialize(bytes, { registry }).equals(drawing));

const writing = await measure({
  grafport: () => serialize(drawing, { registry }),
  'JSON.stringify': () => JSON.stringify(plain),
});
reportSpeed('Writing 100,000 cubics', writing, 'JSON.stringify', 2);

const reading = await measure({
  grafport: () => deserialize(bytes, { registry }),
  'JSON.parse': () => JSON.parse(json),
});
reportSpeed('Reading them to live objects', reading, 'JSON.parse', 1);

const megabytes = ({ length }) => `${(length / 1e6).toFixed(1)} MB`;
reportCeiling('Size', `${megabytes(bytes)}, JSON ${megabytes(json)}`, (100 * bytes.length) / json.length, 60, '%');
