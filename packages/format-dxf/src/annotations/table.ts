import { Point } from '@grafport/geometry-2d';
import { EntityFault } from '../fault.js';
import { BY_BLOCK, BY_LAYER, type ColorCode } from '../tables/colors.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotation } from './annotation.js';
import type { Catalog } from './catalog.js';
import { readOwnPlane } from './plane.js';
import { rectangle, Sketch } from './sketch.js';

/** How a cell looks, as far as it or its style says. */
interface CellFormat {
  styleName?: string;
  height?: number;
  attachment?: number;
  color?: ColorCode;
  fill?: ColorCode;
  isFilled?: boolean;
}

interface Cell extends CellFormat {
  text: string;
  /** The text as it is shown, where the file has that beside the value. */
  shown?: string;
  isBlock: boolean;
  isCovered?: boolean;
  columns: number;
  rows: number;
}

const BLOCK_CELL = 2;
const USUAL_MARGIN = 0.06;
const USUAL_HEIGHT = 0.18;

/** An ACAD_TABLE that has no block: its grid, its fills and its texts. It hangs from its top left corner. */
export const table: Annotation = {
  plan(record, catalog, needs) {
    const { cells } = readTable(record, catalog);
    for (const { styleName = '', text } of cells) needs.text(styleName, text);
    needs.items(cells.length);
  },

  draw(record, catalog, context) {
    const { cells, xs, ys } = readTable(record, catalog);
    const margin = record.number(40, USUAL_MARGIN);
    const columns = xs.length - 1;
    const sketch = new Sketch(record, context);
    const borders = cells.flatMap((cell, at) => {
      if (cell.isCovered) return [];
      if (cell.isBlock) context.warn('A block in a table that has no picture of its own was left out');
      const [column, row] = [at % columns, Math.floor(at / columns)];
      const [left, right] = [xs[column], xs[Math.min(column + cell.columns, columns)]];
      const [top, bottom] = [-ys[row], -ys[Math.min(row + cell.rows, ys.length - 1)]];
      const border = rectangle(left, bottom, right, top);
      const { styleName = '', height = USUAL_HEIGHT, attachment = 1, color = BY_BLOCK } = cell;
      if (cell.isFilled && cell.fill !== undefined) sketch.fill(border, cell.fill);
      const width = Math.max(right - left - 2 * margin, 0);
      const x = left + margin + (width * ((attachment - 1) % 3)) / 2;
      const y = top - margin - ((top - bottom - 2 * margin) * Math.floor((attachment - 1) / 3)) / 2;
      sketch.add(sketch.label(cell.text, { styleName, height, color, attachment, width }).place(new Point(x, y)));
      return [border];
    });
    for (const border of borders) sketch.stroke(border, { color: BY_BLOCK });
    return sketch.finish(readOwnPlane(record));
  },
};

/** The cells row by row, and the distances of the grid's lines from the corner. */
function readTable(record: RecordCursor, catalog: Catalog): { cells: Cell[]; xs: number[]; ys: number[] } {
  const [xs, ys] = [142, 141].map((code) => {
    let sum = 0;
    return [0, ...record.numbers(code).map((size) => (sum += size))];
  });
  const columns = xs.length - 1;
  const cells = readCells(record).slice(0, columns * (ys.length - 1));
  if (cells.length === 0) throw new EntityFault('it has no cells, and the block that holds its picture is missing');
  const [data, title, heading] = catalog.lookUp('TABLESTYLE', 'handle', record.name(342), readRowFormats) ?? [];
  const hasTitle = cells[0].columns >= columns;
  const formats = hasTitle ? [title, heading] : [];
  const styled = cells.map((cell, at) => ({ ...(formats[Math.floor(at / columns)] ?? data), ...cell }));
  return { cells: styled.map((cell) => ({ ...cell, text: cell.shown || cell.text })), xs, ys };
}

function readCells(record: RecordCursor): Cell[] {
  const cells: Cell[] = [];
  // A cell's value uses the codes of its format for other things.
  let isInValue = false;
  for (let at = 0; at < record.size; at++) {
    const code = record.codeAt(at);
    const cell = cells.at(-1);
    if (code === 301 || code === 304) isInValue = code === 301;
    if (code === 171) cells.push({ text: '', isBlock: record.integerAt(at, 1) === BLOCK_CELL, columns: 1, rows: 1 });
    else if (!cell) continue;
    else if (code === 173) cell.isCovered = record.integerAt(at, 0) !== 0;
    else if (code === 175) cell.columns = Math.max(record.integerAt(at, 1), 1);
    else if (code === 176) cell.rows = Math.max(record.integerAt(at, 1), 1);
    else if (code >= 1 && code <= 3) cell.text += record.nameAt(at);
    else if (code === 302 || code === 303) cell.shown = (cell.shown ?? '') + record.nameAt(at);
    else if (!isInValue) readFormatTag(cell, record, at, 'cell');
  }
  return cells;
}

/** A TABLESTYLE has a format for data, one for the title and one for headings. Each starts with its text style. */
function readRowFormats(record: RecordCursor): CellFormat[] {
  const formats: CellFormat[] = [];
  for (let at = 0; at < record.size; at++) {
    if (record.codeAt(at) === 7) formats.push({});
    if (formats.length > 0) readFormatTag(formats[formats.length - 1], record, at, 'style');
  }
  return formats;
}

function readFormatTag(format: CellFormat, record: RecordCursor, at: number, owner: 'cell' | 'style'): void {
  const code = record.codeAt(at);
  const color = () => Math.min(Math.abs(record.integerAt(at, BY_BLOCK)), BY_LAYER);
  if (code === 7) format.styleName = record.nameAt(at);
  else if (code === 140) format.height = record.settingAt(at, USUAL_HEIGHT);
  else if (code === 170) format.attachment = Math.min(Math.max(record.integerAt(at, 1), 1), 9);
  else if (code === (owner === 'cell' ? 64 : 62)) format.color = color();
  else if (code === 63) format.fill = color();
  // A style says whether it has a fill, and a cell whether it has none.
  else if (code === 283) format.isFilled = (record.integerAt(at, 0) !== 0) === (owner === 'style');
}
