import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Drawing, Group, read, Shape, walkGraphics } from 'grafport';
import sharp from 'sharp';

export const open = async (name) => (await read(readFileSync(new URL(name, import.meta.url)))).value;
export const lengthOf = (drawing) => [...drawing.curves()].reduce((sum, { curve }) => sum + curve.arcLength(), 0);
export const drawingOf = (graphics, more = {}) =>
  new Drawing({ root: new Group(graphics), unit: 'mm', yAxis: 'up', ...more });
export const stylesOf = (drawing) =>
  [...walkGraphics(drawing)].flatMap(([graphic, { style }]) => (graphic instanceof Shape ? style : []));
export const messagesOf = ({ warnings }) => warnings.map(({ message }) => message);
export const lacksPoppler = spawnSync('pdftoppm', ['-v']).error !== undefined;

export async function greyOf(bytes) {
  const { data, info } = await sharp(bytes)
    .flatten({ background: 'white' })
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** A page as poppler prints it, at ten pixels to the millimetre. */
export function printed(pdf, page = 1) {
  const flags = ['-r', '254', '-gray', '-png', '-f', String(page), '-l', String(page), '-'];
  return greyOf(spawnSync('pdftoppm', flags, { input: pdf, maxBuffer: 1 << 28 }).stdout);
}

/** The middle and the amount of ink of each line that a row of pixels crosses, in pixels. */
export function crossings({ data, width }, row) {
  const lines = [];
  for (let x = 0; x < width; x++) {
    const ink = 1 - data[row * width + x] / 255;
    if (ink === 0) continue;
    if (lines.at(-1)?.end !== x) lines.push({ ink: 0, moment: 0, end: x });
    Object.assign(lines.at(-1), {
      ink: lines.at(-1).ink + ink,
      moment: lines.at(-1).moment + ink * (x + 0.5),
      end: x + 1,
    });
  }
  return lines.map(({ ink, moment }) => ({ at: moment / ink, ink }));
}
