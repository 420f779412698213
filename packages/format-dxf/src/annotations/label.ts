import { Point, Transform } from '@grafport/geometry-2d';
import { Group, type Bundle } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { UNADORNED } from '../lettering/format.js';
import { parseMtext, plainTextOf } from '../lettering/mtext-codes.js';
import { layOutMtext } from '../lettering/mtext-layout.js';
import type { ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A text that is set, and waits for its place. */
export interface Label {
  readonly width: number;
  readonly height: number;
  /** Its group, with its attachment point at `origin` and its lines along the unit vector `direction`. */
  place(origin: Point, direction?: Point): Group[];
}

/** How a label is set. */
export interface LabelFormat {
  readonly styleName: string;
  readonly height: number;
  /** ByBlock is the entity's colour. */
  readonly color: ColorCode;
  /** As that of an MTEXT; the middle by default. */
  readonly attachment?: number;
  /** Where lines wrap. */
  readonly width?: number;
}

const MIDDLE = 5;
const BLANK: Label = { width: 0, height: 0, place: () => [] };

/** Sets a text of the current entity that has the codes of an MTEXT. */
export function setLabel(content: string, format: LabelFormat, record: RecordCursor, context: EntityContext): Label {
  const { typesetter, styles } = context;
  const { height, attachment = MIDDLE, width = 0 } = format;
  if (content.trim() === '' || !(height > 0)) return BLANK;
  const { face, widthFactor, oblique } = typesetter.style(format.styleName);
  if (!typesetter.typefaceOf(face).font) {
    context.warn(
      `The text of ${record.type} was left out because no font is registered, such as that of @grafport/text`,
    );
    return BLANK;
  }
  const color = styles.colorOfPart(record, format.color);
  const paragraphs = parseMtext(content, { ...UNADORNED, face, height, widthFactor, oblique, color });
  const frame = { unit: height, width, attachment, spacingFactor: 1, isSpacingExact: false };
  const { marks, box } = layOutMtext(paragraphs, frame, typesetter);
  const lines = styles.ofMarks(record);
  const glyphs = typesetter.paint(marks, lines);
  // A dimension that is written to DXF gets a block, which holds its text as an entity.
  const kept = record.type.endsWith('DIMENSION')
    ? context.sources.ofLabel(content, format.styleName, frame)
    : undefined;
  return {
    width: box.width,
    height: box.height,
    place: (origin, direction = new Point(1, 0)) =>
      glyphs.length === 0 ? [] : [textGroup(glyphs, plainTextOf(paragraphs), lines, along(origin, direction), kept)],
  };
}

/** The group of a text whose glyphs were painted beside `lines`. */
export function textGroup(
  glyphs: readonly Group[],
  text: string,
  { opacity }: Bundle,
  transform: Transform,
  kept?: object,
): Group {
  const bundle = opacity === undefined ? undefined : { opacity };
  return new Group(glyphs, { transform, bundle, role: 'text', source: { type: 'text', text, ...kept } });
}

/** The transform that turns +x to a unit vector, and moves the origin. */
export function along(origin: Point, { x, y }: Point): Transform {
  return Transform.fromAffine([x, y, -y, x, origin.x, origin.y]);
}
