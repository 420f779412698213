// The first stage of painting a path: flattening it to stations, which are points with a unit tangent. They go to a
// track, which fills, strokes or dashes them.
//
// A line of ordinary length goes straight to the track. A curve is transformed as homogeneous control points, which is
// exact under perspective too. subdivider.ts then drops its unseen parts, and stepper.ts walks the rest.
import { Loop, type PathSink } from '@grafport/curves';
import { traceGeometry, type Geometry } from '@grafport/graphics';
import { cornersOf } from '@grafport/graphics/internal';
import { IDENTITY, isAffine, norm, type Matrix } from '../outline/matrix.js';
import { FillTrack } from './fill-track.js';
import { hookedEnds, splitHooks } from './hooks.js';
import { Subdivider, type Course } from './subdivider.js';
import { Station } from './track.js';

/** A line longer than this, in pixels, is cut down to the view before the pen's width is lost in its digits. */
const LONGEST_LINE = 1e9;

/** Sends what can be seen of exact paths along a course as short steps. */
export class Flattener implements PathSink {
  private readonly subdivider = new Subdivider();
  private matrix = IDENTITY;
  /** Set by `flatten`, before anything reads it. */
  declare private course: Course;
  /** The course's track, if it is a fill's. */
  private contour: FillTrack | undefined;
  /** Lines shorter than this go to the track as they are. */
  private longestLine = 0.5;
  private readonly station = new Station().set(0, 0, 1, 0);

  // The subpath's first and current points, before the matrix.
  private startX = 0.5;
  private startY = 0.5;
  private x = 0.5;
  private y = 0.5;
  /** What the subpath has so far. A `point` has pieces, but none with any length. */
  private extent: 'nothing' | 'point' | 'path' = 'nothing';

  /** Takes the geometry through `matrix`, and along the course. */
  flatten(geometry: Geometry, matrix: Matrix, course: Course): void {
    const { scale } = course.view;
    this.matrix = matrix;
    this.course = course;
    this.contour = course.track instanceof FillTrack ? course.track : undefined;
    this.longestLine = course.dashed || !isAffine(matrix) ? 0 : scale === Infinity ? Infinity : LONGEST_LINE / scale;
    if (geometry instanceof Loop) for (const curve of geometry.curves) this.trace(curve);
    else this.trace(geometry);
  }

  moveTo(x: number, y: number): void {
    this.endSubpath(false);
    this.startX = this.x = x;
    this.startY = this.y = y;
  }

  lineTo(x: number, y: number): void {
    const m = this.matrix;
    const dx = m[0] * (x - this.x) + m[1] * (y - this.y);
    const dy = m[3] * (x - this.x) + m[4] * (y - this.y);
    const { contour } = this;
    if (contour && this.extent === 'path' && Math.abs(dx) + Math.abs(dy) < this.longestLine && contour.isOnPath) {
      // A fill needs neither the direction nor the length.
      this.x = x;
      this.y = y;
      contour.points.add(m[0] * x + m[1] * y + m[2], m[3] * x + m[4] * y + m[5]);
      return;
    }
    const length = norm(dx, dy);
    if (!(length > 0 && length < this.longestLine)) {
      this.beginCurve(2);
      this.endCurve(x, y, 1);
      return;
    }
    const { track } = this.course;
    this.station.tx = dx / length;
    this.station.ty = dy / length;
    track.turn(this.placeStation(), false);
    this.x = x;
    this.y = y;
    track.advance(this.placeStation().after(length));
    this.extent = 'path';
  }

  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    if (weight === 1) {
      const pullX = (2 * x1) / 3;
      const pullY = (2 * y1) / 3;
      if (this.straightenHooks(pullX + this.x / 3, pullY + this.y / 3, pullX + x / 3, pullY + y / 3, x, y)) return;
    }
    this.beginCurve(3);
    this.setControl(1, x1, y1, weight);
    this.endCurve(x, y, 1);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (this.straightenHooks(x1, y1, x2, y2, x, y)) return;
    this.beginCurve(4);
    this.setControl(1, x1, y1, 1);
    this.setControl(2, x2, y2, 1);
    this.endCurve(x, y, 1);
  }

  bezierTo(controls: Float64Array, order: number): void {
    const last = 3 * order - 3;
    this.beginCurve(order);
    for (let i = 3; i < last; i += 3)
      this.setControl(i / 3, controls[i], controls[i + 1], controls[i + 2] / controls[2]);
    this.endCurve(controls[last], controls[last + 1], controls[last + 2] / controls[2]);
  }

  closePath(): void {
    if (this.x !== this.startX || this.y !== this.startY || this.extent === 'nothing') {
      this.lineTo(this.startX, this.startY);
    }
    this.endSubpath(true);
  }

  private trace(geometry: Geometry): void {
    const corners = this.contour && this.longestLine > 0 ? cornersOf(geometry) : undefined;
    if (corners && this.contour?.addPolygon(corners, this.matrix, this.longestLine / 2)) return;
    traceGeometry(geometry, this);
    this.endSubpath(false);
  }

  /** Draws the hooked ends of a stroked cubic as straight lines. Returns false, having drawn nothing, if it has none. */
  private straightenHooks(x1: number, y1: number, x2: number, y2: number, x: number, y: number): boolean {
    if (this.course.halfWidth === 0 || !isAffine(this.matrix)) return false;
    this.beginCurve(4);
    this.setControl(1, x1, y1, 1);
    this.setControl(2, x2, y2, 1);
    this.setControl(3, x, y, 1);
    const ends = hookedEnds(this.subdivider.curve.controls, this.course.halfWidth);
    if (ends === 'none') return false;
    const xs = splitHooks(this.x, x1, x2, x, ends);
    const ys = splitHooks(this.y, y1, y2, y, ends);
    if (ends !== 'end') this.lineTo(xs[0], ys[0]);
    this.beginCurve(4);
    this.setControl(1, xs[1], ys[1], 1);
    this.setControl(2, xs[2], ys[2], 1);
    this.endCurve(xs[3], ys[3], 1);
    if (ends !== 'start') this.lineTo(x, y);
    return true;
  }

  private placeStation(): Station {
    const { matrix: m, station, x, y } = this;
    station.x = m[0] * x + m[1] * y + m[2];
    station.y = m[3] * x + m[4] * y + m[5];
    return station;
  }

  private beginCurve(order: number): void {
    this.subdivider.curve.setOrder(order);
    this.setControl(0, this.x, this.y, 1);
  }

  private setControl(index: number, x: number, y: number, weight: number): void {
    const m = this.matrix;
    const { controls } = this.subdivider.curve;
    controls[3 * index] = (m[0] * x + m[1] * y + m[2]) * weight;
    controls[3 * index + 1] = (m[3] * x + m[4] * y + m[5]) * weight;
    controls[3 * index + 2] = (m[6] * x + m[7] * y + m[8]) * weight;
  }

  private endCurve(x: number, y: number, weight: number): void {
    this.setControl(this.subdivider.curve.order - 1, x, y, weight);
    this.x = x;
    this.y = y;
    if (this.subdivider.flatten(this.course)) this.extent = 'path';
    else if (this.extent === 'nothing') this.extent = 'point';
  }

  private endSubpath(closed: boolean): void {
    const { track } = this.course;
    // A subpath without length still gets its caps, which face along the x axis.
    if (this.extent === 'point') track.turn(this.subdivider.curve.start, false);
    if (this.extent !== 'nothing') track.end(closed && this.extent === 'path');
    this.extent = 'nothing';
  }
}
