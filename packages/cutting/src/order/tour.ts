// A short way along all of some paths, each of which is entered at one end and left at the other.
//   1. Go to the nearest end that is left, again and again.
//   2. Improve that until no move helps: reverse a stretch of the tour (2-opt), or carry up to three paths elsewhere (Or-opt).
//      Only moves that bring an end beside one of its nearest neighbours are tried.
// The tour is a list of ends: the start, and then two for each path. Travel runs from each even place to the next, so
// reversing a stretch of the list also turns its paths round.
import type { Work } from '@grafport/core';
import { PointTree } from './point-tree.js';

const NEIGHBOURS = 14;
/** This many ends are dealt with between two yields. */
const BATCH = 128;
const MOST_CARRIED = 3;
/** A move takes time for each place between its two parts. This bound keeps the whole about linear. */
const LONGEST_MOVE = 20_000;

/**
 * The end at which each path is entered, in the order of travel.
 *
 * @param ends - x and y of each end. Ends 2k and 2k + 1 are those of path k, and one more is where the tour starts.
 * @param finish - Where the tool goes afterwards, if that is known.
 */
export function* tourOf(ends: Float64Array, finish?: { readonly x: number; readonly y: number }): Work<number[]> {
  if (ends.length === 2) return [];
  const tour = new Tour(ends, finish);
  yield* tour.begin();
  yield* tour.improve();
  return tour.entries();
}

class Tour {
  /** The end at each place. After the last path comes an end that stands for the finish. */
  readonly #ends: Int32Array;
  readonly #places: Int32Array;
  readonly #neighbours: number[][] = [];
  readonly #start: number;
  readonly #queue: number[] = [];
  readonly #isQueued: Uint8Array;
  /** A smaller gain may be rounding, and moves could then go round in a circle. */
  readonly #leastGain: number;

  constructor(
    private readonly points: Float64Array,
    private readonly finish: { readonly x: number; readonly y: number } | undefined,
  ) {
    const start = (this.#start = points.length / 2 - 1);
    this.#leastGain = 1e-12 * points.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    this.#isQueued = new Uint8Array(start + 2);
    this.#ends = new Int32Array(start + 2);
    this.#places = new Int32Array(start + 2);
    this.#put(0, start);
    this.#put(start + 1, start + 1);
  }

  /** Finds each end's neighbours, and the tour that always goes to the nearest. */
  *begin(): Work {
    const start = this.#start;
    const tree = new PointTree(this.points);
    for (let end = 0; end <= start; end++) {
      this.#addNeighbours(tree, end);
      if (end % BATCH === BATCH - 1) yield (0.4 * end) / start;
    }
    tree.remove(start);
    for (let place = 1; place < start; place += 2) {
      this.#goToNearest(tree, place);
      if (place % BATCH === BATCH - 1) yield 0.4 + (0.1 * place) / start;
    }
  }

  #addNeighbours(tree: PointTree, end: number): void {
    const { points } = this;
    const isTwin = end % 2 === 1 && this.#distance(end, end - 1) === 0;
    this.#neighbours.push(
      isTwin ? this.#neighbours[end - 1] : tree.nearest(points[2 * end], points[2 * end + 1], NEIGHBOURS),
    );
  }

  #goToNearest(tree: PointTree, place: number): void {
    const from = this.#ends[place - 1];
    const [entry] = tree.nearest(this.points[2 * from], this.points[2 * from + 1], 1);
    this.#put(place, entry);
    this.#put(place + 1, entry ^ 1);
    tree.remove(entry);
    tree.remove(entry ^ 1);
  }

  entries(): number[] {
    const entries: number[] = [];
    for (let place = 1; place < this.#start; place += 2) entries.push(this.#ends[place]);
    return entries;
  }

  *improve(): Work {
    for (let place = 0; place <= this.#start; place += 2) this.#enqueueTravel(place);
    const queue = this.#queue;
    for (let at = 0; at < queue.length; at++) {
      const end = queue[at];
      this.#isQueued[end] = 0;
      if (end <= this.#start && !this.#tryReversal(end)) this.#tryCarrying(end);
      if (at % BATCH === BATCH - 1) yield 0.5 + (0.5 * at) / queue.length;
    }
  }

  #tryReversal(end: number): boolean {
    const ends = this.#ends;
    const place = this.#places[end];
    const partner = ends[place ^ 1];
    const travel = this.#distance(end, partner);
    for (const near of this.#neighbours[end]) {
      const other = this.#places[near];
      if (near === end || (other ^ place) & 1 || Math.abs(other - place) > LONGEST_MOVE) continue;
      const before = travel + this.#distance(near, ends[other ^ 1]);
      if (before - this.#distance(end, near) - this.#distance(partner, ends[other ^ 1]) <= this.#leastGain) continue;
      this.#enqueueTravel(place);
      this.#enqueueTravel(other);
      this.#reverse(Math.min(place, other) | 1, Math.max(place, other) & ~1);
      return true;
    }
    return false;
  }

  /** Tries to carry the paths that start at `end`, so that it comes beside a neighbour. */
  #tryCarrying(end: number): void {
    const ends = this.#ends;
    const place = this.#places[end];
    const way = place & 1 ? 1 : -1;
    for (let paths = 1; paths <= MOST_CARRIED; paths++) {
      const far = place + way * (2 * paths - 1);
      if (far < 1 || far > this.#start || place === 0) return;
      const first = Math.min(place, far), last = Math.max(place, far); // prettier-ignore
      const saved =
        this.#distance(ends[first - 1], ends[first]) +
        this.#distance(ends[last], ends[last + 1]) -
        this.#distance(ends[first - 1], ends[last + 1]);
      for (const near of this.#neighbours[end]) {
        const other = this.#places[near];
        if ((other >= first - 1 && other <= last + 1) || Math.abs(other - place) > LONGEST_MOVE) continue;
        const beyond = ends[other ^ 1];
        const added = this.#distance(end, near) + this.#distance(ends[far], beyond) - this.#distance(near, beyond);
        if (saved - added <= this.#leastGain) continue;
        for (const changed of [first, last, other]) this.#enqueueTravel(changed);
        return this.#carry(first, last, other & ~1, (other & 1) === (place & 1));
      }
    }
  }

  /** Moves the places from `first` to `last` into the travel that starts at the place `gap`. */
  #carry(first: number, last: number, gap: number, isTurned: boolean): void {
    const carried = this.#ends.slice(first, last + 1);
    if (isTurned) carried.reverse();
    const { length } = carried;
    if (gap > last) for (let place = last + 1; place <= gap; place++) this.#put(place - length, this.#ends[place]);
    else for (let place = first - 1; place > gap; place--) this.#put(place + length, this.#ends[place]);
    carried.forEach((end, at) => this.#put((gap > last ? gap - length : gap) + 1 + at, end));
  }

  #reverse(first: number, last: number): void {
    for (; first < last; first++, last--) {
      const end = this.#ends[first];
      this.#put(first, this.#ends[last]);
      this.#put(last, end);
    }
  }

  #put(place: number, end: number): void {
    this.#ends[place] = end;
    this.#places[end] = place;
  }

  #enqueueTravel(place: number): void {
    for (let side = 0; side < 2; side++) {
      const end = this.#ends[place ^ side];
      if (!this.#isQueued[end]) this.#queue.push(end);
      this.#isQueued[end] = 1;
    }
  }

  #distance(a: number, b: number): number {
    const { points } = this;
    if (a > this.#start || b > this.#start) return this.#distanceToFinish(Math.min(a, b));
    const dx = points[2 * a] - points[2 * b];
    const dy = points[2 * a + 1] - points[2 * b + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  #distanceToFinish(end: number): number {
    const { points, finish } = this;
    if (!finish) return 0;
    const dx = points[2 * end] - finish.x;
    const dy = points[2 * end + 1] - finish.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
