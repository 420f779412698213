import { Point } from '@grafport/geometry-2d';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotation } from './annotation.js';
import { labelFormatOf } from './dimensions/dimension.js';
import { readOwnPlane } from './plane.js';
import { rectangle, Sketch } from './sketch.js';

/** A TOLERANCE: rows of boxes, each twice as high as its text. Its point is the middle of the first row's left side. */
export const tolerance: Annotation = {
  plan(record, catalog, needs) {
    const { textStyle } = catalog.dimensionStyle();
    const cells = readRows(record).flat();
    for (const cell of cells) needs.text(textStyle, cell);
    needs.items(cells.length);
  },

  draw(record, catalog, context) {
    const style = catalog.dimensionStyle();
    const format = labelFormatOf(style, context.typesetter);
    const { height } = format;
    const look = { ...style.look('LTYPE'), linetype: undefined };
    const sketch = new Sketch(record, context);
    readRows(record).forEach((cells, row) => {
      const level = -2 * height * row;
      let left = 0;
      for (const cell of cells) {
        const label = sketch.label(cell, format);
        const width = Math.max(label.width + height, 2 * height);
        sketch.stroke(rectangle(left, level - height, left + width, level + height), look);
        sketch.add(label.place(new Point(left + width / 2, level)));
        left += width;
      }
    });
    return sketch.finish(readOwnPlane(record));
  },
};

/** `%%v` parts the cells. Those with nothing in them get no box. */
function readRows(record: RecordCursor): string[][] {
  return record
    .text(1)
    .split(/\^J|\\P|\n/)
    .map((row) => row.split(/%%v/i).filter((cell) => cell.trim() !== ''))
    .filter((cells) => cells.length > 0);
}
