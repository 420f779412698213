import { Rect } from '@grafport/geometry-2d';
import type { Paragraph, Piece } from './mtext-codes.js';
import { alignLine, breakLines, type Measure, type Slack, type TextLine } from './mtext-lines.js';
import { addMoved, stretchMarks, type Mark, type Typesetter } from './typesetter.js';

/** The box that an MTEXT fills. */
export interface Frame extends Measure {
  /** 1 to 9: top left, top centre, top right, middle left, and so on. */
  readonly attachment: number;
  readonly spacingFactor: number;
  /** Whether taller characters leave the line spacing as it is. */
  readonly isSpacingExact: boolean;
  readonly columns?: Columns | undefined;
  /** The size of the text in its own fonts, where the file records that; else 0. */
  readonly recorded?: { readonly width: number; readonly height: number } | undefined;
}

/** Columns as wide as the frame's measure. The last takes all that is left. */
export interface Columns {
  readonly count: number;
  readonly gutter: number;
  /** The last height holds for further columns, and 0 is no limit. */
  readonly heights: readonly number[];
}

/** Marks about their attachment point, and the box that they fill. */
export interface Layout {
  readonly marks: readonly Mark[];
  readonly box: Rect;
}

/** From one baseline to the next, in heights of a capital. */
const LINE_PITCH = 5 / 3;

/** For capitals of one height Arimo is 4% wider than Arial, in which most text was fitted to its box. */
const IN_OWN_FONT = 1.045;
/** In a substitute, a paragraph that is over by no more than this most likely had one line. */
const LIKELY = 1.25;
/** A recorded size that asks for more than this is out of date. */
const MOST = 1.7;
/** The steps by which lines are narrowed to keep a recorded height. */
const STEPS = [IN_OWN_FONT, 1.1, 1.17, LIKELY, 1.35, 1.5, MOST];

/**
 * Lays paragraphs out about the attachment point. The box runs from the first line's capitals to the last baseline.
 * Lines are narrowed so that they break where their author saw them break, as far as that can be told.
 */
export function layOutMtext(paragraphs: readonly Paragraph[], frame: Frame, typesetter: Typesetter): Layout {
  const layOut = (ofLine: number, ofParagraph = ofLine, ofWord = ofParagraph) =>
    layOutWith(paragraphs, frame, { ofLine, ofParagraph, ofWord }, typesetter);
  const isSubstitute = ({ format }: Piece) => typesetter.typefaceOf(format.face).isSubstitute;
  if (!paragraphs.some(({ pieces }) => pieces.some(isSubstitute))) return layOut(IN_OWN_FONT);
  const { width = 0, height = 0 } = frame.recorded ?? {};
  if (frame.width === 0) return narrowedTo(width, layOut(IN_OWN_FONT));
  const wasInside = width > 0 && width <= frame.width;
  for (const step of height > 0 ? STEPS : []) {
    const layout = layOut(step, step, wasInside ? MOST : step);
    // Half a line allows for descenders and tall signs.
    if (layout.box.height <= height + (LINE_PITCH / 2) * frame.unit) return layout;
  }
  return layOut(IN_OWN_FONT, LIKELY);
}

/** Keeps text that does not wrap within its recorded width. */
function narrowedTo(width: number, { marks, box }: Layout): Layout {
  const factor = width / box.width;
  if (!(factor < 1 && factor * MOST >= 1)) return { marks, box };
  stretchMarks(marks, factor);
  return { marks, box: new Rect(box.left * factor, box.top, box.right * factor, box.bottom) };
}

function layOutWith(paragraphs: readonly Paragraph[], frame: Frame, slack: Slack, typesetter: Typesetter): Layout {
  const { unit, columns: { count, gutter, heights } = { count: 1, gutter: 0, heights: [] } } = frame;
  const across = (frame.attachment - 1) % 3;
  const broken = paragraphs.map((paragraph) => breakLines(paragraph, frame, slack, typesetter));
  let { width } = frame;
  if (!width) for (const lines of broken) for (const { end } of lines) width = Math.max(width, end);

  const marks: Mark[] = [];
  let column = 0;
  let baseline: number | undefined;
  let height = 0;
  let heightAbove = 0;
  const nextColumn = () => {
    column++;
    baseline = undefined;
  };
  paragraphs.forEach((paragraph, index) => {
    const { layout } = paragraph;
    if (baseline !== undefined) baseline += layout.before * unit;
    for (const line of broken[index]) {
      const pitch = pitchOf(line, heightAbove, paragraph, frame);
      heightAbove = tallestIn(line);
      const limit = (heights[column] ?? heights.at(-1)) || Infinity;
      if (baseline !== undefined && baseline + pitch > limit * (1 + 1e-9) && column < count - 1) nextColumn();
      baseline = baseline === undefined ? line.top : baseline + pitch;
      height = Math.max(height, baseline);
      const isLast = line === broken[index].at(-1);
      const alignment = layout.alignment === 'j' && isLast ? 'l' : (layout.alignment ?? 'lcr'[across]);
      const aligned = alignLine(line, alignment, frame.width ? width - layout.right * unit : width, slack);
      addMoved(marks, aligned, column * (width + gutter), -baseline);
    }
    if (baseline !== undefined) baseline += layout.after * unit;
    if (paragraph.endsColumn && column < count - 1) nextColumn();
  });

  return attach(marks, count * (width + gutter) - gutter, height, frame.attachment);
}

/** Moves marks whose box hangs from the origin by its top left corner, so that it hangs by `attachment`. */
export function attach(marks: readonly Mark[], width: number, height: number, attachment: number): Layout {
  const left = (-width * ((attachment - 1) % 3)) / 2;
  const top = (height * Math.floor((attachment - 1) / 3)) / 2;
  const placed: Mark[] = [];
  addMoved(placed, marks, left, top);
  return { marks: placed, box: new Rect(left, top - height, left + width, top) };
}

/** How far a line's baseline lies below the one before. The gap between them grows with the upper one's letters. */
function pitchOf({ top }: TextLine, heightAbove: number, { layout: { spacing } }: Paragraph, frame: Frame): number {
  const natural = (factor: number) => Math.max(top + (factor * LINE_PITCH - 1) * heightAbove, 0);
  const exact = (factor: number) => factor * LINE_PITCH * frame.unit;
  if (!spacing) return (frame.isSpacingExact ? exact : natural)(frame.spacingFactor);
  if (spacing.rule === 'm') return natural(spacing.value);
  return Math.max(exact(spacing.value), spacing.rule === 'e' ? 0 : natural(1));
}

function tallestIn({ boxes, top }: TextLine): number {
  return boxes.reduce((most, { piece }) => Math.max(most, piece.format.height), 0) || top;
}
