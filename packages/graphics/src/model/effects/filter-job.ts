// A filter runs on a grid of pixels along its own axes, as fine as the device's. If the group is upright or turned by
// right angles, that grid is the device's own. Only what can affect the view is drawn on it, and it is made coarser if
// even that would be far larger than the view.
import type { Limits } from '@grafport/core';
import type { FilterPlan } from '@grafport/filters/internal';
import { Transform } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import type { Sides } from '../../hit/extent.js';
import { extentUnder, inverseOf } from './projective.js';
import type { PlacedFilter } from '../port.js';
import { filterCode } from './filter-code.js';

/** A filter, ready to run on its grid. */
export interface FilterJob {
  /** Its boxes are pixels of the grid. */
  readonly plan: FilterPlan;
  /** From the filter's coordinates. */
  readonly toGrid: Transform;
  readonly worldToGrid: Transform;
  readonly gridToDevice: Transform;
}

/** A picture on the grid may have this many pixels, or `VIEWS` times as many as the finished picture. */
const MOST_PIXELS = 2 ** 22;
const VIEWS = 3;
/** Up to this many pixels, filtering them all is quicker than measuring the group. */
const FEW_PIXELS = 2 ** 12;
/** In pixels: room for hairlines, and for pens that a port widens. */
const PEN_ROOM = 4;
/** In pixels: rounding errors do not move a side past the edge of a pixel. */
const SLACK = 1e-6;
/** In pixels. Nothing beyond this is wanted, even at a horizon. */
const FAR = 2 ** 28;
const MOST_TRIES = 12;

const areaOf = ({ left, top, right, bottom }: Sides) => (right - left) * (bottom - top);

/**
 * Undefined if the filter draws nothing within `view`, which is in the device's pixels.
 *
 * @param picture - The finished picture, of which the device may be the grid of another filter.
 */
export function filterJobOf(
  placed: PlacedFilter,
  worldToDevice: Transform,
  view: Sides,
  picture: { readonly width: number; readonly height: number },
  limits?: Limits,
): FilterJob | undefined {
  const { primitives, region } = placed.filter;
  const toDevice = worldToDevice.multiply(placed.transform);
  const [fromDevice, fromWorld] = [inverseOf(toDevice), inverseOf(placed.transform)];
  if (!fromDevice || !fromWorld || region.isEmpty() || !(areaOf(view) > 0)) return undefined;
  const visible = extentUnder(fromDevice, view).limitTo(region);
  if (visible.isEmpty) return undefined;

  let [across, down] = scaleAt(toDevice, visible);
  if (!(across > 0 && down > 0 && Number.isFinite(across + down))) return undefined;
  const content = areaOf(region) * across * down > FEW_PIXELS ? placed.contentBounds?.() : undefined;
  // A corner of the grid's pixels lies on one of the device's.
  const { x, y } = toDevice.isAffine() ? fromDevice.transformPoint([view.left, view.top]) : { x: 0, y: 0 };
  const most = Math.max(MOST_PIXELS, VIEWS * picture.width * picture.height);
  const Plan = filterCode();
  for (let tries = 1; ; tries++) {
    const toGrid = Transform.fromAffine([across, 0, 0, down, -x * across, -y * down]);
    const worldToGrid = toGrid.multiply(fromWorld);
    const wanted = pixelsOf(extentUnder(toGrid, visible), 0);
    const sourceBounds = content && pixelsOf(extentUnder(worldToGrid, content), PEN_ROOM);
    const plan = new Plan(primitives, { region, transform: toGrid, wanted, sourceBounds, limits });
    if (!(areaOf(plan.resultBox) > 0)) return undefined;
    const largest = Math.max(...[plan.resultBox, plan.sourceBox, ...plan.imageBoxes.values()].map(areaOf));
    if (largest <= most || tries === MOST_TRIES) {
      plan.checkLimits();
      const gridToDevice = toDevice.multiply(Transform.fromAffine([1 / across, 0, 0, 1 / down, x, y]));
      return { plan, toGrid, worldToGrid, gridToDevice };
    }
    const coarsening = 0.95 * Math.sqrt(most / largest);
    across *= coarsening;
    down *= coarsening;
  }
}

function pixelsOf({ left, top, right, bottom }: Sides, margin: number): Sides {
  const near = (side: number) => Math.max(-FAR, Math.min(FAR, side)) | 0;
  return {
    left: near(Math.floor(left + SLACK) - margin),
    top: near(Math.floor(top + SLACK) - margin),
    right: near(Math.ceil(right - SLACK) + margin),
    bottom: near(Math.ceil(bottom - SLACK) + margin),
  };
}

/** How many pixels a unit along each axis takes up, in the middle of an area. */
function scaleAt(transform: Transform, { left, top, right, bottom }: Sides): number[] {
  const m = matrixOf(transform);
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const w = m[6] * x + m[7] * y + m[8];
  const [u, v] = [(m[0] * x + m[1] * y + m[2]) / w, (m[3] * x + m[4] * y + m[5]) / w];
  return [0, 1].map((axis) => Math.hypot(m[axis] - u * m[6 + axis], m[3 + axis] - v * m[6 + axis]) / Math.abs(w));
}
