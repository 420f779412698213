// A small stamp that comes thousands of times is worth taking one stage further, from its edges to its coverage. That
// depends on where it falls within a pixel, so there is an imprint for each of 64 by 64 places, made when it is first needed.
// A copy is thus up to 1/128 of a pixel from its place, which is a quarter of the tolerance of its curves.
import type { Edges } from '../boundary/edge-list.js';
import { BAND_ROWS, ONE, SHIFT, STEPS_PER_COMMAND } from '../pixels/kernel.js';
import { Coverage } from '../pixels/plain-coverage.js';

const PLACE_BITS = 6;
const PLACES = 1 << PLACE_BITS;
const STRIDE = BAND_ROWS + 2 + STEPS_PER_COMMAND;
/** The words that all imprints may take: 16 MB. */
const MOST_WORDS = 1 << 22;

/** A stamp gets imprints once it has been used as often as it could have them. */
export const USES_BEFORE_IMPRINTS = PLACES * PLACES;
/** In pixels: the longest side of a stamp that may have imprints. */
export const LONGEST_IMPRINT = BAND_ROWS - 2;

/** The imprints of one stamp. */
export class ImprintTable {
  /** For each place, where its commands start and end among the words. An end of 0 means that it has none yet. */
  readonly spans = new Int32Array(2 * PLACES * PLACES);

  /** `edges` are the stamp's, moved so that their corner is at 0, 0. */
  constructor(readonly edges: Edges) {}
}

/**
 * Holds all imprints, and as `Edges` is the one that was placed last. Its words are then commands of steps, without
 * their mark, and `dx` and `dy` are whole pixels.
 */
export class Imprints implements Edges {
  readonly areSteps = true;
  words = new Int32Array(1024);
  start = 0;
  end = 0;
  dx = 0;
  dy = 0;
  private used = 0;
  private readonly coverage = new Coverage();

  /** Puts a copy's corner at `x, y`. Returns false if there is no room for another imprint. */
  place(table: ImprintTable, x: number, y: number): boolean {
    const across = (x * PLACES + 0.5) | 0;
    const down = (y * PLACES + 0.5) | 0;
    const at = 2 * ((down & (PLACES - 1)) * PLACES + (across & (PLACES - 1)));
    const { spans } = table;
    if (spans[at + 1] === 0) {
      if (this.used >= MOST_WORDS) return false;
      spans[at] = this.used;
      this.make(table.edges, (across << (SHIFT - PLACE_BITS)) & (ONE - 1), (down << (SHIFT - PLACE_BITS)) & (ONE - 1));
      spans[at + 1] = this.used;
    }
    this.start = spans[at];
    this.end = spans[at + 1];
    this.dx = across >> PLACE_BITS;
    this.dy = down >> PLACE_BITS;
    return true;
  }

  private make({ words, start, end, dx, dy }: Edges, x: number, y: number): void {
    const { coverage } = this;
    coverage.setStride(STRIDE);
    for (let i = start; i < end; i += 4) {
      coverage.addEdge(words[i] + dx + x, words[i + 1] + dy + y, words[i + 2] + dx + x, words[i + 3] + dy + y);
    }
    const { cells, covered } = coverage;
    for (let row = 0; row < BAND_ROWS; row++) {
      for (let column = 0; column < covered.ends[row];) {
        const at = row * STRIDE + column;
        if (cells[at] === 0) column++;
        else {
          this.push((row << 16) | column, cells, at);
          cells.fill(0, at, at + STEPS_PER_COMMAND);
        }
      }
      covered.ends[row] = 0;
    }
  }

  private push(place: number, cells: Int32Array, at: number): void {
    if (this.used === this.words.length) {
      const words = new Int32Array(2 * this.used);
      words.set(this.words);
      this.words = words;
    }
    this.words[this.used++] = place;
    for (let i = at; i < at + STEPS_PER_COMMAND; i += 2)
      this.words[this.used++] = (cells[i] & 0xffff) | (cells[i + 1] << 16);
  }
}
