// Connecting the stages that turn a geometry into polygons. A fill goes from the flattener straight to the outline. A
// stroke goes through the dasher, if it has dashes, and then the stroker.
//
// A stroke is built in the space where its pen is round: the geometry's for a pen that scales, the world's for one that
// does not, and the pixels' for a hairline. Dashes too fine or too many to draw become a solid stroke of their mean
// tone.
import { type Geometry, type PenStyle } from '@grafport/graphics';
import { IDENTITY } from './outline/matrix.js';
import { Outline } from './outline/outline.js';
import type { Pane } from './pane.js';
import { FillTrack } from './path/fill-track.js';
import { Flattener } from './path/flattener.js';
import type { View } from './path/view.js';
import { DashPattern } from './stroke/dash-pattern.js';
import { Dasher } from './stroke/dasher.js';
import { Projector } from './stroke/projector.js';
import { Stroker } from './stroke/stroker.js';

/** Dashes closer together than this, in pixels, cannot be told from their mean tone. */
const FINEST_DASHES = 1 / 8;

/** Turns the fill or the stroke of any geometry into an outline on a pane. It is the general outliner. */
export class Outliner {
  readonly outline = new Outline();
  private readonly flattener = new Flattener();
  private readonly fillTrack = new FillTrack(this.outline);
  private readonly stroker = new Stroker(this.outline);
  private pattern = new DashPattern([]);

  /** Outlines the inside. */
  fill(geometry: Geometry, pane: Pane): void {
    // Under perspective a contour must stay whole behind the horizon, so it is projected only once it is flat.
    const view = pane.hasPerspective ? pane.geometryView : pane.pixelView;
    this.outline.reset(view.toPixels, pane.scissor);
    const course = { track: this.fillTrack, view, halfWidth: 0, dashed: false };
    this.flattener.flatten(geometry, pane.hasPerspective ? IDENTITY : pane.geometryToPixels, course);
  }

  /** Outlines the stroke. Returns the share of the ink to paint it with: below 1 if it stands in for dashes. */
  stroke(geometry: Geometry, pen: PenStyle, pane: Pane): number {
    if (pen.dash.length === 0) return this.strokeSolid(geometry, pen, pane, 1);
    if (this.pattern.lengths !== pen.dash) this.pattern = new DashPattern(pen.dash);
    const { pattern } = this;
    if (!(pattern.period > 0 && pattern.period < Infinity)) return this.strokeSolid(geometry, pen, pane, 1);

    const view = pen.scales ? pane.geometryView : pane.worldView;
    if (pattern.spacing * view.scale >= FINEST_DASHES && this.strokeDashed(geometry, pen, pane, view)) return 1;
    const width = pen.width === 'hairline' ? 1 / view.scale : pane.widthOf(pen);
    return this.strokeSolid(geometry, pen, pane, pattern.tone(pen.cap, width));
  }

  private strokeSolid(geometry: Geometry, pen: PenStyle, pane: Pane, tone: number): number {
    const view = this.takePen(pen, pane);
    const matrix = pen.width === 'hairline' ? pane.geometryToPixels : pen.scales ? IDENTITY : pane.geometryToWorld;
    const halfWidth = pane.widthOf(pen) / 2;
    if (halfWidth > 0)
      this.flattener.flatten(geometry, matrix, { track: this.stroker, view, halfWidth, dashed: false });
    return tone;
  }

  /** Returns false if there are too many dashes. `view` looks from the space in which they are measured. */
  private strokeDashed(geometry: Geometry, pen: PenStyle, pane: Pane, view: View): boolean {
    this.takePen(pen, pane);
    const hairline = pen.width === 'hairline';
    const halfWidth = hairline ? 0 : pane.widthOf(pen) / 2;
    if (!hairline && halfWidth === 0) return true;
    const penTrack = hairline ? new Projector(this.stroker, view.toPixels) : this.stroker;
    const track = new Dasher(penTrack, this.outline, this.pattern, pen.dashOffset, pane.width * pane.height);
    this.flattener.flatten(geometry, pen.scales ? IDENTITY : pane.geometryToWorld, {
      track,
      view,
      halfWidth,
      dashed: true,
    });
    return !track.overwhelmed;
  }

  /** Starts an outline in the space in which the pen is round, and returns the view from there. */
  private takePen(pen: PenStyle, pane: Pane): View {
    const view = pen.width === 'hairline' ? pane.pixelView : pen.scales ? pane.geometryView : pane.worldView;
    this.outline.reset(view.toPixels, pane.scissor);
    this.stroker.setPen(pen, pane.widthOf(pen) / 2, view);
    return view;
  }
}
