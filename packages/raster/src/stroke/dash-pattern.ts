import type { LineCap } from '@grafport/graphics';

/** The lengths of a pen's dashes and gaps in turn, laid end to end. */
export class DashPattern {
  readonly lengths: readonly number[];
  readonly period: number;
  /** Where each dash or gap ends. */
  readonly ends: number[] = [];

  constructor(lengths: readonly number[]) {
    let period = 0;
    for (const length of lengths) this.ends.push((period += length));
    this.lengths = lengths;
    this.period = period;
  }

  /** The mean distance from one dash to the next. */
  get spacing(): number {
    return (2 * this.period) / this.lengths.length;
  }

  /** Where a distance along the path, which may be negative, lies within the period. */
  phaseAt(distance: number): number {
    const { period } = this;
    return (distance % period) + (distance % period < 0 ? period : 0) || 0;
  }

  /** The dash or gap at `phase`, from 0 up to the period. A dash of no length counts if it lies just there. */
  indexAt(phase: number): number {
    if (phase === 0) return 0;
    let low = 0;
    for (let high = this.ends.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.ends[middle] > phase || (this.ends[middle] === phase && this.lengths[middle] === 0)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The share of a solid line's ink that the dashes leave, with their caps. */
  tone(cap: LineCap, width: number): number {
    let blank = 0;
    for (let i = 1; i < this.lengths.length; i += 2)
      blank += this.lengths[i] - cappedLength(this.lengths[i], cap, width);
    return 1 - blank / this.period;
  }
}

/** How much of a gap the caps on either side cover, on average across the pen. */
function cappedLength(gap: number, cap: LineCap, width: number): number {
  if (cap === 'butt' || !(width > 0)) return 0;
  if (cap === 'square') return Math.min(gap, width);
  const share = Math.min(gap / width, 1);
  return (width / 2) * (share * Math.sqrt(1 - share * share) + Math.asin(share));
}
