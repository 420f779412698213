// Finding every place where two curves come within the tolerance, by subdivision. Two trees of boxes are descended
// together, down to their spans and on into halves of those, until a pair of parts is one of:
//   - apart: a plane lies between their control points;
//   - transversal: they have no direction in common, so they cross once at most, and Newton's method finds where;
//   - alongside: both are nearly straight, and samples of the gap between them bound it.
// Each pair that meets leaves a contact. runs.ts groups those that belong together.
import { GrafportError } from '@grafport/core';
import { distanceToChord } from '../numeric/distance.js';
import type { Box, Frame, Part } from './part.js';

/** A pair of parameters at which two curves are within the tolerance. */
export interface Mark {
  readonly u: number;
  readonly v: number;
  readonly distance: number;
  /** Whether either curve has an end, a knot or a cusp here: only there can a shared stretch begin or end. */
  readonly isJoint: boolean;
  /** Whether the parts cross at an angle, far from their ends. */
  readonly isClear: boolean;
}

/** Where two small parts meet: their nearest points, then those of their ends that are near the other part. */
export type Contact = readonly Mark[];

/** Parts whose {@link Part.turn} is below this have one nearest point to anything close by. */
const NEARLY_STRAIGHT = 0.2;
/** Newton's method is reliable below this turn. */
const GENTLE = 0.6;
/** A nearly straight part of a high order is close to one of a low order. */
const MAX_SAMPLES = 16;
const MAX_CONTACTS = 2_000_000;

/** Finds where two trees of parts come within the tolerance. */
export class ContactSearch {
  readonly contacts: Contact[] = [];
  readonly #tolerance: number;
  readonly #noise: number;
  /** The parts' own parameters at their nearest points. */
  #s = NaN;
  #t = NaN;

  constructor({ tolerance, noise }: Frame) {
    this.#tolerance = tolerance;
    this.#noise = noise;
  }

  search(first: Box, second: Box): void {
    if (first.isApartFrom(second, this.#tolerance)) return;
    const a = first.part;
    const b = second.part;
    if (a && b && (this.#areApart(a, b) || this.#settle(a, b))) return;
    const firstNeed = needToSplit(first);
    const secondNeed = needToSplit(second);
    if (firstNeed > secondNeed) {
      first.open();
      this.search(first.left as Box, second);
      this.search(first.right as Box, second);
    } else if (secondNeed > 0) {
      second.open();
      this.search(first, second.left as Box);
      this.search(first, second.right as Box);
    }
  }

  /** Finds the contacts of a tree with itself, each with `u` ≤ `v`. Parts that follow one another have one too. */
  searchWithin(box: Box): void {
    if (box.part && box.part.turn <= GENTLE) return;
    box.open();
    this.searchWithin(box.left as Box);
    this.searchWithin(box.right as Box);
    this.search(box.left as Box, box.right as Box);
  }

  /** Looks for a plane between the control points: along either chord, or along both. */
  #areApart(a: Part, b: Part): boolean {
    if (this.#isBeside(a, b) || this.#isBeside(b, a)) return true;
    const x = a.dy * b.dz - a.dz * b.dy;
    const y = a.dz * b.dx - a.dx * b.dz;
    return !areLevel(a, b) && this.#separates(a, b, x, y, a.dx * b.dy - a.dy * b.dx);
  }

  #isBeside(a: Part, b: Part): boolean {
    const x = b.values[0] - a.values[0];
    const y = b.values[1] - a.values[1];
    const z = b.values[2] - a.values[2];
    const along = x * a.dx + y * a.dy + z * a.dz;
    return this.#separates(a, b, x - along * a.dx, y - along * a.dy, z - along * a.dz);
  }

  /** Whether the parts are apart when they are measured along an axis. */
  #separates({ values: a }: Part, { values: b }: Part, x: number, y: number, z: number): boolean {
    let least = Infinity;
    let most = -Infinity;
    for (let at = 0; at < a.length; at += 4) {
      const height = a[at] * x + a[at + 1] * y + a[at + 2] * z;
      if (height < least) least = height;
      if (height > most) most = height;
    }
    const margin = this.#tolerance * Math.sqrt(x * x + y * y + z * z);
    let isAbove = true;
    let isBelow = true;
    for (let at = 0; at < b.length && (isAbove || isBelow); at += 4) {
      const height = b[at] * x + b[at + 1] * y + b[at + 2] * z;
      isAbove &&= height > most + margin;
      isBelow &&= height < least - margin;
    }
    return isAbove || isBelow;
  }

  /** Records the contact of two parts, if they have one. False if they must be split before that can be told. */
  #settle(a: Part, b: Part): boolean {
    const turn = Math.max(a.turn, b.turn);
    if (turn > GENTLE) return false;
    const cos = Math.abs(a.dx * b.dx + a.dy * b.dy + a.dz * b.dz);
    const cosA = Math.sqrt(1 - a.turn ** 2);
    const cosB = Math.sqrt(1 - b.turn ** 2);
    // The sine of the least angle between a tangent of one and a tangent of the other.
    const sin =
      Math.sqrt(Math.max(0, 1 - cos * cos)) * (cosA * cosB - a.turn * b.turn) - cos * (a.turn * cosB + b.turn * cosA);
    if (sin > 1e-4 && !a.isSpeck && !b.isSpeck && this.#approach(a, b)) {
      if (a.distanceTo(b) <= this.#tolerance) {
        const reach = (2 * this.#tolerance) / sin;
        const isClear = isClearOfEnds(a, reach) && isClearOfEnds(b, reach);
        if (isClear || turn <= NEARLY_STRAIGHT) this.#record(a, b, isClear);
        return isClear || turn <= NEARLY_STRAIGHT;
      }
      // In space there may be another, nearer approach.
      if (areLevel(a, b) || a.turn * a.box.size + b.turn * b.box.size <= this.#tolerance / 8) return true;
    }
    return turn <= NEARLY_STRAIGHT && (sin < NEARLY_STRAIGHT || a.isSpeck || b.isSpeck) && this.#settleAlongside(a, b);
  }

  /** Moves both parts to their nearest points, by the Gauss–Newton method within bounds. False if it does not settle. */
  #approach(a: Part, b: Part): boolean {
    let s = 0.5;
    let t = 0.5;
    for (let steps = 0, isSettled = false; steps < 40; steps++) {
      a.moveTo(s);
      b.moveTo(t);
      if (isSettled) {
        this.#s = s;
        this.#t = t;
        return true;
      }
      const x = b.x - a.x;
      const y = b.y - a.y;
      const z = b.z - a.z;
      const aa = a.tx ** 2 + a.ty ** 2 + a.tz ** 2;
      const bb = b.tx ** 2 + b.ty ** 2 + b.tz ** 2;
      const ab = a.tx * b.tx + a.ty * b.ty + a.tz * b.tz;
      const alongA = x * a.tx + y * a.ty + z * a.tz;
      const alongB = x * b.tx + y * b.ty + z * b.tz;
      let nextS = clamp(s + (alongA * bb - alongB * ab) / (aa * bb - ab * ab));
      const freeT = t + ((nextS - s) * ab - alongB) / bb;
      const nextT = clamp(freeT);
      if (nextT !== freeT) nextS = clamp(s + ((nextT - t) * ab + alongA) / aa);
      const moved = Math.abs(nextS - s) * a.box.size + Math.abs(nextT - t) * b.box.size;
      isSettled = moved <= this.#noise || a.distanceTo(b) <= Number.EPSILON;
      s = nextS;
      t = nextT;
    }
    return false;
  }

  /** Samples the gap between parts that run side by side. Its second differences bound what the samples miss. */
  #settleAlongside(a: Part, b: Part): boolean {
    const tolerance = this.#tolerance;
    b.moveTo(0);
    const from = a.follow(b);
    b.moveTo(1);
    const to = a.follow(b);
    const steps = from === to ? 1 : Math.min((a.values.length + b.values.length) / 4 - 2, MAX_SAMPLES);
    // The origin, and then the gap at each sample.
    const gaps = [0, 0, 0];
    let least = Infinity;
    let nearest = 0;
    let most = 0;
    let bend = 0;
    for (let i = 0, at = 3; i <= steps; i++, at += 3) {
      a.moveTo(from + (to - from) * (i / steps));
      b.follow(a);
      gaps.push(a.x - b.x, a.y - b.y, a.z - b.z);
      most = Math.max(most, a.distanceTo(b));
      const distance = i > 0 ? distanceToChord(gaps, 0, at - 3, at) : Infinity;
      if (distance < least) [least, nearest] = [distance, i];
      for (let k = at; k < at + 3 && i > 1; k++)
        bend = Math.max(bend, Math.abs(gaps[k] - 2 * gaps[k - 3] + gaps[k - 6]));
    }
    if (least - bend > tolerance) return true;
    if (bend > tolerance / 4 && most + bend / 4 > tolerance && !(a.isSpeck && b.isSpeck)) return false;

    // Halving finds where the gap stops shrinking, unless it is all rounding.
    let low = from + (to - from) * (Math.max(0, nearest - 2) / steps);
    let high = from + (to - from) * (Math.min(steps, nearest + 1) / steps);
    if (low > high) [low, high] = [high, low];
    for (let rounds = most > this.#noise && from !== to ? 48 : 1; rounds > 0; rounds--) {
      a.moveTo((this.#s = (low + high) / 2));
      this.#t = b.follow(a);
      const along = (a.tx * b.tx + a.ty * b.ty + a.tz * b.tz) / (b.tx ** 2 + b.ty ** 2 + b.tz ** 2);
      const growth =
        (a.x - b.x) * (a.tx - along * b.tx) + (a.y - b.y) * (a.ty - along * b.ty) + (a.z - b.z) * (a.tz - along * b.tz);
      if (growth <= 0) low = this.#s;
      if (growth >= 0) high = this.#s;
    }
    this.#record(a, b, false);
    return true;
  }

  #record(a: Part, b: Part, isClear: boolean): void {
    const marks: Mark[] = [];
    const mark = (s: number, t: number): void => {
      const u = a.parameter(s);
      const v = b.parameter(t);
      const distance = a.distanceTo(b);
      const isJoint = isAtJoint(a, u) || isAtJoint(b, v);
      if (distance <= this.#tolerance) marks.push({ u, v, distance, isJoint, isClear });
    };
    mark(this.#s, this.#t);
    for (let end = 0; end < 2 && !isClear; end++) {
      a.moveTo(end);
      mark(end, b.follow(a));
      b.moveTo(end);
      mark(a.follow(b), end);
    }
    if (marks.length > 0 && this.contacts.push(marks) > MAX_CONTACTS) {
      throw new GrafportError('limit', `The curves meet in more than ${MAX_CONTACTS} places`);
    }
  }
}

const clamp = (t: number): number => (t > 0 ? Math.min(t, 1) : 0);

/** The larger of two is split first, but a line only as a last resort, and a speck never. */
function needToSplit({ part, size }: Box): number {
  if (!part) return size;
  if (part.isSpeck) return 0;
  return part.values.length === 8 && part.turn < 1 ? 1e-30 * size : size;
}

function isAtJoint({ start, end, isSpeck, isStill }: Part, parameter: number): boolean {
  return parameter === start || parameter === end || isSpeck || isStill;
}

function areLevel({ box: a }: Part, { box: b }: Part): boolean {
  return a.minZ === a.maxZ && b.minZ === b.maxZ;
}

/** Whether the point that a part has moved to is more than `reach` from both its ends. */
function isClearOfEnds({ values, x, y, z, dx, dy, dz }: Part, reach: number): boolean {
  const last = values.length - 4;
  return (
    (x - values[0]) * dx + (y - values[1]) * dy + (z - values[2]) * dz > reach &&
    (values[last] - x) * dx + (values[last + 1] - y) * dy + (values[last + 2] - z) * dz > reach
  );
}
