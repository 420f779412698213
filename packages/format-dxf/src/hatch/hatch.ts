import type { Work } from '@grafport/core';
import { Loop } from '@grafport/curves';
import { Bundle, Group, Shape, type Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { onObjectPlane, readObjectAxes } from '../entities/object-axes.js';
import { strokesInPlane } from '../entities/strokes.js';
import { EntityFault } from '../fault.js';
import { paintOf, trueColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import { readBoundary } from './boundary.js';
import { readGradient } from './gradient.js';
import { heededOutlines } from './islands.js';
import { readPattern } from './pattern.js';
import { TagRun } from './tag-run.js';

/** The opacity of the fill that stands in for a pattern, so that what lies under it still shows. */
export const TINT = 0.3;

/** The top byte of a packed colour says what the rest is. */
const PACKED_RGB = 0xc2;
const PACKED_INDEX = 0xc3;

/** A HATCH: a filled area, or the strokes of its pattern. */
export function* readHatch(record: RecordCursor, context: EntityContext): Work<Graphic> {
  const tags = new TagRun(record);
  tags.skipTo(30, 91);
  const elevation = tags.take(30, 0);
  const paths = yield* readBoundary(tags);
  if (paths.length === 0) throw new EntityFault('it has no boundary');
  const area = new Loop(yield* heededOutlines(paths, record.integer(75)));
  const isSolid =
    record.integer(70) === 1 || record.integer(450) === 1 || (!record.has(53) && /^solid$/i.test(record.name(2)));
  const outline = context.header.isFillOff ? new Shape(area, context.styles.ofSolidLines(record)) : undefined;
  const graphic = outline ?? (isSolid ? filled(record, area, context) : yield* patterned(record, tags, area, context));
  return onObjectPlane(graphic, readObjectAxes(record), elevation, context.layer);
}

function filled(record: RecordCursor, area: Loop, { styles }: EntityContext): Shape {
  const bundle = styles.ofArea(record);
  const fill = readGradient(record, area);
  return new Shape(area, fill ? { fill, pen: null, opacity: bundle.opacity } : bundle);
}

function* patterned(record: RecordCursor, tags: TagRun, area: Loop, context: EntityContext): Work<Graphic> {
  const { styles, layer } = context;
  const families = readPattern(tags);
  const ends = families.length > 0 ? yield* context.patterns.cut(families, area, context.copies) : undefined;
  const { fill, opacity } = styles.ofArea(record);
  const parts: Shape[] = [];
  const background = readBackground(record);
  if (background) parts.push(new Shape(area, { fill: background, pen: null, opacity }));
  if (!ends) {
    const cause = families.length > 0 ? 'with too many lines' : 'that the file does not define';
    context.warn(`A hatch pattern ${cause} is drawn as a tint`);
    parts.push(new Shape(area, new Bundle({ fill, pen: null, opacity: TINT * (opacity ?? 1) })));
  } else if (ends.length > 0) {
    const hasDots = families.some(({ dashes }) => dashes.includes(0));
    parts.push(new Shape(strokesInPlane(ends), hasDots ? styles.ofMarks(record) : styles.ofSolidLines(record)));
  }
  return parts.length === 1 ? parts[0] : new Group(parts, { layer });
}

function readBackground(record: RecordCursor) {
  const packed = record.extendedData('HATCHBACKGROUNDCOLOR').find(({ code }) => code === 1071)?.number ?? 0;
  if (packed >>> 24 === PACKED_RGB) return paintOf(trueColorCode(packed));
  return packed >>> 24 === PACKED_INDEX && packed & 255 ? paintOf(packed & 255) : undefined;
}
