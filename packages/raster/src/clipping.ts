// Measuring clips, so that most of them need no mask. Every clip narrows the scissor, the box of whole pixels outside
// which nothing is painted. A clip that proves to be an upright rectangle then affects only the pixels that its sides
// cut. The rasterizer paints any other clip as a mask.
import { traceGeometry, type Geometry } from '@grafport/graphics';
import type { Matrix } from './outline/matrix.js';
import type { Outline } from './outline/outline.js';
import type { Pane } from './pane.js';
import { Hull } from './path/hull.js';
import { NO_BOX, uniteBoxes, type Box } from './pixels/box.js';
import { borrowWorkspace, returnWorkspace } from './workspace.js';

/** The union of the filled areas of its parts. */
export type Clip = readonly ClipPart[];

/** A filled area, as far as it lies within all of some clips. */
export interface ClipPart {
  readonly geometry: Geometry;
  readonly toWorld: Matrix;
  readonly within: readonly Clip[];
}

interface Measure {
  readonly bounds: Box;
  readonly isRectangle: boolean;
}

/** A path with more points than this is not worth testing for being a rectangle. */
const MOST_CORNERS = 12;
/** The sides of a clip are taken to this fraction of a pixel, so that rounding does not move one off a pixel's edge. */
const GRID = 1024;

const snap = (pixels: number) => Math.round(pixels * GRID) / GRID;

/** Clips with the same intersection, in which a part that stands alone lies within nothing more. */
export function separate(clips: readonly Clip[]): Clip[] {
  const all = [...clips];
  for (let i = 0; i < all.length; i++) {
    if (all[i].length !== 1) continue;
    const [part] = all[i];
    for (const clip of part.within) all.push(clip);
    all[i] = [{ ...part, within: [] }];
  }
  return all;
}

/** Bounds with fractional sides that hold what a clip lets show within the scissor, and whether it fills them. */
export function measureClip(clip: Clip, pane: Pane): Measure {
  const parts = clip.map((part) => measurePart(part, pane));
  if (parts.length === 1) return parts[0];
  return { bounds: parts.reduce((all, { bounds }) => uniteBoxes(all, bounds), NO_BOX), isRectangle: false };
}

function measurePart({ geometry, toWorld }: ClipPart, pane: Pane): Measure {
  pane.place(toWorld);
  if (!pane.hasPerspective) {
    const hull = new Hull(pane.geometryToPixels);
    traceGeometry(geometry, hull);
    if (hull.isCurved || hull.points > MOST_CORNERS) return { bounds: hull, isRectangle: false };
  }
  const workspace = borrowWorkspace();
  const { outliner } = workspace;
  outliner.fill(geometry, pane);
  const bounds = boundsOfOutline(outliner.outline);
  const isRectangle = fillsBounds(outliner.outline, bounds);
  returnWorkspace(workspace);
  return { bounds, isRectangle };
}

function boundsOfOutline({ points: { coordinates, length } }: Outline): Box {
  if (length === 0) return NO_BOX;
  let left = Infinity;
  let top = Infinity;
  let right = 0;
  let bottom = 0;
  for (let i = 0; i < length; i += 2) {
    left = Math.min(left, coordinates[i]);
    right = Math.max(right, coordinates[i]);
    top = Math.min(top, coordinates[i + 1]);
    bottom = Math.max(bottom, coordinates[i + 1]);
  }
  return { left: snap(left), top: snap(top), right: snap(right), bottom: snap(bottom) };
}

/** Whether an outline runs once around its bounds, and nowhere else. */
function fillsBounds({ points: { coordinates, length }, contourEnds }: Outline, bounds: Box): boolean {
  if (contourEnds.length !== 1) return false;
  const { left, top, right, bottom } = bounds;
  let descent = 0;
  for (let from = length - 2, to = 0; to < length; from = to, to += 2) {
    const x = snap(coordinates[to]);
    const y = snap(coordinates[to + 1]);
    const drop = y - snap(coordinates[from + 1]);
    const isOnSide = x === snap(coordinates[from]) && (x === left || x === right);
    if (!isOnSide && !(drop === 0 && (y === top || y === bottom))) return false;
    if (x === left) descent += drop;
  }
  return Math.abs(descent) === bottom - top;
}
