import { extentOf } from './chain.js';
import { crossing } from './ring.js';

/** Bands are made so high that the average edge spans about this many, which keeps the index linear in size. */
const BANDS_PER_EDGE = 4;

/** A ring's edges sorted into horizontal bands, so that a winding number needs only the edges of one band. */
export class BandIndex {
  readonly #ring: readonly number[];
  readonly #top: number;
  readonly #bottom: number;
  readonly #bandsPerUnit: number;
  /** Where each band's run in `#edges` begins, and at last where the final one ends. */
  readonly #starts: Uint32Array;
  /** For each edge of each band, where its first point is in the ring. */
  readonly #edges: Uint32Array;

  constructor(ring: readonly number[]) {
    this.#ring = ring;
    [, this.#top, , this.#bottom] = extentOf(ring, 2);
    const bandsPerUnit = (BANDS_PER_EDGE * (ring.length / 2)) / verticalTravel(ring);
    const isDivisible = Number.isFinite(bandsPerUnit * (this.#bottom - this.#top));
    this.#bandsPerUnit = isDivisible ? bandsPerUnit : 0;

    // A counting sort: sum the counts into each band's end, then fill the band from there down to its start.
    const starts = new Uint32Array(this.#bandOf(this.#bottom) + 2);
    this.#forEachEntry((band) => starts[band]++);
    for (let band = 1; band < starts.length; band++) starts[band] += starts[band - 1];
    const edges = new Uint32Array(starts[starts.length - 1]);
    this.#forEachEntry((band, edge) => (edges[--starts[band]] = edge));
    this.#starts = starts;
    this.#edges = edges;
  }

  /** The same as `windingNumber` of the whole ring. */
  windingNumber(x: number, y: number): number {
    if (y < this.#top || y >= this.#bottom) return 0;
    const ring = this.#ring;
    const edges = this.#edges;
    const band = this.#bandOf(y);
    let winding = 0;
    for (let i = this.#starts[band], limit = this.#starts[band + 1]; i < limit; i++) {
      const start = edges[i];
      const end = start + 2 < ring.length ? start + 2 : 0;
      winding += crossing(ring[start], ring[start + 1], ring[end], ring[end + 1], x, y);
    }
    return winding;
  }

  /** Never decreases as `y` grows, so rounding cannot hide an edge from a point that it spans. */
  #bandOf(y: number): number {
    return ((y - this.#top) * this.#bandsPerUnit) | 0;
  }

  #forEachEntry(visit: (band: number, edge: number) => void): void {
    const ring = this.#ring;
    for (let start = 0; start < ring.length; start += 2) {
      const from = ring[start + 1];
      const to = ring[(start + 3) % ring.length];
      if (from === to) continue;
      const last = this.#bandOf(Math.max(from, to));
      for (let band = this.#bandOf(Math.min(from, to)); band <= last; band++) visit(band, start);
    }
  }
}

function verticalTravel(ring: readonly number[]): number {
  let travel = 0;
  for (let at = 1; at < ring.length; at += 2) travel += Math.abs(ring[(at + 2) % ring.length] - ring[at]);
  return travel;
}
