// The work of the `areas` suite, as plain numbers. A larger scene covers more ground, and is just as crowded.
import { loadFont, Transform } from 'grafport';
import { seededRandom } from './random.js';

/** Path data is a list of numbers: a verb's place here, as CanvasKit counts them, and then the verb's own numbers. */
export const VERBS = [
  { name: 'move', numbers: 2 },
  { name: 'line', numbers: 2 },
  { name: 'quad', numbers: 4 },
  { name: 'conic', numbers: 5 },
  { name: 'cubic', numbers: 6 },
  { name: 'close', numbers: 0 },
];

const verb = (wanted) => VERBS.findIndex(({ name }) => name === wanted);

/** `[x, y, radius]`, scattered so that a circle overlaps about nine others. */
export function circlesOf(count) {
  const random = seededRandom(14);
  const side = 24 * Math.sqrt(count);
  return Array.from({ length: count }, () => [side * random(), side * random(), 10 + 20 * random()]);
}

/** The path data of letters, in lines that are set so tightly that each letter runs into its neighbours. */
export async function glyphsOf(count) {
  const font = await loadFont({ bold: true });
  const letters = 'Sphinxofblackquartz&judgemyvow@8GRQ';
  const random = seededRandom(15);
  const columns = Math.ceil(Math.sqrt(2 * count));
  return Array.from({ length: count }, (_, i) => {
    const { outline } = font.glyph(letters.codePointAt(i % letters.length));
    const place = [30 * (i % columns) + 5 * random(), 45 * Math.floor(i / columns) + 5 * random()];
    const data = [];
    outline.transformBy(Transform.translation(place).multiply(Transform.scaling([100, 100]))).trace({
      moveTo: (x, y) => data.push(verb('move'), x, y),
      lineTo: (x, y) => data.push(verb('line'), x, y),
      // A TrueType font has only parabolas.
      conicTo: (x1, y1, x, y) => data.push(verb('quad'), x1, y1, x, y),
      closePath: () => data.push(verb('close')),
    });
    return data;
  });
}

/**
 * `[x, y, bulge of the side that ends here]`. A tooth has straight sides at its foot, arcs for flanks and for its tip, and
 * a rounded gap after it. The module is 2.
 */
export function gearOf(teeth) {
  const step = (2 * Math.PI) / teeth;
  // The share of the pitch, the height above the pitch circle, and the bulge.
  const tooth = [
    [0, -2.2, -0.3],
    [0.04, -0.8, 0],
    [0.24, 2, 0.08],
    [0.46, 2, Math.tan((0.22 * step) / 4)],
    [0.66, -0.8, 0.08],
    [0.7, -2.2, 0],
  ];
  return Array.from({ length: teeth }, (_, i) =>
    tooth.map(([share, height, bulge]) => {
      const [angle, radius] = [(i + share) * step, teeth + height];
      return [radius * Math.cos(angle), radius * Math.sin(angle), bulge];
    }),
  ).flat();
}

/** Square plates on a sheet, in no order. Each has a round hole, and so two outlines. */
export function platesOf(count) {
  const random = seededRandom(16);
  const columns = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, i) => {
    const cell = (i * 7919) % count;
    const [x, y] = [10 * (cell % columns) + random(), 10 * Math.floor(cell / columns) + random()];
    return { x, y, side: 6 + 2 * random(), radius: 1 + random() };
  });
}
