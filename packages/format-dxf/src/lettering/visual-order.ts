import type { FontSet } from '@grafport/graphics';

export type Direction = 'ltr' | 'rtl';

/** Characters of one part of a line that run one way. */
export interface Slice {
  /** The index of the part. */
  readonly part: number;
  readonly text: string;
  readonly direction: Direction;
}

/** The way that a paragraph runs, which is that of its first letter. */
export function directionOf(text: string, fonts: FontSet): Direction {
  return fonts.runsOf(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? ' ')[0].direction;
}

/** Whether none of a text runs from the right. */
export function isAllFromLeft(text: string, fonts: FontSet): boolean {
  return fonts.runsOf(text).every(({ direction }) => direction === 'ltr');
}

/** The parts of a line from left to right, cut where the direction changes; undefined if all runs from the left. */
export function inVisualOrder(parts: readonly string[], base: Direction, fonts: FontSet): Slice[] | undefined {
  const line = parts.join('');
  const runs = fonts.runsOf(line, base);
  if (runs.every(({ direction }) => direction === 'ltr')) return undefined;
  const partAt = parts.flatMap((text, part) => new Array<number>(text.length).fill(part));
  return runs.flatMap(({ start, end, direction }) => {
    const slices: Slice[] = [];
    for (let from = start, to = start + 1; to <= end; to++) {
      if (to < end && partAt[to] === partAt[from]) continue;
      slices.push({ part: partAt[from], text: line.slice(from, to), direction });
      from = to;
    }
    return direction === 'rtl' ? slices.reverse() : slices;
  });
}
