import { resolveEscapes } from '../text/name-decoder.js';
import { spell } from './faces.js';
import type { Format, Run } from './format.js';

const SYMBOLS: Readonly<Record<string, string | undefined>> = { c: '⌀', d: '°', p: '±', '%': '%' };
const TOGGLES = { u: 'underline', o: 'overline', k: 'strikeThrough' } as const;

/** Where AutoCAD's own shape fonts keep the three symbols. */
const NUMBERED_SYMBOLS: Readonly<Record<string, string | undefined>> = { 127: '°', 128: '±', 129: '⌀' };

/** Resolves `%%c` and its kin, `%%nnn`, and the `\U+` and `\M+` escapes. */
export function resolveSymbols(text: string): string {
  if (!text.includes('%') && !text.includes('\\')) return text;
  const resolved = text.replace(/%%(\d{3}|[cdp%])/gi, (_, code: string) => {
    return SYMBOLS[code.toLowerCase()] ?? NUMBERED_SYMBOLS[code] ?? String.fromCharCode(Number(code));
  });
  return resolveEscapes(resolved);
}

/** The runs of a single-line text, in which `%%u`, `%%o` and `%%k` turn lines on and off. */
export function parseText(content: string, initial: Format): Run[] {
  if (!/[\^\t%\\]/.test(content)) return [{ text: spell(content, initial.face), format: initial }];
  // A caret and a letter stand for a control character, which a single line has no use for.
  const text = content.replace(/\^([ IJM])|\t/g, (_, letter) => (letter === ' ' ? '^' : ' '));
  const runs: Run[] = [];
  let format = initial;
  let start = 0;
  for (const { 1: letter, index } of text.matchAll(/%%([uok%])/gi)) {
    if (letter === '%') continue;
    runs.push({ text: spell(resolveSymbols(text.slice(start, index)), format.face), format });
    const line = TOGGLES[letter.toLowerCase() as keyof typeof TOGGLES];
    format = { ...format, [line]: !format[line] };
    start = index + '%%u'.length;
  }
  runs.push({ text: spell(resolveSymbols(text.slice(start)), format.face), format });
  return runs;
}
