// libxml2, with which librsvg and Inkscape read, refuses a file that makes it hold 10,000,000 bytes at once.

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
export function withPauses(markup: string, warn: (message: string) => void): string {
  if (markup.length < MOST_HELD) return markup;
  const parts: string[] = [];
  for (let start = 0; start < markup.length;) {
    const end = markup.indexOf('\n', start + BACKLOG) + 1 || markup.length;
    if (end - start > MOST_HELD) warn('A shape has about 10 MB of path data or more, so librsvg may refuse the file');
    parts.push(markup.slice(start, end));
    start = end;
  }
  return parts.join(PAUSE);
}
