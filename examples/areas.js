// Draws the pictures of docs/areas.md.
//
//   npm run build && node examples/areas.js docs/images
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { clipCurve, difference, hatchArea, intersection, offsetArea, outlineStroke, union, xor } from 'grafport';
import { Curve, Drawing, Ellipse, Group, Rect, Shape, write } from 'grafport';

const folder = process.argv[2] ?? '.';
const given = (geometry) => new Shape(geometry, { pen: { paint: '#777', width: 0.2, dash: [0.8, 0.6] } });
const filled = (area) => new Shape(area, { fill: '#cfe6f5', pen: { paint: '#0072b2', width: 0.35 } });
const stroked = (curve) => new Shape(curve, { pen: { paint: '#d55e00', width: 0.35 } });

/** Panels side by side, each 40 by 28 about the origin. */
async function picture(name, panels) {
  const root = new Group(panels.map((shapes, at) => new Group(shapes).translateBy([40 * at + 20, 14])));
  const drawing = new Drawing({ root, unit: 'mm', page: new Rect(0, 0, 40 * panels.length, 28) });
  const options = { width: 200 * panels.length, background: 'white', pixelFormat: 'indexed8' };
  await writeFile(join(folder, `areas-${name}.png`), (await write(drawing, 'png', { options })).bytes);
}

await mkdir(folder, { recursive: true });
const [a, b] = [new Rect(-14, -10, 4, 6), new Ellipse([4, 2], 9)];
const results = [union([a, b]), intersection(a, b), difference(a, b), xor(a, b)];
await picture(
  'booleans',
  results.map((result) => [given(a), given(b), filled(result)]),
);

const ends = [-9, 9].map((x) => new Ellipse([x, 0], 7));
const dumbbell = difference(union([...ends, new Rect(-9, -1.5, 9, 1.5)]), new Ellipse([-9, 0], 1.5));
await picture('offsets', [
  [filled(dumbbell)],
  ...[2, -2].map((by) => [filled(offsetArea(dumbbell, by)), given(dumbbell)]),
]);

const wave = Curve.bezier([-16, 6], [0, -34], [0, 34], [16, -6]);
await picture('lines', [
  [filled(outlineStroke(wave, { width: 4, cap: 'round' })), given(wave)],
  [filled(dumbbell), given(wave), ...clipCurve(wave, dumbbell).map(stroked)],
  [given(dumbbell), ...hatchArea(dumbbell, { spacing: 1.2, angle: 45 }).map(stroked)],
]);
