// The moves of a program, in millimetres. Each is rounded to 0.001 mm first, and then checked and measured, so that the
// bed and the totals hold for what the machine reads.
import { GrafportError, quoteValue, type Limits, type Work } from '@grafport/core';
import type { Bed } from './option-values.js';
import { ProgramText, thousandths } from './program-text.js';

/** In mm a minute. A program does not state how fast G0 is; this is assumed for the time. */
export const RAPID_FEED = 3000;

/** In thousandths: past 10,000 km, a line could be longer than the 80 characters that grbl reads. */
const FARTHEST = 1e13;

/** In thousandths: an arc that bulges less is a line. So the ends of an arc never round to a full circle. */
const LEAST_BULGE = 0.5;

/** In thousandths: controllers refuse an arc whose radius is within their tolerance of zero. */
const LEAST_RADIUS = 10;

/** In thousandths: grbl's single precision cannot place a centre that is farther off to 0.001 mm. */
const FAR_CENTRE = 1e7;

/** In radians: an arc with a far centre that turns more than this is too large for such a machine anyway. */
const SLIGHT_TURN = 0.1;

/** In thousandths: how far chords stray that stand for an arc. */
const CHORD_ERROR = 1;

const LONGEST_NAME = 60;

export class Program {
  /** Along the work, with the tool on. */
  cutLength = 0;
  /** Across the work, with the tool off, from 0, 0. */
  travel = 0;
  minutes = 0;
  readonly #text: ProgramText;
  readonly #bed: Bed | undefined;
  #layer: string | undefined;
  #x = 0;
  #y = 0;
  #z: number | undefined;
  #isPlaced = false;
  #feed: number | undefined;

  constructor(bed: Bed | undefined, limits: Limits) {
    this.#bed = bed && { width: thousandths(bed.width), height: thousandths(bed.height) };
    this.#text = new ProgramText(limits);
  }

  get size(): number {
    return this.#text.size;
  }

  toBytes(): Work<Uint8Array> {
    return this.#text.toBytes();
  }

  /** A line that moves nothing across the work. */
  command(line: string): void {
    this.#text.add(line).endLine();
    if (line.includes('F')) this.#feed = undefined;
  }

  /**
   * Names the layer in a comment. Only harmless characters are kept: a bracket or a line break would end the comment,
   * and grbl acts on ? ! ~ and bytes above 127 even inside one. LinuxCNC acts on one that starts with a word such as MSG.
   */
  beginLayer(layer: string | undefined): void {
    if (layer === this.#layer) return;
    this.#layer = layer;
    const letters = layer?.slice(0, LONGEST_NAME).normalize('NFD').replace(/\p{M}/gu, '').slice(0, LONGEST_NAME);
    this.#text.add(letters === undefined ? '(No layer)' : `(Layer ${letters.replace(/[^\w .+-]/g, '_')})`).endLine();
  }

  /** Starts the spindle or the beam. */
  switchOn(code: 'M3' | 'M4', power: number): void {
    this.#text.add(code).word('S', thousandths(power)).endLine();
  }

  dwell(seconds: number): void {
    this.#text.add('G4').word('P', thousandths(seconds)).endLine();
    this.minutes += seconds / 60;
  }

  /** Whether the tool is there, but for rounding. */
  isAt(x: number, y: number): boolean {
    return this.#isPlaced && Math.abs(x * 1000 - this.#x) <= 1 && Math.abs(y * 1000 - this.#y) <= 1;
  }

  rapidTo(x: number, y: number): void {
    const distance = this.#straight('G0', thousandths(x), thousandths(y));
    this.#text.endLine();
    this.#isPlaced = true;
    this.travel += distance;
    this.minutes += distance / RAPID_FEED;
  }

  rapidToHeight(z: number): void {
    if (this.#vertical('G0', z, RAPID_FEED)) this.#text.endLine();
  }

  feedToHeight(z: number, feed: number): void {
    if (this.#vertical('G1', z, feed)) this.#endFeedMove(0, feed);
  }

  /** A feed move of no length. grbl's laser mode lights a standing beam only after one. */
  stay(feed: number): void {
    this.#cutStraight(this.#x, this.#y, feed);
  }

  /** A line with a power of its own. At 0 it is travel. */
  burnTo(x: number, y: number, feed: number, power: number): void {
    const distance = this.#straight('G1', thousandths(x), thousandths(y));
    this.#text.word('S', thousandths(power));
    this.#endFeedMove(distance, feed);
    if (power > 0) this.cutLength += distance;
    else this.travel += distance;
  }

  /** A line, or an arc that turns anticlockwise by `sweep` radians: at most half a turn either way. */
  cutTo(x: number, y: number, sweep: number, feed: number): void {
    const toX = thousandths(x);
    const toY = thousandths(y);
    if (toX === this.#x && toY === this.#y) return;
    if (sweep === 0) this.#cutStraight(toX, toY, feed);
    else this.#cutArc(toX, toY, sweep, feed);
  }

  /** The centre is found from the rounded ends, so both lie on one radius. */
  #cutArc(x: number, y: number, sweep: number, feed: number): void {
    const dx = x - this.#x;
    const dy = y - this.#y;
    const chord = Math.sqrt(dx * dx + dy * dy);
    const turn = Math.abs(sweep);
    const bulge = (chord / 2) * Math.tan(turn / 4);
    if (bulge < LEAST_BULGE) return this.#cutStraight(x, y, feed);
    const radius = chord / 2 / Math.sin(turn / 2);
    const lean = 0.5 / Math.tan(sweep / 2);
    const i = dx / 2 - dy * lean;
    const j = dy / 2 + dx * lean;
    if (radius < LEAST_RADIUS || (radius > FAR_CENTRE && turn < SLIGHT_TURN)) {
      this.#checkRange(x, y);
      return this.#cutChords(x, y, i, j, sweep, Math.ceil(Math.sqrt(bulge / CHORD_ERROR)), feed);
    }
    this.#checkRange(i, j);
    const [centreX, centreY] = [this.#x + i, this.#y + j];
    this.#checkRange(x, y);
    this.#text.add(sweep < 0 ? 'G2' : 'G3');
    this.#text.word('X', x).word('Y', y).word('I', Math.round(i)).word('J', Math.round(j));
    if (this.#bed) {
      this.#checkBed(x, y);
      // Of the circle's four extremes, the arc has those on its own side of the chord.
      for (const [u, v] of AXES) {
        const [atX, atY] = [centreX + u * radius, centreY + v * radius];
        if (sweep * (dx * (atY - this.#y) - dy * (atX - this.#x)) < 0) this.#checkBed(atX, atY);
      }
    }
    this.#x = x;
    this.#y = y;
    this.cutLength += (radius * turn) / 1000;
    this.#endFeedMove((radius * turn) / 1000, feed);
  }

  #cutChords(x: number, y: number, i: number, j: number, sweep: number, count: number, feed: number): void {
    const [fromX, fromY] = [this.#x, this.#y];
    for (let chord = 1; chord < count; chord++) {
      const angle = (sweep * chord) / count;
      const [sine, versine] = [Math.sin(angle), 2 * Math.sin(angle / 2) ** 2];
      this.cutTo((fromX + i * versine + j * sine) / 1000, (fromY + j * versine - i * sine) / 1000, 0, feed);
    }
    this.cutTo(x / 1000, y / 1000, 0, feed);
  }

  #cutStraight(x: number, y: number, feed: number): void {
    const distance = this.#straight('G1', x, y);
    this.cutLength += distance;
    this.#endFeedMove(distance, feed);
  }

  /** Begins the line, and returns the move's length in millimetres. */
  #straight(code: string, x: number, y: number): number {
    this.#checkRange(x, y);
    this.#text.add(code).word('X', x).word('Y', y);
    this.#checkBed(x, y);
    const dx = x - this.#x;
    const dy = y - this.#y;
    this.#x = x;
    this.#y = y;
    return Math.sqrt(dx * dx + dy * dy) / 1000;
  }

  /** Begins the line, unless the tool is at that height already. */
  #vertical(code: string, height: number, feed: number): boolean {
    const z = thousandths(height);
    if (z === this.#z) return false;
    this.#text.add(code).word('Z', z);
    this.minutes += Math.abs(z - (this.#z ?? z)) / 1000 / feed;
    this.#z = z;
    return true;
  }

  #endFeedMove(distance: number, feed: number): void {
    if (feed !== this.#feed) this.#text.word('F', thousandths((this.#feed = feed)));
    this.#text.endLine();
    this.minutes += distance / feed;
  }

  #checkRange(x: number, y: number): void {
    if (Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST) return;
    const advice = 'move the job with --origin, or check its --unit and --scale';
    throw new GrafportError(
      'out-of-range',
      `A move reaches ${x / 1000}, ${y / 1000} mm, too far for G-code; ${advice}`,
    );
  }

  /** An arc's extreme is worked out from rounded ends, so it may be a thousandth off. */
  #checkBed(x: number, y: number): void {
    if (!this.#bed) return;
    const { width, height } = this.#bed;
    if (x > -1 && y > -1 && x < width + 1 && y < height + 1) return;
    const layer = this.#layer === undefined ? '' : ` on the layer ${quoteValue(this.#layer)}`;
    throw new GrafportError(
      'out-of-range',
      `The move ${this.#text.line}${layer} reaches ${Math.round(x) / 1000}, ${Math.round(y) / 1000}, ` +
        `outside the bed of ${width / 1000} × ${height / 1000} mm. --origin bottom-left moves the job to the corner, ` +
        '--margin makes room there for a kerf, and --rotate or --scale may make it fit',
    );
  }
}

const AXES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
