/** One `name: value` of CSS. */
export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export function withoutComments(css: string): string {
  return css.includes('/*') ? css.replace(/\/\*[^]*?(\*\/|$)/g, '') : css;
}

/** The index of the first of `signs` from `start` on that is outside quotes and brackets, or else the length. */
export function findOutside(css: string, signs: string, start: number): number {
  let depth = 0;
  for (let at = start; at < css.length; at++) {
    const sign = css[at];
    if (depth === 0 && signs.includes(sign)) return at;
    if (sign === '\\') at++;
    else if (sign === '"' || sign === "'") at = Math.max(css.indexOf(sign, at + 1), at);
    else if (sign === '(' || sign === '[' || sign === '{') depth++;
    else if (depth > 0 && (sign === ')' || sign === ']' || sign === '}')) depth--;
  }
  return css.length;
}

/** The trimmed parts between the separators that are outside quotes and brackets. */
export function splitOutside(css: string, separator: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start <= css.length;) {
    const end = findOutside(css, separator, start);
    parts.push(css.slice(start, end).trim());
    start = end + 1;
  }
  return parts;
}

export function parseDeclarations(css: string): Declaration[] {
  return splitOutside(withoutComments(css), ';').flatMap((part) => {
    const colon = part.indexOf(':');
    if (colon < 0) return [];
    const bang = part.search(/!\s*important$/i);
    const value = part.slice(colon + 1, bang < 0 ? undefined : bang).trim();
    const name = part.slice(0, colon).trim();
    return { name: name.startsWith('--') ? name : name.toLowerCase(), value, isImportant: bang >= 0 };
  });
}
