import type { Work } from '@grafport/core';
import type { Drawing } from '../model/drawing.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import type { Place } from '../model/tree/place.js';
import { walkGraphics } from '../model/tree/walk.js';

/** This many graphics are visited between two yields. */
const BATCH = 64;

/** Visits what `walkGraphics` gives, as work. */
export function* visitGraphics(
  drawing: Drawing,
  visit: (graphic: Graphic, place: Place) => void,
  skip?: (group: Group) => boolean,
): Work {
  let passed = 0;
  const isSkipped = (group: Group) => {
    if (!skip?.(group)) return false;
    passed += group.itemCount;
    return true;
  };
  const walk = walkGraphics(drawing, { skip: isSkipped });
  function visitBatch(): boolean {
    for (let count = 0; count < BATCH; count++) {
      const { done, value } = walk.next();
      if (done) return false;
      if (!(value[0] instanceof Group)) passed++;
      visit(value[0], value[1]);
    }
    return true;
  }
  while (visitBatch()) yield Math.min(passed / drawing.root.itemCount, 1);
}
