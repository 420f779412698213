import type { Curve } from '@grafport/curves';
import { crossingsOfRay } from './bezier/controls.js';
import { Piece } from './bezier/piece.js';
import { operandOf, type Area } from './contours.js';
import { ANY, overlay } from './overlay/overlay.js';
import { RayCaster } from './ray-caster.js';
import { Workspace, type AreaOptions } from './workspace.js';

/** One piece of an area, as it would fall out of the sheet. */
export interface AreaPart {
  /** It runs from +x towards +y. */
  outline: Curve;
  /** They run against the outline. An island in a hole is a part of its own. */
  holes: Curve[];
}

/**
 * The separate pieces of an area, each with its holes. Outlines that cross are resolved by the area's fill rule first.
 *
 * ```ts
 * for (const { outline, holes } of partsOf(new Loop(closedCurves))) console.log(outline.arcLength(), holes.length);
 * ```
 */
export function partsOf(area: Area, options: AreaOptions = {}): AreaPart[] {
  const operand = operandOf('area', area);
  const workspace = new Workspace(operand.contours, options);
  const rings = overlay([operand], ANY, workspace);
  const outlines = rings.filter((ring) => ring.area > 0);
  const parts = outlines.map((ring): AreaPart => ({ outline: workspace.curveOfRing(ring), holes: [] }));
  if (outlines.length === rings.length) return parts;

  const caster = new RayCaster(
    outlines.map(({ spans }) => spans.map((span) => new Piece(span, 0, 1))),
    0,
  );
  const windings = new Int32Array(outlines.length);
  for (const hole of rings.filter((ring) => ring.area < 0)) {
    const { x, y } = hole;
    const met: number[] = [];
    caster.cast(x, y, -1, (outline, span) => {
      if (met.at(-1) !== outline) met.push(outline);
      windings[outline] += crossingsOfRay(outlines[outline].spans[span], x, y);
    });
    let owner = -1;
    for (const outline of met) {
      if (windings[outline] !== 0 && (owner < 0 || outlines[outline].area < outlines[owner].area)) owner = outline;
      windings[outline] = 0;
    }
    // Only a hole in a sliver has no owner, and goes with it.
    parts[owner]?.holes.push(workspace.curveOfRing(hole));
  }
  return parts;
}
