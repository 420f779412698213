import type { Rect } from '@grafport/geometry-2d';
import { Group, type Graphic } from '@grafport/graphics';
import type { Cascade } from '../css/cascade.js';
import { INHERIT } from '../css/style.js';
import type { Instance } from '../scene.js';

/** Content with more items is clipped without asking whether it fits. */
const MOST_MEASURED = 1000;

/** Content that was drawn up to the edge may pass it by this share of the size, through rounding. */
const ROUNDING = 1e-9;

/** The graphic, with a clip unless it fits. */
export function keptWithin(area: Rect, graphic: Graphic): Graphic {
  const group = new Group([graphic]);
  const fits =
    group.itemCount <= MOST_MEASURED && area.inset(area.size.multiply(-ROUNDING)).contains(group.looseFitBounds());
  return fits ? graphic : new Group([graphic], { clip: area });
}

/** Whether a viewport or marker shows what lies outside it. */
export function overflows({ element, style }: Instance, cascade: Cascade): boolean {
  // Only viewports hide it by default, so one that inherits the default shows it.
  const { parent } = element;
  const inherits = cascade.specifiedOf(element).get('overflow') === INHERIT;
  if (inherits && parent && !cascade.specifiedOf(parent).has('overflow')) return true;
  return style.values.overflow === 'visible' || style.values.overflow === 'auto';
}
