// Makes the pictures of docs/recipes.md.
//
//   npm run build && node examples/recipes.js docs/images
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { applySteps, Group, read, Shape, write } from 'grafport';

const folder = process.argv[2] ?? '.';
const { value: bracket } = await read(await readFile(new URL('bracket.dxf', import.meta.url)));

/** Some sheets side by side, on a grey desk. */
async function picture(name, drawing, sheets, width) {
  const placed = sheets.map(({ root, page }, i) =>
    new Group([new Shape(page, { fill: 'white' }), root]).translateBy([i * (page.width + 8), 0]),
  );
  const desk = drawing.with({ root: new Group(placed), page: undefined, layouts: [], background: '#d8dde3' });
  const options = { width, margin: 8, pixelFormat: 'indexed8' };
  await writeFile(join(folder, `recipe-${name}.png`), (await write(desk, 'png', { options })).bytes);
}

const after = async (options) => (await applySteps(bracket, [options])).value;
await mkdir(folder, { recursive: true });
const sheets = [await after({ paper: 'A4', scale: 1 }), await after({ paper: 'A4', monochrome: true })];
await picture('paper', sheets[0], sheets.slice(0, 1), 400);
await picture('monochrome', sheets[1], sheets.slice(1), 400);
const tiled = await after({ paper: 'A5', scale: 2, tile: true });
await picture('tiles', tiled, tiled.layouts, 900);
