// Perlin noise, summed over octaves. Filter Effects fixes the random numbers and the lattice, so that a seed gives the
// same picture everywhere.
import { areaOf, EVERYWHERE, widthOf, type Box } from '../box.js';
import { storeColor } from '../samples.js';
import type { Primitive, Setting, Stage } from './stage.js';

const SIZE = 256;
/** All later octaves together change less than an eighth of an 8-bit level. */
const MOST_OCTAVES = 12;
/** Of Park and Miller's generator. */
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 16807;
/** The lattice is counted from this far before the origin. */
const LEAD = 4096;

interface Lattice {
  readonly shuffle: Uint8Array;
  /** For each point, x and y of a unit vector for each of the four channels. */
  readonly gradients: Float64Array;
}

/** One axis of the noise. If it stitches, the tile starts at `start` and is `cells` long in the first octave. */
interface Axis {
  readonly frequency: number;
  readonly start: number;
  readonly cells: number;
}

export function turbulenceStage(primitive: Primitive<'turbulence'>, setting: Setting): Stage {
  const octaves = Math.min(primitive.octaves, MOST_OCTAVES);
  const { scaleX, scaleY, x: originX, y: originY, space } = setting;
  const { frequency, isFractal, stitches } = primitive;
  return {
    extent: EVERYWHERE,
    cost: 4 + 8 * octaves,
    run(_, box) {
      const lattice = latticeOf(primitive.seed);
      const tile = primitive.region ?? inFilterSpace(setting);
      const across = axisOf(frequency[0], tile.left, stitches ? tile.right - tile.left : 0);
      const down = axisOf(frequency[1], tile.top, stitches ? tile.bottom - tile.top : 0);
      const columns = Array.from({ length: octaves }, (_, octave) => {
        const places = new Float64Array(3 * widthOf(box));
        for (let x = box.left; x < box.right; x++)
          places.set(locate(across, (x - originX) / scaleX, octave), 3 * (x - box.left));
        return places;
      });
      const data = new Int16Array(4 * areaOf(box));
      const sums = new Float64Array(4 * widthOf(box));
      for (let y = box.top, to = 0; y < box.bottom; y++) {
        sums.fill(isFractal ? 0.5 : 0);
        columns.forEach((places, octave) => {
          const weight = (isFractal ? 0.5 : 1) / 2 ** octave;
          addNoise(sums, lattice, places, locate(down, (y - originY) / scaleY, octave), weight, isFractal);
        });
        for (let at = 0; at < sums.length; at += 4, to += 4)
          storeColor(data, to, sums[at], sums[at + 1], sums[at + 2], sums[at + 3]);
      }
      return { box, data, space, tint: undefined };
    },
  };
}

function inFilterSpace({ region, scaleX, scaleY, x, y }: Setting): Box {
  const [left, right] = [(region.left - x) / scaleX, (region.right - x) / scaleX].sort((a, b) => a - b);
  const [top, bottom] = [(region.top - y) / scaleY, (region.bottom - y) / scaleY].sort((a, b) => a - b);
  return { left, top, right, bottom };
}

/** With a `length` to stitch, the frequency becomes the nearest that fits whole cells into it. */
function axisOf(frequency: number, start: number, length: number): Axis {
  const exact = frequency * length;
  if (!(exact > 0 && exact < Infinity)) return { frequency, start: 0, cells: 0 };
  const cells = exact / Math.floor(exact) < Math.ceil(exact) / exact ? Math.floor(exact) : Math.ceil(exact);
  return { frequency: cells / length, start: Math.floor((start * cells) / length), cells };
}

/** The lattice lines before and after a place, and how far it lies between them. */
function locate({ frequency, start, cells }: Axis, place: number, octave: number): number[] {
  const scale = 2 ** octave;
  const exact = place * frequency * scale;
  const before = Math.floor(exact);
  const line = (at: number) => ((at >= (start + cells) * scale ? at - cells * scale : at) + LEAD) & (SIZE - 1);
  return [line(before), line(before + 1), exact - before || 0];
}

function addNoise(
  sums: Float64Array,
  lattice: Lattice,
  columns: Float64Array,
  row: number[],
  weight: number,
  isSigned: boolean,
) {
  const { shuffle, gradients } = lattice;
  const [above, below, y] = [row[0] | 0, row[1] | 0, row[2]];
  const easedY = y * y * (3 - 2 * y);
  for (let column = 0, at = 0; at < sums.length; column += 3) {
    const left = shuffle[columns[column] | 0];
    const right = shuffle[columns[column + 1] | 0];
    const x = columns[column + 2];
    const easedX = x * x * (3 - 2 * x);
    const a = 8 * shuffle[(left + above) & (SIZE - 1)];
    const b = 8 * shuffle[(right + above) & (SIZE - 1)];
    const c = 8 * shuffle[(left + below) & (SIZE - 1)];
    const d = 8 * shuffle[(right + below) & (SIZE - 1)];
    for (let part = 0; part < 8; part += 2, at++) {
      const upperLeft = x * gradients[a + part] + y * gradients[a + part + 1];
      const upperRight = (x - 1) * gradients[b + part] + y * gradients[b + part + 1];
      const lowerLeft = x * gradients[c + part] + (y - 1) * gradients[c + part + 1];
      const lowerRight = (x - 1) * gradients[d + part] + (y - 1) * gradients[d + part + 1];
      const upper = upperLeft + easedX * (upperRight - upperLeft);
      const noise = upper + easedY * (lowerLeft + easedX * (lowerRight - lowerLeft) - upper);
      sums[at] += weight * (isSigned ? noise : Math.abs(noise));
    }
  }
}

function latticeOf(seed: number): Lattice {
  const whole = Math.trunc(seed);
  let state = whole <= 0 ? (-whole % (MODULUS - 1)) + 1 : Math.min(whole, MODULUS - 1);
  const random = () => (state = (state * MULTIPLIER) % MODULUS);
  const gradients = new Float64Array(8 * SIZE);
  for (let channel = 0; channel < 4; channel++) {
    for (let at = 2 * channel; at < gradients.length; at += 8) {
      const x = (random() % (2 * SIZE)) - SIZE;
      const y = (random() % (2 * SIZE)) - SIZE;
      const length = Math.sqrt(x * x + y * y) || 1;
      gradients[at] = x / length;
      gradients[at + 1] = y / length;
    }
  }
  const shuffle = Uint8Array.from({ length: SIZE }, (_, at) => at);
  for (let at = SIZE - 1; at > 0; at--) {
    const other = random() % SIZE;
    [shuffle[at], shuffle[other]] = [shuffle[other], shuffle[at]];
  }
  return { shuffle, gradients };
}
