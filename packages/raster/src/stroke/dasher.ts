// Dashing a flattened path. The dasher counts down the length of the current dash or gap. Where that runs out within a
// step, it interpolates a station, and lifts or lowers the pen there. A stretch that is out of sight only moves the
// pattern's phase, so unseen dashes cost nothing.
import { norm } from '../outline/matrix.js';
import type { Outline } from '../outline/outline.js';
import { Station, type Track } from '../path/track.js';
import type { DashPattern } from './dash-pattern.js';
import type { PenTrack } from './stroker.js';

/** The most dashes and gaps that one shape gets, and the most coordinates and edge height that they may add up to. */
const MAX_CUTS = 1_000_000;
const MAX_COORDINATES = 4_000_000;
const MAX_TRAVEL = 10_000_000;
/** A picture with fewer pixels than this could not show so many, and gets a share of the limits, down to the least. */
const AMPLE_PIXELS = 256 * 256;
const LEAST_SHARE = 1 / 64;

/** Cuts a path into dashes, starting the pattern anew on each subpath. */
export class Dasher implements Track {
  /** Whether there were too many dashes. The outline is then incomplete. */
  overwhelmed = false;
  private readonly pen: PenTrack;
  private readonly outline: Outline;
  private readonly pattern: DashPattern;
  private readonly offset: number;
  private readonly share: number;
  private readonly here = new Station();
  private readonly cut = new Station();
  private cuts = 0;
  /** The current dash (even) or gap (odd), and how much of it is left. */
  private index = 0;
  private remaining = 0.5;
  private hasAdvanced = false;
  /** Whether the subpath has gone past the end of its first dash or gap. */
  private isCut = false;

  constructor(pen: PenTrack, outline: Outline, pattern: DashPattern, offset: number, pixels: number) {
    this.pen = pen;
    this.outline = outline;
    this.pattern = pattern;
    this.offset = offset;
    this.share = Math.min(Math.max(pixels / AMPLE_PIXELS, LEAST_SHARE), 1);
    this.seek(offset);
  }

  turn(station: Station, smooth: boolean): void {
    if (this.overwhelmed) return;
    // A dash that ends on a corner does not go round it.
    if (this.isDash && this.hasAdvanced && this.remaining <= this.slack) this.nextStretch();
    this.here.copy(station);
    if (this.isDash) this.pen.turn(station, smooth);
    else this.pen.lift();
  }

  advance(station: Station): void {
    const length = station.distance;
    let done = 0;
    while (this.remaining < length - done - this.slack && !this.overwhelmed) {
      const stretch = Math.max(this.remaining, 0);
      done += stretch;
      this.placeCut(station, done / length);
      if (!this.isDash) this.pen.lower(this.cut);
      else if (stretch > 0) this.pen.advance(this.cut.after(stretch));
      this.remaining -= stretch;
      this.nextStretch();
    }
    if (this.overwhelmed) return;
    if (this.isDash) this.pen.advance(station.after(length - done));
    this.remaining -= length - done;
    this.here.copy(station);
    this.hasAdvanced = true;
  }

  skip(length: number): void {
    this.pen.skip(length);
    this.isCut ||= length > this.remaining;
    this.seek(this.pattern.ends[this.index] - this.remaining + (length % this.pattern.period));
    this.hasAdvanced = false;
  }

  end(closed: boolean): void {
    // A dash that is longer than a closed subpath still has two ends.
    this.pen.end(closed && this.isCut);
    this.isCut = false;
    this.seek(this.offset);
    this.hasAdvanced = false;
  }

  private get isDash(): boolean {
    return this.index % 2 === 0;
  }

  /** Lengths that differ by less than this differ by rounding alone. */
  private get slack(): number {
    return this.pattern.period * 1e-12;
  }

  private seek(distance: number): void {
    const { pattern } = this;
    const phase = pattern.phaseAt(distance);
    this.index = pattern.indexAt(phase);
    this.remaining = pattern.ends[this.index] - phase;
  }

  private nextStretch(): void {
    if (this.isDash) this.pen.lift();
    this.isCut = true;
    this.index = (this.index + 1) % this.pattern.lengths.length;
    this.remaining += this.pattern.lengths[this.index];
    const { given, travel } = this.outline;
    this.overwhelmed = Math.max(++this.cuts / MAX_CUTS, given / MAX_COORDINATES, travel / MAX_TRAVEL) > this.share;
  }

  private placeCut(to: Station, share: number): void {
    const { here, cut } = this;
    cut.set(here.x + (to.x - here.x) * share, here.y + (to.y - here.y) * share, to.tx, to.ty);
    if (here.tx === to.tx && here.ty === to.ty) return;
    const tx = here.tx + (to.tx - here.tx) * share;
    const ty = here.ty + (to.ty - here.ty) * share;
    const length = norm(tx, ty);
    cut.set(cut.x, cut.y, tx / length, ty / length);
  }
}
