// Draws the samples before and after they are made ready for a cutter, for docs/cutting.md.
//
//   npm run build && node examples/cutting.js docs/images
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { applySteps, Curve, Ellipse, Group, read, Rect, Shape, toolPathsOf, write } from 'grafport';

const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];
const folder = process.argv[2] ?? '.';

const sample = async (name) => (await read(await readFile(new URL(name, import.meta.url)))).value;
const stroke = (curve, paint, width, dash) => new Shape(curve, { pen: { paint, width, dash } });

async function save(name, drawing, width) {
  const options = { width, background: 'white', pixelFormat: 'indexed8' };
  await writeFile(join(folder, `cutting-${name}.png`), (await write(drawing, 'png', { options })).bytes);
}

/** Each path in a colour of its own, with a dot at each of the points that `marksOf` gives for it. */
async function picture(name, drawing, marksOf) {
  const curves = Array.from(drawing.curves(), ({ curve }) => curve);
  const paths = curves.map((curve, i) => stroke(curve, COLORS[i % COLORS.length], 0.6));
  const dots = curves.flatMap(marksOf).map((point) => new Shape(new Ellipse(point, 0.55), { fill: 'black' }));
  await save(name, drawing.with({ root: new Group([...paths, ...dots]), page: new Rect(2, 2, 78, 48) }), 300);
}

/** What the tool follows after some steps, in blue, over the drawing in grey. With `showsTravel`, its travel in orange. */
async function job(name, file, steps, showsTravel) {
  const { value: drawing } = await applySteps(await sample(file), [{ toUnit: 'mm' }]);
  const { value } = await applySteps(drawing, [steps]);
  const cuts = Array.from(toolPathsOf(value), ({ sections }) => sections.filter(({ isTab }) => !isTab)).flat();
  const travel = [];
  let position = [0, 0];
  for (const { curve } of showsTravel ? cuts : []) {
    travel.push(stroke(Curve.bezier(position, curve.evaluate(curve.minParameter)), COLORS[1], 0.3, [1, 0.7]));
    position = curve.evaluate(curve.maxParameter);
  }
  const original = steps.kerf ? Array.from(drawing.curves(), ({ curve }) => stroke(curve, '#bbb', 0.3)) : [];
  const root = new Group([...original, ...travel, ...cuts.map(({ curve }) => stroke(curve, COLORS[0], 0.35))]);
  await save(name, drawing.with({ root }), showsTravel ? 440 : 300);
}

const logo = await sample('logo.svg');
const asDxf = async (options) => (await read((await write(logo, 'dxf', { options })).bytes)).value;
const ends = (curve) => (curve.closed ? [] : [curve.minParameter, curve.maxParameter].map((u) => curve.evaluate(u)));
const vertices = (curve) => curve.segments().map(({ start }) => start);

await mkdir(folder, { recursive: true });
await picture('loose', logo, ends);
await picture('joined', await asDxf({ join: 0.01 }), ends);
await picture('arcs', await asDxf({ join: 0.01, arcs: 0.01, dxfVersion: 'r12' }), vertices);
await job('unsorted', 'tags.svg', {}, true);
await job('sorted', 'tags.svg', { kerf: 2, tabs: 2, tabWidth: 4, sort: true }, true);
await job('welded', 'sign.svg', { outlineText: true, weld: true });
await job('hidden', 'sign.svg', { outlineText: true, hideCovered: true });
await job('hatched', 'sign.svg', { hideCovered: true, hatch: 1, hatchAngle: 45 });
