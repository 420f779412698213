import { Polyline3, type Point3 } from '@grafport/geometry-3d';
import { Group } from '@grafport/graphics';
import { readObjectAxes, WORLD } from '../entities/object-axes.js';
import { readPoint, readPoints } from '../entities/points.js';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotation } from './annotation.js';
import { Arrowhead } from './arrowheads.js';
import type { Catalog } from './catalog.js';
import type { DimensionStyle } from './dimensions/style.js';
import { distinct, drawLeaderLine } from './leader-line.js';

// Group 73.
const WITH_TEXT = 0;
const WITH_NOTHING = 3;

/** A LEADER with its arrowhead, its hook and the line under its text. The text is an entity of its own. */
export const leader: Annotation = {
  plan(record, catalog, needs) {
    readArrow(record, catalog.dimensionStyle(), catalog)?.plan(needs);
  },

  draw(record, catalog, context) {
    const style = catalog.dimensionStyle();
    const path = distinct(new Polyline3(Float64Array.from(readPoints(record, 10))).points());
    if (path.length < 2) throw new EntityFault('it has fewer than two vertices');
    const [before, end] = path.slice(-2);
    const lastLeg = end.subtract(before).normalize();
    const onward = readDirectionToText(record, lastLeg);

    const landing = [end];
    if (record.integer(75) === 1 && record.integer(73, WITH_NOTHING) !== WITH_NOTHING) {
      // Some programs store the hook's start as a vertex, and others leave it to the reader.
      const isStored = lastLeg.dot(onward) > 1 - 1e-6;
      if (!isStored) path[path.length - 1] = end.subtract(onward.multiply(style.size('ASZ')));
      else if (path.length > 2) path.pop();
      landing.unshift(path[path.length - 1]);
    }
    const textWidth = record.integer(73, WITH_NOTHING) === WITH_TEXT ? record.number(41, 0) : 0;
    if (style.isOn('TAD') && textWidth > 0) landing.push(end.add(onward.multiply(textWidth + style.size('GAP'))));

    const common = { look: { ...style.look('LTYPE'), linetype: undefined }, normal: readObjectAxes(record).z };
    const arrow = readArrow(record, style, catalog);
    const endTangent = landing.length > 1 ? onward : undefined;
    const lines =
      record.integer(72) === 1
        ? [
            { ...common, path, arrow, isSmooth: true, endTangent },
            { ...common, path: landing },
          ]
        : [{ ...common, path: [...path, ...landing], arrow }];
    const parts = lines.flatMap((line) => drawLeaderLine(line, record, context));
    return new Group(parts, { layer: context.layer });
  },
};

function readArrow(record: RecordCursor, style: DimensionStyle, catalog: Catalog): Arrowhead | undefined {
  return record.integer(71, 1) === 0 ? undefined : new Arrowhead(style.arrow('LDRBLK'), style.size('ASZ'), catalog);
}

/** Group 211 is the text's direction, and group 74 is 1 where the text lies the other way. */
function readDirectionToText(record: RecordCursor, lastLeg: Point3): Point3 {
  const stated = readPoint(record, 211, WORLD.x);
  const level = stated.length() > 0 ? stated.normalize() : WORLD.x;
  const along = lastLeg.dot(level);
  const isBackwards = record.has(74) && Math.abs(along) < 1 - 1e-6 ? record.integer(74) === 1 : along < 0;
  return isBackwards ? level.negate() : level;
}
