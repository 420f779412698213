import { textOfPiece, type Paragraph } from './mtext-codes.js';
import { attach, type Frame, type Layout } from './mtext-layout.js';
import { addMoved, type Mark, type Typesetter } from './typesetter.js';

/** From one character to the next, down or across, in heights of a capital. */
const PITCH = 1.25;

/** Lays out upright characters from top to bottom: a column for each paragraph, from left to right, without wrapping. */
export function layOutVertically(
  paragraphs: readonly Paragraph[],
  { unit, attachment, spacingFactor }: Frame,
  typesetter: Typesetter,
): Layout {
  const marks: Mark[] = [];
  const step = PITCH * unit * spacingFactor;
  let height = 0;
  paragraphs.forEach(({ pieces }, column) => {
    let depth = 0;
    for (const piece of pieces) {
      const { format } = piece;
      for (const character of textOfPiece(piece).match(/\P{M}\p{M}*/gu) ?? []) {
        const setting = typesetter.set(character, format);
        addMoved(marks, setting.marks, column * step + (unit - setting.width) / 2, -depth - format.height);
        height = Math.max(height, depth + format.height);
        depth += PITCH * format.height;
      }
    }
  });
  return attach(marks, (paragraphs.length - 1) * step + unit, height, attachment);
}
