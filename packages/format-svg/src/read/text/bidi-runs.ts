import type { FontSet } from '@grafport/graphics';
import type { Letter, Span } from './spans.js';

export type Direction = 'ltr' | 'rtl';

/** The letters from `start` up to `end`, which run one way. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly direction: Direction;
}

/** The controls that stand for each value of `unicode-bidi`: before the span for either direction, and after it. */
const CONTROLS = {
  normal: { ltr: '', rtl: '', end: '' },
  embed: { ltr: '\u202a', rtl: '\u202b', end: '\u202c' },
  isolate: { ltr: '\u2066', rtl: '\u2067', end: '\u2069' },
  'bidi-override': { ltr: '\u202d', rtl: '\u202e', end: '\u202c' },
  'isolate-override': { ltr: '\u2068\u202d', rtl: '\u2068\u202e', end: '\u202c\u2069' },
  plaintext: { ltr: '\u2068', rtl: '\u2068', end: '\u2069' },
} as const;

/** No script before this one is written from the right. */
const HEBREW = '\u0590';

/** The runs of a line, from left to right. */
export function runsOf(line: readonly Letter[], direction: Direction, fonts: FontSet): Run[] {
  if (direction === 'ltr' && line.every(({ sign, span }) => sign < HEBREW && !turnsAround(span))) {
    return [{ start: 0, end: line.length, direction }];
  }
  let text = '';
  /** For each index in the text, the letter there or the next one. */
  const letterAt: number[] = [];
  let open: Span[] = [];
  line.forEach(({ sign, span }, at) => {
    if (span !== line[at - 1]?.span) {
      const next = embeddingsOf(span);
      for (const left of open.toReversed()) if (!next.includes(left)) text += controlsOf(left).end;
      for (const entered of next)
        if (!open.includes(entered)) text += controlsOf(entered)[entered.style.values.direction];
      open = next;
    }
    text += sign;
    while (letterAt.length < text.length) letterAt.push(at);
  });
  letterAt.push(line.length);
  return fonts
    .runsOf(text, direction)
    .map((run) => ({ start: letterAt[run.start], end: letterAt[run.end], direction: run.direction }))
    .filter(({ start, end }) => end > start);
}

function turnsAround(span: Span | undefined): boolean {
  return span !== undefined && (span.style.values.direction === 'rtl' || turnsAround(span.outer));
}

function controlsOf({ style }: Span) {
  return CONTROLS[style.values['unicode-bidi']];
}

/** From the outermost. */
function embeddingsOf(span: Span | undefined): Span[] {
  const spans: Span[] = [];
  for (; span; span = span.outer) if (controlsOf(span) !== CONTROLS.normal) spans.push(span);
  return spans.reverse();
}
