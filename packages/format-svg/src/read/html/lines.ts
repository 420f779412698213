// Breaks a paragraph into lines, and places what is on each. Ascents, descents and baselines are rounded to whole pixels
// where browsers round them, since a label's box was measured there.
import type { Letter } from '../text/spans.js';
import type { Box } from './boxes.js';
import type { Atom, HtmlSpan, Paragraph } from './paragraph.js';
import type { Laid, Part } from './parts.js';

/** A line may be wider than its box by this much, which is the grain of a browser's layout. */
const GRAIN = 1 / 64;
/** In ems: about the gap that the usual fonts ask for between lines. */
const LINE_GAP = 0.033;

/** The width of an inline block, with its margins. */
export type Measure = (box: Box) => number;

/** The atoms of each line. Spaces at its end are mostly dropped. */
export function linesOf(paragraph: Paragraph, room: number, measure: Measure): { atoms: Atom[]; width: number }[] {
  const widthOf = (atom: Atom) =>
    atom.kind === 'break' ? 0 : atom.kind === 'box' ? measure(atom.box) : paragraph.widthOf(atom);
  const lines: { atoms: Atom[]; width: number }[] = [];
  let line: Atom[] = [];
  let used = 0;
  function end(): void {
    const isLast = (at: number) => at + 1 === line.length || line[at + 1].kind === 'break';
    const atoms = line.filter((atom, at) => atom.kind !== 'space' || !isLast(at) || counts(atom.letters[0].span));
    if (atoms.length > 0) lines.push({ atoms, width: atoms.reduce((sum, atom) => sum + widthOf(atom), 0) });
    [line, used] = [[], 0];
  }
  // A word that is too long by itself is cut only when it is laid out, and not when its least width is measured.
  const all = paragraph.atoms.flatMap((atom) =>
    room > 0 && isCuttable(atom) && widthOf(atom) > room + GRAIN ? lettersOf(atom) : atom,
  );
  all.forEach((atom, at) => {
    if (atom.kind !== 'break' && atom.mayStartLine && line.length > 0) {
      let needed = atom.kind === 'word' && firstOfCut.has(atom) ? Infinity : widthOf(atom);
      for (let next = at + 1; isGlued(all[next]); next++) needed += widthOf(all[next]);
      if (used + needed > room + GRAIN) end();
    }
    line.push(atom);
    used += widthOf(atom);
    if (atom.kind === 'break') end();
  });
  end();
  return lines;
}

const firstOfCut = /* @__PURE__ */ new WeakSet<Atom>();

function isCuttable(atom: Atom): atom is Atom & { letters: Letter<HtmlSpan>[] } {
  return atom.kind === 'word' && atom.letters[0].span.style.values['overflow-wrap'] !== 'normal';
}

function lettersOf({ letters }: { letters: Letter<HtmlSpan>[] }): Atom[] {
  const atoms = letters.map((letter): Atom => ({ kind: 'word', letters: [letter], mayStartLine: true }));
  firstOfCut.add(atoms[0]);
  return atoms;
}

/** Whether a space takes room even at the end of a line. */
function counts({ style }: HtmlSpan): boolean {
  return /^(pre|break-spaces)$/.test(style.values['white-space']);
}

function isGlued(atom: Atom | undefined): boolean {
  return (atom?.kind === 'word' || atom?.kind === 'box') && !atom.mayStartLine;
}

/** How far a span's glyphs reach above and below its baseline. */
export function metricsOf({ face, style }: HtmlSpan): { ascent: number; descent: number } {
  const { ascent = 0, descent = 0 } = face.typeface.font ?? {};
  return { ascent: Math.round(ascent * style.fontSize), descent: Math.round(descent * style.fontSize) };
}

/** Lays out the lines in a width, from y = 0 down. */
export function layOutLines(
  paragraph: Paragraph,
  room: number,
  layOut: (box: Box) => Laid,
): Pick<Laid, 'height' | 'baseline' | 'parts'> {
  const { values } = paragraph.strut.style;
  const align = values['text-align'];
  const isAtEnd =
    align.endsWith('right') || (!align.endsWith('left') && (align === 'end') !== (values.direction === 'rtl'));
  const share = align.endsWith('center') ? 0.5 : Number(isAtEnd);
  const laid = new Map<Box, Laid>();
  for (const atom of paragraph.atoms) if (atom.kind === 'box') laid.set(atom.box, layOut(atom.box));
  const laidOf = (box: Box) => laid.get(box) as Laid;

  const parts: Part[] = [];
  let [top, baseline] = [0, 0];
  for (const { atoms, width } of linesOf(paragraph, room, (box) => outerWidthOf(laidOf(box)))) {
    const { above, below } = extentOf(paragraph.strut, atoms, laidOf);
    baseline = top + above;
    let x = Math.max(room - width, 0) * share;
    let letters: Letter<HtmlSpan>[] = [];
    const flush = () => {
      if (letters.length === 0) return;
      const clusters = paragraph.shape(letters);
      parts.push({ kind: 'text', x, baseline, clusters, text: letters.map(({ sign }) => sign).join('') });
      x += clusters.reduce((sum, cluster) => sum + cluster.width + cluster.gap, 0);
      letters = [];
    };
    for (const atom of atoms) {
      if (atom.kind === 'word' || atom.kind === 'space') for (const letter of atom.letters) letters.push(letter);
      if (atom.kind !== 'box') continue;
      flush();
      const box = laidOf(atom.box);
      const y = atom.box.word('vertical-align') === 'top' ? top : baseline - riseOf(atom.span, box);
      parts.push({ kind: 'box', x: x + box.margins[3], y: y + box.margins[0], laid: box });
      x += outerWidthOf(box);
    }
    flush();
    top = baseline + below;
  }
  return { height: top, baseline, parts };
}

export function outerWidthOf({ width, margins }: Laid): number {
  return width + margins[1] + margins[3];
}

export function outerHeightOf({ height, margins }: Laid): number {
  return height + margins[0] + margins[2];
}

/** From the line's baseline up to an inline block's top margin. */
function riseOf({ face, style, drop }: HtmlSpan, laid: Laid): number {
  const isMiddle = laid.box.word('vertical-align') === 'middle';
  if (isMiddle) return (outerHeightOf(laid) + (face.typeface.font?.xHeight ?? 0) * style.fontSize) / 2 - drop;
  return (laid.baseline === undefined ? outerHeightOf(laid) : laid.margins[0] + laid.baseline) - drop;
}

function extentOf(
  strut: HtmlSpan,
  atoms: readonly Atom[],
  laidOf: (box: Box) => Laid,
): { above: number; below: number } {
  let [above, below, least] = [-Infinity, -Infinity, 0];
  const reach = (rise: number, height: number) =>
    ([above, below] = [Math.max(above, rise), Math.max(below, height - rise)]);
  const spans = new Set([strut]);
  for (const atom of atoms) {
    if ('letters' in atom) for (const { span } of atom.letters) spans.add(span);
    else spans.add(atom.span);
    if (atom.kind !== 'box') continue;
    const laid = laidOf(atom.box);
    if (atom.box.word('vertical-align') === 'top') least = Math.max(least, outerHeightOf(laid));
    else reach(riseOf(atom.span, laid), outerHeightOf(laid));
  }
  for (const span of spans) {
    if (span.outer) spans.add(span.outer);
    const { ascent, descent } = metricsOf(span);
    const { fontSize, values } = span.style;
    const wanted = values['line-height'];
    const natural = ascent + descent + Math.round(LINE_GAP * fontSize);
    const height = wanted === 'normal' ? natural : typeof wanted === 'number' ? wanted * fontSize : wanted.value;
    reach(ascent + Math.floor((height - ascent - descent) / 2) - span.drop, height);
  }
  return { above, below: Math.max(below, least - above) };
}
