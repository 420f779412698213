import { parseLength, unitsPerInch } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';

/** A sheet of paper, in millimetres. */
export interface Paper {
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

const SIZES: Readonly<Record<string, readonly [number, number]>> = {
  A0: [841, 1189],
  A1: [594, 841],
  A2: [420, 594],
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  A6: [105, 148],
  Letter: [215.9, 279.4],
  Legal: [215.9, 355.6],
  Tabloid: [279.4, 431.8],
};

/** The value of the option `paper`. */
export function parsePaper(paper: unknown): Paper {
  const text = typeof paper === 'string' ? paper.trim() : '';
  const name = Object.keys(SIZES).find((known) => known.toLowerCase() === text.toLowerCase());
  const [width, height] = name ? SIZES[name] : sidesOf(text);
  if (width > 0 && height > 0) return { name: name ?? text, width, height };
  throw invalidArgument('paper', 'A0 to A6, Letter, Legal, Tabloid, or a size such as 300x200mm or 12x18in', paper);
}

/** The second side's unit holds for both, unless the first has its own. */
function sidesOf(text: string): number[] {
  const parts = text.split(/(?<!p)[x×]/i);
  try {
    const sides = parts.length === 2 ? parts.map((part) => parseLength(part)) : [];
    return sides.map(({ value, unit = sides[1].unit ?? sides[0].unit ?? 'mm' }) => (value * 25.4) / unitsPerInch(unit));
  } catch {
    // The caller's error lists all the forms of a paper size.
    return [];
  }
}

/** The ways in which the paper may lie. Unless one is asked for, the first is the paper as it was given. */
export function orientationsOf(paper: Paper, orientation: unknown): Paper[] {
  const both = [paper, { ...paper, width: paper.height, height: paper.width }];
  const allowed = both.filter(({ width, height }) => orientation !== (width > height ? 'portrait' : 'landscape'));
  return allowed.length > 0 ? allowed : [paper];
}

export function describePaper({ name, width, height }: Paper): string {
  return `${name} ${width > height ? 'landscape' : 'portrait'}`;
}
