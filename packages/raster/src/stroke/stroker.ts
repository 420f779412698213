// Turning a flattened path into the outline of its stroke. Two sides grow along the path, half the pen's width to its
// left and right. When the pen lifts, one side, the end cap, the other side reversed and the start cap make one
// contour.
//
// At a corner, the outer side gets the join, and the inner side goes by way of the path's own point. Where the path
// bends more tightly than the pen's radius, the inner side would run backwards, and gets a fold instead (side.ts).
// Overlaps are left for the sweep to resolve.
import type { PenStyle } from '@grafport/graphics';
import type { Outline } from '../outline/outline.js';
import { Station, TOLERANCE, type Track } from '../path/track.js';
import type { View } from '../path/view.js';
import { ArcWriter } from './arc.js';
import { Heading } from './heading.js';
import { Side } from './side.js';

/** A side with more coordinates than this goes on in a new contour, so a long path is held and clipped in parts. */
const LONGEST_RUN = 4096;

/** A track whose pen can leave the paper. It comes down by itself, without a cap, at a `turn`. */
export interface PenTrack extends Track {
  /** Starts a dash. */
  lower(station: Station): void;
  /** Ends a dash, or notes that the subpath starts in a gap. */
  lift(): void;
}

/**
 * Outlines the area that a pen covers. The outline is the sum of pieces that all wind the same way (a ribbon for each
 * step, a wedge for each join, the caps), so the nonzero rule gives their union however they overlap.
 */
export class Stroker implements PenTrack {
  private readonly outline: Outline;
  private readonly forward = new Side();
  private readonly backward = new Side();
  private pen: Pick<PenStyle, 'cap' | 'join' | 'miterLimit'> = { cap: 'butt', join: 'miter', miterLimit: 4 };
  private arcs: ArcWriter | undefined;
  private halfWidth = 0.5;
  /** A turn with a smaller sine than this needs no join. */
  private straightOn = 0.5;

  private readonly here = new Station();
  private readonly heading = new Heading();
  private isDown = false;
  private readonly runStart = new Station();
  /** How the current run began: at the subpath's start, as a dash, or where a stretch was skipped or split. */
  private runKind: 'first' | 'dash' | 'resumed' = 'first';
  /** The subpath's start, if the pen was down there. Only `end` can tell whether it gets a cap or a join. */
  private readonly first = new Station();
  private opening: 'unknown' | 'down' | 'up' = 'unknown';

  /** The length of the step before, if it was straight and nothing has come since; otherwise 0. */
  private straightLength = 0.5;
  /** The side that ends in a mitre's last point, which a straight step makes needless. */
  private mitred: Side | undefined;
  /** The inside of the last join, which a straight step of `shortcutLength` lets go by the corner `shortcutX, Y`. */
  private shortcutSide: Side | undefined;
  private shortcutLength = 0.5;
  private shortcutX = 0.5;
  private shortcutY = 0.5;

  constructor(outline: Outline) {
    this.outline = outline;
  }

  /** Takes up a pen, for paths in the space that `view` looks from. */
  setPen(pen: PenStyle, halfWidth: number, view: View): void {
    this.pen = pen;
    this.halfWidth = this.forward.offset = halfWidth;
    this.backward.offset = -halfWidth;
    this.arcs = new ArcWriter(view, halfWidth);
    this.straightOn = Math.max(Math.min(TOLERANCE / (16 * halfWidth * view.scale), 1e-3), 1e-12);
  }

  turn(station: Station, smooth: boolean): void {
    if (this.isDown) this.join(station, smooth);
    else if (this.opening === 'unknown') {
      this.opening = 'down';
      this.first.copy(station);
      this.startRun(station, 'first');
    } else this.startRun(station, 'resumed');
  }

  advance(station: Station): void {
    const { here } = this;
    const straight = station.tx === here.tx && station.ty === here.ty;
    if (straight) this.tidyJoin(station);
    const sin = here.tx * station.ty - here.ty * station.tx;
    const ahead = (station.x - here.x) * station.tx + (station.y - here.y) * station.ty;
    if (Math.abs(ahead) < this.halfWidth * Math.abs(sin)) {
      const radius = ahead / sin;
      this.heading.lose();
      (radius > 0 ? this.forward : this.backward).fold(here, station, radius);
      (radius > 0 ? this.backward : this.forward).extend(station);
    } else {
      this.forward.extend(station);
      this.backward.extend(station);
    }
    this.heading.turn(sin);
    here.copy(station);
    this.forgetJoin();
    if (straight) this.straightLength = station.distance;
    if (this.forward.points.length > LONGEST_RUN && !this.heading.keepsOn) this.splitRun();
  }

  skip(): void {
    this.endRun(false, false);
  }

  lower(station: Station): void {
    this.startRun(station, 'dash');
  }

  lift(): void {
    this.endRun(true, false);
  }

  end(closed: boolean): void {
    if (this.opening === 'down' && this.isDown && closed) {
      this.join(this.first, false);
      this.endRun(false, false);
    } else {
      const firstRunIsOver = this.opening === 'down' && !(this.isDown && this.runKind === 'first');
      this.endRun(true, true);
      if (firstRunIsOver) {
        this.startRun(this.first, 'dash');
        this.endRun(false, false);
      }
    }
    this.opening = 'unknown';
  }

  private startRun(station: Station, kind: Stroker['runKind']): void {
    this.isDown = true;
    this.runKind = kind;
    this.heading.reset();
    this.runStart.copy(station);
    this.here.copy(station);
    this.forward.extend(station);
    this.backward.extend(station);
    this.forgetJoin();
  }

  private splitRun(): void {
    this.endRun(false, false);
    this.startRun(this.here, 'resumed');
  }

  private endRun(capEnd: boolean, capFirst: boolean): void {
    if (this.opening === 'unknown') this.opening = 'up';
    if (!this.isDown) return;
    this.closeFolds();
    const forward = this.forward.points;
    const backward = this.backward.points;
    if (capEnd) this.addCap(this.here, 1);
    forward.addReversed(backward);
    if (this.runKind === 'dash' || (this.runKind === 'first' && capFirst)) this.addCap(this.runStart, -1);
    this.outline.takeContour(forward, this.heading.keepsOn);
    backward.length = 0;
    this.isDown = false;
  }

  /** Adds the points between the two sides, ahead of the station if `way` is 1 and behind it if -1. */
  private addCap({ x, y, tx, ty }: Station, way: number): void {
    if (this.pen.cap === 'round') this.arcs?.add(this.forward.points, x, y, -ty * way, tx * way, -Math.PI);
    else if (this.pen.cap === 'square') {
      const reach = this.halfWidth * way;
      this.forward.points.add(x + (tx - ty) * reach, y + (ty + tx) * reach);
      this.forward.points.add(x + (tx + ty) * reach, y + (ty - tx) * reach);
    }
  }

  private join(next: Station, smooth: boolean): void {
    const { here } = this;
    const sin = here.tx * next.ty - here.ty * next.tx;
    const cos = here.tx * next.tx + here.ty * next.ty;
    if (cos < 0 || Math.abs(sin) > this.straightOn) {
      const inner = sin >= 0 ? this.forward : this.backward;
      const outer = sin >= 0 ? this.backward : this.forward;
      // The two edges of a side meet at `here` plus this vector times the side's offset.
      const mitreX = -(here.ty + next.ty) / (1 + cos);
      const mitreY = (here.tx + next.tx) / (1 + cos);
      const style = smooth ? 'round' : this.pen.join;
      const before = this.straightLength;
      this.forgetJoin();
      this.closeFolds();
      this.heading.lose();

      if (style === 'round') {
        const way = Math.sign(outer.offset);
        this.arcs?.add(
          outer.points,
          here.x,
          here.y,
          -here.ty * way,
          here.tx * way,
          -way * Math.atan2(Math.abs(sin), cos),
        );
      } else if (style === 'miter' && (1 + cos) * this.pen.miterLimit ** 2 >= 2) {
        if (before > 0) outer.points.drop(1);
        outer.points.add(here.x + mitreX * outer.offset, here.y + mitreY * outer.offset);
        this.mitred = outer;
      }

      // Cutting the inner corner takes away a kite that both ribbons cover, if it fits in the near half of each.
      this.shortcutLength = (2 * this.halfWidth * Math.abs(sin)) / Math.min(1 + cos, 1);
      this.shortcutX = here.x + mitreX * inner.offset;
      this.shortcutY = here.y + mitreY * inner.offset;
      if (cos > -0.999 && before >= this.shortcutLength) this.shortcutSide = inner;

      inner.points.add(here.x, here.y);
      here.set(here.x, here.y, next.tx, next.ty);
      inner.extend(here);
      outer.extend(here);
    } else {
      this.heading.turn(sin);
      here.set(here.x, here.y, next.tx, next.ty);
    }
  }

  /** Before a straight step, removes the points of the last join that make no difference to the area. */
  private tidyJoin({ distance }: Station): void {
    this.mitred?.points.drop(1);
    if (this.shortcutSide && distance >= this.shortcutLength) {
      this.shortcutSide.points.drop(3);
      this.shortcutSide.points.add(this.shortcutX, this.shortcutY);
    }
  }

  private closeFolds(): void {
    this.forward.closeFold();
    this.backward.closeFold();
  }

  private forgetJoin(): void {
    this.straightLength = 0;
    this.mitred = this.shortcutSide = undefined;
  }
}
