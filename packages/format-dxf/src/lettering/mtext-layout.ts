import { Rect } from '@grafport/geometry-2d';
import type { Paragraph } from './mtext-codes.js';
import { alignLine, breakLines, type Measure, type TextLine } from './mtext-lines.js';
import { addMoved, type Mark, type Typesetter } from './typesetter.js';

/** The box that an MTEXT fills. */
export interface Frame extends Measure {
  /** 1 to 9: top left, top centre, top right, middle left, and so on. */
  readonly attachment: number;
  readonly spacingFactor: number;
  /** Whether taller characters leave the line spacing as it is. */
  readonly isSpacingExact: boolean;
  readonly columns?: Columns | undefined;
}

/** Columns as wide as the frame's measure. The last takes all that is left. */
export interface Columns {
  readonly count: number;
  readonly gutter: number;
  /** The last height holds for further columns, and 0 is no limit. */
  readonly heights: readonly number[];
}

/** From one baseline to the next, in heights of a capital. */
const LINE_PITCH = 5 / 3;

/** Lays paragraphs out about the attachment point. The box runs from the first line's capitals to the last baseline. */
export function layOutMtext(
  paragraphs: readonly Paragraph[],
  frame: Frame,
  typesetter: Typesetter,
): { marks: Mark[]; box: Rect } {
  const { unit, columns: { count, gutter, heights } = { count: 1, gutter: 0, heights: [] } } = frame;
  const across = (frame.attachment - 1) % 3;
  const down = Math.floor((frame.attachment - 1) / 3);
  const broken = paragraphs.map((paragraph) => breakLines(paragraph, frame, typesetter));
  const width = frame.width || broken.flat().reduce((most, line) => Math.max(most, line.end), 0);

  const marks: Mark[] = [];
  let column = 0;
  let baseline: number | undefined;
  let height = 0;
  const nextColumn = () => {
    column++;
    baseline = undefined;
  };
  paragraphs.forEach((paragraph, index) => {
    const { layout } = paragraph;
    if (baseline !== undefined) baseline += layout.before * unit;
    for (const line of broken[index]) {
      const pitch = pitchOf(line, paragraph, frame);
      const limit = (heights[column] ?? heights.at(-1)) || Infinity;
      if (baseline !== undefined && baseline + pitch > limit * (1 + 1e-9) && column < count - 1) nextColumn();
      baseline = baseline === undefined ? line.top : baseline + pitch;
      height = Math.max(height, baseline);
      const isLast = line === broken[index].at(-1);
      const alignment = layout.alignment === 'j' && isLast ? 'l' : (layout.alignment ?? 'lcr'[across]);
      const aligned = alignLine(line, alignment, frame.width ? width - layout.right * unit : width);
      addMoved(marks, aligned, column * (width + gutter), -baseline);
    }
    if (baseline !== undefined) baseline += layout.after * unit;
    if (paragraph.endsColumn && column < count - 1) nextColumn();
  });

  const fullWidth = count * (width + gutter) - gutter;
  const left = (-fullWidth * across) / 2;
  const top = (height * down) / 2;
  const placed: Mark[] = [];
  addMoved(placed, marks, left, top);
  return { marks: placed, box: new Rect(left, top - height, left + fullWidth, top) };
}

/** How far a line's baseline lies below the one before. */
function pitchOf({ boxes, top }: TextLine, { layout: { spacing } }: Paragraph, frame: Frame): number {
  const tallest = boxes.reduce((most, { piece }) => Math.max(most, piece.format.height), 0) || top;
  const natural = top + (LINE_PITCH - 1) * tallest;
  if (!spacing) return frame.spacingFactor * (frame.isSpacingExact ? LINE_PITCH * frame.unit : natural);
  if (spacing.rule === 'm') return spacing.value * natural;
  return Math.max(spacing.value * LINE_PITCH * frame.unit, spacing.rule === 'e' ? 0 : natural);
}
