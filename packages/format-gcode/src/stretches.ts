// Tool paths as lines and circular arcs in the machine's coordinates. An arc is kept as its end and its sweep, never its
// centre, so that it stays an arc of one radius when its ends are rounded.
import type { Curve, PathSink } from '@grafport/curves';
import type { ToolPath } from '@grafport/cutting';
import type { Transform } from '@grafport/geometry-2d';
import { RESOLUTION } from './option-values.js';

/** An unbroken run of moves. */
export interface Stretch {
  readonly x: number;
  readonly y: number;
  /** Of each move: x, y, and the sweep in radians, which is 0 for a line. A point has none. */
  readonly moves: number[];
  readonly isTab: boolean;
}

/** In mm: how near arcs keep to a curve that no step has turned into arcs. */
const FIT_TOLERANCE = 0.005;

/** In mm: what still counts as a circle, or as the same centre. */
const SAME = 1e-4;

/** Past half a turn, the ends of an arc no longer fix its centre well. */
const MOST_SWEEP = Math.PI + 1e-9;

export class StretchTracer implements PathSink {
  readonly #scaleX: number;
  readonly #scaleY: number;
  readonly #shiftX: number;
  readonly #shiftY: number;
  #stretches: Stretch[] = [];
  #moves: number[] = [];
  #isTab = false;
  #needsFitting = false;
  #x = 0;
  #y = 0;
  /** Of the last move, if that is an arc. */
  #centreX = NaN;
  #centreY = NaN;

  /** @param toMachine - It may scale, mirror and shift. */
  constructor(toMachine: Transform) {
    [this.#scaleX, , , this.#scaleY, this.#shiftX, this.#shiftY] = toMachine.toAffine();
  }

  stretchesOf({ sections }: ToolPath): Stretch[] {
    this.#stretches = [];
    for (const { curve, isTab } of sections) {
      this.#isTab = isTab;
      this.#trace(curve);
    }
    return this.#stretches;
  }

  #trace(curve: Curve): void {
    const before = this.#stretches.length;
    this.#needsFitting = false;
    curve.trace(this);
    if (!this.#needsFitting) return;
    this.#stretches.length = before;
    curve.toArcs(FIT_TOLERANCE / this.#scaleX).trace(this);
  }

  moveTo(x: number, y: number): void {
    this.#x = x * this.#scaleX + this.#shiftX;
    this.#y = y * this.#scaleY + this.#shiftY;
    this.#centreX = NaN;
    this.#stretches.push({ x: this.#x, y: this.#y, moves: (this.#moves = []), isTab: this.#isTab });
  }

  lineTo(x: number, y: number): void {
    this.#x = x * this.#scaleX + this.#shiftX;
    this.#y = y * this.#scaleY + this.#shiftY;
    this.#centreX = NaN;
    this.#moves.push(this.#x, this.#y, 0);
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    const toX = x * this.#scaleX + this.#shiftX;
    const toY = y * this.#scaleY + this.#shiftY;
    const dx = toX - this.#x;
    const dy = toY - this.#y;
    const chord = Math.sqrt(dx * dx + dy * dy);
    // The middle control point, as seen from the middle of the chord: along it, and to its right.
    const offX = x1 * this.#scaleX + this.#shiftX - this.#x - dx / 2;
    const offY = y1 * this.#scaleY + this.#shiftY - this.#y - dy / 2;
    const along = (offX * dx + offY * dy) / chord;
    const across = (offX * dy - offY * dx) / chord;
    const cosine = chord / Math.sqrt(chord * chord + 4 * across * across);
    const isCircular = Math.abs(along) < SAME && Math.abs((weight - cosine) * across) < SAME;
    if (!isCircular) this.#needsFitting = true;
    if (!across) return this.lineTo(x, y);

    const sweep = 2 * Math.atan2(2 * across, chord);
    const lean = chord / 4 / across;
    const centreX = this.#x + dx / 2 - dy * lean;
    const centreY = this.#y + dy / 2 + dx * lean;
    const moves = this.#moves;
    const last = moves.length - 1;
    const continues = Math.abs(centreX - this.#centreX) + Math.abs(centreY - this.#centreY) < SAME;
    if (continues && sweep * moves[last] > 0 && Math.abs(sweep + moves[last]) <= MOST_SWEEP) {
      moves[last - 2] = toX;
      moves[last - 1] = toY;
      moves[last] += sweep;
    } else {
      moves.push(toX, toY, sweep);
      this.#centreX = centreX;
      this.#centreY = centreY;
    }
    this.#x = toX;
    this.#y = toY;
  }

  cubicTo(): void {
    this.#needsFitting = true;
  }

  bezierTo(): void {
    this.#needsFitting = true;
  }

  /** A curve is closed only where its ends meet. */
  closePath(): void {}
}

/** Whether it stays within the rounding of its start. */
export function isPoint({ x, y, moves }: Stretch): boolean {
  for (let at = 0; at < moves.length; at += 3) {
    if (Math.abs(moves[at] - x) >= RESOLUTION || Math.abs(moves[at + 1] - y) >= RESOLUTION) return false;
  }
  return true;
}
