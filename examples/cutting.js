// Draws logo.svg before and after it is made ready for a cutter, for docs/cutting.md.
//
//   npm run build && node examples/cutting.js docs/images
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Ellipse, Group, read, Rect, Shape, write } from 'grafport';

const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];
const folder = process.argv[2] ?? '.';

/** Each path in a colour of its own, with a dot at each of the points that `marksOf` gives for it. */
async function picture(name, drawing, marksOf) {
  const curves = Array.from(drawing.curves(), ({ curve }) => curve);
  const paths = curves.map((curve, i) => new Shape(curve, { pen: { paint: COLORS[i % COLORS.length], width: 0.6 } }));
  const dots = curves.flatMap(marksOf).map((point) => new Shape(new Ellipse(point, 0.55), { fill: 'black' }));
  const sheet = drawing.with({ root: new Group([...paths, ...dots]), page: new Rect(2, 2, 78, 48) });
  const options = { width: 300, background: 'white', pixelFormat: 'indexed8' };
  await writeFile(join(folder, `cutting-${name}.png`), (await write(sheet, 'png', { options })).bytes);
}

const { value: logo } = await read(await readFile(new URL('logo.svg', import.meta.url)));
const asDxf = async (options) => (await read((await write(logo, 'dxf', { options })).bytes)).value;
const ends = (curve) => (curve.closed ? [] : [curve.minParameter, curve.maxParameter].map((u) => curve.evaluate(u)));
const vertices = (curve) => curve.segments().map(({ start }) => start);

await mkdir(folder, { recursive: true });
await picture('loose', logo, ends);
await picture('joined', await asDxf({ join: 0.01 }), ends);
await picture('arcs', await asDxf({ join: 0.01, arcs: 0.01, dxfVersion: 'r12' }), vertices);
