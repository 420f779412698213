// libxml2, with which librsvg and Inkscape read, refuses a file that makes it hold 10,000,000 bytes at once.

import { ByteWriter } from '@grafport/core';

const NEWLINE = 10;
const MOST_HELD = 10_000_000;
/** What it may still hold from before an element. */
const BACKLOG = 500_000;
/** The most characters that an attribute should have. */
export const LONGEST_VALUE = MOST_HELD - 2 * BACKLOG;
/** It lets go of what it has read only between elements, and when its buffer of 4,000 bytes is nearly used up. */
const PAUSE = `${' '.repeat(8000)}\n`;

/** Path data in pieces that are short enough, as far as its subpaths are. */
export function splitBetweenSubpaths(data: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (data.length - start > LONGEST_VALUE) {
    const before = data.lastIndexOf('M', start + LONGEST_VALUE);
    const end = before > start ? before : data.indexOf('M', start + 1);
    if (end < 0) break;
    pieces.push(data.slice(start, end));
    start = end;
  }
  return [...pieces, data.slice(start)];
}

/** Markup that has a tag on each line, with white space at intervals if it is long. A tag that is too long is a warning. */
export function withPauses(markup: ByteWriter, warn: (message: string) => void): ByteWriter {
  if (markup.size < MOST_HELD) return markup;
  const paused = new ByteWriter();
  let [held, rest] = [0, markup.size];
  for (let piece of markup.pieces()) {
    while (piece.length > 0) {
      const lineEnd = piece.indexOf(NEWLINE, Math.max(BACKLOG - held, 0)) + 1;
      const length = lineEnd || piece.length;
      paused.bytes(piece.subarray(0, length));
      [piece, held, rest] = [piece.subarray(length), held + length, rest - length];
      if (!lineEnd && rest > 0) continue;
      if (held > MOST_HELD) warn('A shape has about 10 MB of path data or more, so librsvg may refuse the file');
      if (rest > 0) paused.text(PAUSE);
      held = 0;
    }
  }
  return paused;
}
