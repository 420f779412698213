// A sheet of parts as a DXF of loose lines and arcs. An outline is a list of corners [x, y, bulge], as in a DXF polyline.
import { seededRandom } from './random.js';

export const PIECES_PER_PART = 50;
export const HOLES_PER_PART = 10;

/** The room that each part has on the sheet. */
const [CELL_WIDTH, CELL_HEIGHT] = [150, 110];
const QUARTER = Math.tan(Math.PI / 8);

// prettier-ignore
const OUTLINES = [
  // Round corners.
  (w, h, r) => [[r, 0], [w - r, 0, QUARTER], [w, r], [w, h - r, QUARTER], [w - r, h], [r, h, QUARTER], [0, h - r], [0, r, QUARTER]],
  // Two square notches.
  (w, h, r) => [[0, 0], [20, 0], [20, r], [35, r], [35, 0], [w, 0], [w, h], [w - 20, h], [w - 20, h - r], [w - 35, h - r], [w - 35, h], [0, h]],
  // Chamfers, a round notch and a bowed side.
  (w, h, r) => [[r, 0], [w / 2 - r, 0, -1], [w / 2 + r, 0], [w - r, 0], [w, r, 0.1], [w, h - r], [w - r, h], [r, h], [0, h - r], [0, r]],
  // A step with fillets, and a V.
  (w, h, r) => [[0, 0], [30, 0], [36, r], [42, 0], [w - r, 0, QUARTER], [w, r], [w, h - r], [w / 2 + r / 2, h - r, -QUARTER],
    [w / 2, h - r / 2, QUARTER], [w / 2 - r / 2, h], [r, h, QUARTER], [0, h - r]],
];

// prettier-ignore
const slot = (a, b) => [[-a, -b], [a, -b, 1], [a, b], [-a, b, 1]];
// prettier-ignore
const rectangle = (a, b) => [[-a, -b], [a, -b], [a, b], [-a, b]];
const circle = (radius, arcs) =>
  Array.from({ length: arcs }, (_, at) => {
    const angle = (2 * Math.PI * at) / arcs;
    return [radius * Math.cos(angle), radius * Math.sin(angle), Math.tan(Math.PI / 2 / arcs)];
  });

function placed(corners, x, y, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return corners.map(([u, v, bulge]) => [x + u * cos - v * sin, y + u * sin + v * cos, bulge]);
}

/** An outline and its holes. The round holes are cut into as many arcs as make up the part's pieces. */
function partOf(random) {
  const between = (least, most) => least + (most - least) * random();
  const [width, height] = [between(100, 135), between(60, 95)];
  const outline = OUTLINES[Math.floor(random() * OUTLINES.length)](width, height, between(3, 8));
  const holes = [slot, rectangle, slot, rectangle, slot, rectangle].map((make) => make(between(2, 4), between(1, 3)));
  for (let arcs = PIECES_PER_PART - outline.length - 4 * holes.length; holes.length < HOLES_PER_PART;) {
    const own = Math.round(arcs / (HOLES_PER_PART - holes.length));
    holes.splice(Math.floor(random() * holes.length), 0, circle(between(1.5, 6), own));
    arcs -= own;
  }
  const spread = holes.map((hole, at) => {
    const x = 8 + ((width - 16) * ((at % 5) + 0.5)) / 5 + between(-1, 1);
    const y = 8 + ((height - 16) * (Math.floor(at / 5) + 0.5)) / 2 + between(-3, 3);
    return placed(hole, x, y, random() < 0.5 ? 0 : between(0, Math.PI));
  });
  return [outline, ...spread];
}

/** A DXF arc always turns left, so a piece's direction follows from its bulge. A line's is left to chance. */
function entityOf([x0, y0, bulge], [x1, y1], random, spell) {
  const tags = (type, values) => `0\n${type}\n8\ncut\n${values.map(([code, n]) => `${code}\n${spell(n)}\n`).join('')}`;
  if (bulge ? bulge < 0 : random() < 0.5) [x0, y0, x1, y1] = [x1, y1, x0, y0];
  if (!bulge) return tags('LINE', [[10, x0], [20, y0], [30, 0], [11, x1], [21, y1], [31, 0]]); // prettier-ignore
  const reach = (1 / Math.abs(bulge) - Math.abs(bulge)) / 4;
  const [x, y] = [(x0 + x1) / 2 - reach * (y1 - y0), (y0 + y1) / 2 + reach * (x1 - x0)];
  const angleOf = (dx, dy) => ((Math.atan2(dy, dx) * 180) / Math.PI + 360) % 360;
  const [from, to] = [angleOf(x0 - x, y0 - y), angleOf(x1 - x, y1 - y)];
  return tags('ARC', [[10, x], [20, y], [30, 0], [40, Math.hypot(x0 - x, y0 - y)], [50, from], [51, to]]); // prettier-ignore
}

/** The text of the DXF, in millimetres, with its pieces shuffled. Without `decimals`, numbers have all their digits. */
export function sheetOf(parts, decimals) {
  const random = seededRandom(15);
  const spell = (value) => (decimals === undefined ? String(value) : value.toFixed(decimals));
  const columns = Math.ceil(Math.sqrt(parts));
  const entities = [];
  for (let part = 0; part < parts; part++) {
    const [x, y] = [CELL_WIDTH * (part % columns) + 2, CELL_HEIGHT * Math.floor(part / columns) + 2];
    const tilt = random() < 0.5 ? 0 : 0.02 * random();
    for (const corners of partOf(random).map((outline) => placed(outline, x, y, tilt))) {
      corners.forEach((from, at) => entities.push(entityOf(from, corners[(at + 1) % corners.length], random, spell)));
    }
  }
  for (let at = entities.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    [entities[at], entities[other]] = [entities[other], entities[at]];
  }
  const header = '0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n';
  return `${header}0\nSECTION\n2\nENTITIES\n${entities.join('')}0\nENDSEC\n0\nEOF\n`;
}
