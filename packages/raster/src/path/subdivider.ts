// Cutting a Bézier down to the pieces that are worth flattening, so that the work follows what is in view at any zoom.
//   - A piece that is out of sight is skipped. A dashed stroke still needs its length.
//   - A piece that is tame, and not much larger than the view, goes to the stepper. Tame means that it turns little.
//   - A piece that is still not tame when it is too small to see is a cusp, and the pen turns on the spot.
//   - Any other piece is halved.
import { Bezier } from './bezier.js';
import { Stepper } from './stepper.js';
import { TOLERANCE, type Track } from './track.js';
import type { View } from './view.js';

/** How often one curve is halved to home in on the view. Enough to span the range of a double at two places. */
const MAX_CLIPPING_SPLITS = 2048;
/** How often it is halved for any reason. */
const MAX_SPLITS = 3072;
/** A piece is flattened no more finely than this share of its size. */
const FINEST = 1e-6;
/** A fill has one edge for a stroke's two, and can afford a finer one. */
const FILL_TOLERANCE = 0.03;

/** Where a flattened path goes, and what will be drawn along it. */
export interface Course {
  readonly track: Track;
  readonly view: View;
  /** Half the pen's width; 0 for a fill. */
  readonly halfWidth: number;
  /** Whether the track needs the lengths of what is skipped, and may put caps anywhere. */
  readonly dashed: boolean;
}

/** Halves a curve until each piece is out of sight, or else tame and not much larger than the view. */
export class Subdivider {
  /** The curve for `flatten`, which uses it up. */
  readonly curve = new Bezier();
  private readonly halves: Bezier[] = [this.curve];
  private readonly stepper = new Stepper();
  private splits = 0;
  private started = false;

  /** Sends the curve along the course. Returns false if it is a mere point, of which the track hears nothing. */
  flatten(course: Course): boolean {
    this.splits = 0;
    this.started = false;
    this.visit(course, 0);
    return this.started;
  }

  private visit(course: Course, depth: number): void {
    const piece = this.halves[depth];
    while (!this.settle(course, piece)) {
      this.splits++;
      piece.splitOff((this.halves[depth + 1] ??= new Bezier()));
      this.visit(course, depth + 1);
    }
  }

  /** Draws or skips the piece, or returns false if it must be halved first. */
  private settle(course: Course, piece: Bezier): boolean {
    const { track, view, halfWidth, dashed } = course;
    const maySplit = this.splits < MAX_SPLITS;
    // A square cap's corner reaches farthest. Joins can reach farther, but the ends of a skipped piece keep theirs.
    const hidden = view.hides(piece, halfWidth * Math.SQRT2);
    const inFront = piece.countInFront();
    if (inFront < piece.order) {
      if (inFront > 0 && !hidden && maySplit) return false;
      track.skip(0);
      return (this.started = true);
    }
    piece.survey();
    if (piece.size === 0) return true;
    if (hidden && !dashed) return this.skip(course, piece);

    const scale = view.scaleAlong(piece);
    if (!piece.tame) {
      const isSpeck = this.splits >= 16 && piece.size * scale < TOLERANCE / 8;
      return (isSpeck || !maySplit) && this.cutAcross(track, piece);
    }
    const sway = halfWidth * piece.spread;
    if (hidden || (halfWidth > view.radius && view.hidesStrip(piece, dashed ? sway + halfWidth : sway))) {
      return this.skip(course, piece);
    }
    if (this.splits < MAX_CLIPPING_SPLITS && view.isDwarfedBy(piece.size + sway, scale)) return false;
    this.enter(track, piece);
    const tolerance = (halfWidth > 0 ? TOLERANCE : FILL_TOLERANCE) / scale;
    this.stepper.walk(piece, track, halfWidth, Math.max(tolerance, (piece.size + sway) * FINEST));
    return true;
  }

  private enter(track: Track, piece: Bezier): void {
    track.turn(piece.start, this.started);
    this.started = true;
  }

  private skip({ track, dashed }: Course, piece: Bezier): true {
    this.enter(track, piece);
    track.skip(dashed ? this.stepper.lengthOf(piece) : 0);
    track.turn(piece.end, true);
    return true;
  }

  /** Passes a cusp, or a bend too small to see, by turning on the spot. */
  private cutAcross(track: Track, piece: Bezier): true {
    this.enter(track, piece);
    track.turn(piece.start.set(piece.start.x, piece.start.y, piece.end.tx, piece.end.ty), true);
    track.advance(piece.end.after(piece.chord));
    return true;
  }
}
