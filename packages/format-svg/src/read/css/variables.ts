import { findOutside } from './declarations.js';

/** Variables that use each other can double in length at each step. A longer value is in error, as in browsers. */
const LONGEST = 20_000;
const DEEPEST = 64;

const CALL = /\b(var|light-dark)\(/i;

/** Whether a value depends on the element that it is used for. */
export function isDependent(text: string): boolean {
  return text.includes('(') && CALL.test(text);
}

/** The custom properties that one element sets, and through `outer` those that it inherits. */
export class Variables {
  /** Undefined for one that is in error, and while it is worked out, which ends a cycle. */
  readonly #resolved = new Map<string, string | undefined>();

  constructor(
    private readonly own: ReadonlyMap<string, string> = new Map(),
    private readonly outer?: Variables,
  ) {}

  /** A value with each `var()` and `light-dark()` replaced, or undefined if that fails. */
  substitute(text: string, isDark: boolean, depth = 0): string | undefined {
    let result = '';
    let rest = text;
    for (let call = CALL.exec(rest); call; call = CALL.exec(rest)) {
      const start = call.index + call[0].length;
      const close = findOutside(rest, ')', start);
      const list = rest.slice(start, close);
      const comma = findOutside(list, ',', 0);
      const [first, second] = [list.slice(0, comma).trim(), comma < list.length ? list.slice(comma + 1) : undefined];
      const inner = (part: string | undefined) =>
        part === undefined || depth > DEEPEST ? undefined : this.substitute(part, isDark, depth + 1);
      const value =
        call[1].length === 3 ? (this.#valueOf(first, isDark, depth) ?? inner(second)) : inner(isDark ? second : first);
      if (value === undefined || result.length + value.length > LONGEST) return undefined;
      result += `${rest.slice(0, call.index)}${value} `;
      rest = rest.slice(close + 1);
    }
    return (result + rest).trim();
  }

  #valueOf(name: string, isDark: boolean, depth: number): string | undefined {
    const text = this.own.get(name);
    if (text === undefined || /^(inherit|unset)$/i.test(text))
      return this.outer && this.outer.#valueOf(name, isDark, depth);
    const key = `${isDark} ${name}`;
    if (!this.#resolved.has(key)) {
      this.#resolved.set(key, undefined);
      if (depth <= DEEPEST && text.toLowerCase() !== 'initial')
        this.#resolved.set(key, this.substitute(text, isDark, depth + 1));
    }
    return this.#resolved.get(key);
  }
}
