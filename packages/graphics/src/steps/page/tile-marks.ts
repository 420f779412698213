import { Ellipse, Line, Point, Rect, Transform } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import type { Font } from '../../text/font.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Shape } from '../../model/shape.js';

// What is printed on a tile besides the drawing. It is made in millimetres, with y down from the paper's top left corner.

export const TEST_SQUARE = 50;
const CROSS = 4;
const LETTER_SIZE = 3.2;
const THIN = { pen: { paint: Color.BLACK, width: 0.15 } };
const FAINT = { pen: { paint: '#999', width: 0.1, dash: [2, 2] } };

/** A frame along the middle of the overlap, with a target at each corner. Both lie where the next tile has its own. */
export function alignmentMarks(window: Rect, overlap: number): Graphic {
  const frame = window.inset(overlap / 2);
  const targets = [frame.topLeft, frame.topRight, frame.bottomLeft, frame.bottomRight].flatMap((corner) => [
    new Shape(new Line(corner.subtract([CROSS, 0]), corner.add([CROSS, 0]))),
    new Shape(new Line(corner.subtract([0, CROSS]), corner.add([0, CROSS]))),
    new Shape(new Ellipse(corner, CROSS / 2)),
  ]);
  return new Group([new Shape(frame, FAINT), ...targets], { bundle: THIN });
}

/** A square by which to see whether the printer has scaled the page. */
export function testSquare(corner: Point, font: Font | undefined): Graphic {
  const square = Rect.fromCorners(corner, corner.add([TEST_SQUARE, TEST_SQUARE]));
  const caption = label(
    `Test square: ${TEST_SQUARE} × ${TEST_SQUARE} mm`,
    square.center.add([0, 1]),
    TEST_SQUARE,
    font,
  );
  return new Group([new Shape(square, THIN), caption]);
}

/** A line of text about the middle of its baseline, made smaller if it would be wider than `room`. */
export function label(text: string, middle: Point, room: number, font: Font | undefined): Graphic {
  let advance = 0;
  const letters = Array.from(text).flatMap((character) => {
    const glyph = font?.glyph(character.codePointAt(0) as number);
    const transform = Transform.translation(advance, 0);
    advance += glyph?.advance ?? 0;
    if (!glyph) return [];
    const source = { type: 'glyph', text: character, font: font?.name ?? 'Font', advance: glyph.advance };
    return new Group([new Shape(glyph.outline, undefined, { source })], { transform });
  });
  const size = Math.min(LETTER_SIZE, room / advance);
  const transform = Transform.fromAffine([size, 0, 0, -size, middle.x - (advance * size) / 2, middle.y]);
  return new Group(letters, {
    transform,
    bundle: { fill: Color.BLACK, pen: null },
    role: 'text',
    source: { type: 'text', text },
  });
}

/** Rows are lettered as a spreadsheet's columns are, and columns numbered: B3 lies under A3. */
export function tileName(row: number, column: number): string {
  const letters = (at: number): string =>
    (at < 26 ? '' : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
  return `${letters(row)}${column + 1}`;
}
