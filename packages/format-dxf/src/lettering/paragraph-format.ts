/** How a paragraph is laid out. Lengths are in multiples of the MTEXT's own height. */
export interface ParagraphFormat {
  /** Of the first line, from `left`. */
  readonly indent: number;
  readonly left: number;
  readonly right: number;
  readonly before: number;
  readonly after: number;
  /** Left, centred, right, justified or distributed. By default it follows the attachment point. */
  readonly alignment: string | undefined;
  /** The line spacing, as a multiple (`m`) of the usual, or exactly (`e`) or at least (`a`) so many plain lines. */
  readonly spacing: { readonly rule: string; readonly value: number } | undefined;
  readonly tabs: readonly TabStop[];
}

/** `share` is how much of the text after the tab lies before the stop. */
interface TabStop {
  readonly position: number;
  readonly share: number;
}

/** What holds before the first `\p` code. */
export const PLAIN_PARAGRAPH: ParagraphFormat = {
  indent: 0,
  left: 0,
  right: 0,
  before: 0,
  after: 0,
  alignment: undefined,
  spacing: undefined,
  tabs: [],
};

const LENGTHS: Readonly<Record<string, string | undefined>> = {
  i: 'indent',
  l: 'left',
  r: 'right',
  b: 'before',
  a: 'after',
};

/** Applies the argument of a `\p` code, such as `xi-3,l3,qj,t3,c12`. A star resets a setting, and tab stops come last. */
export function applyParagraphCode(current: ParagraphFormat, argument: string): ParagraphFormat {
  let layout = current;
  const tabsAt = argument.indexOf('t');
  const settings = tabsAt < 0 ? argument : argument.slice(0, tabsAt);
  for (const [, name, rule, digits] of settings.matchAll(/([ilrba]|[qs](.))([-+\d.]*)/g)) {
    const value = parseFloat(digits) || 0;
    const length = LENGTHS[name];
    if (length) layout = { ...layout, [length]: value };
    else if (name[0] === 'q') layout = { ...layout, alignment: 'lcrjd'.includes(rule) ? rule : undefined };
    else layout = { ...layout, spacing: value > 0 ? { rule, value } : undefined };
  }
  if (tabsAt < 0) return layout;
  const tabs = Array.from(argument.slice(tabsAt).matchAll(/([cr]?)(\d*\.?\d+)/g), ([, kind, digits]) => ({
    position: Number(digits),
    share: kind === 'r' ? 1 : kind === 'c' ? 0.5 : 0,
  }));
  return { ...layout, tabs: tabs.sort((a, b) => a.position - b.position) };
}
