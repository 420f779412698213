import { printable } from '../terminal.js';

/** A longer cell pushes only its own row to the right. */
const WIDEST_COLUMN = 60;

/** Rows in columns: the first aligned to the left, and the rest, which hold numbers, to the right. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, at) => cells.reduce((width, row) => Math.max(width, row[at].length), 0));
  return cells.map((row) =>
    row
      .map((cell, at) => (at === 0 ? cell.padEnd(Math.min(widths[0], WIDEST_COLUMN)) : cell.padStart(widths[at])))
      .join('  '),
  );
}
