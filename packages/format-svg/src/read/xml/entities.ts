import { checkLimit, GrafportError, quoteValue, type Limits } from '@grafport/core';
import { EXTERNAL_REFERENCE, type Warn } from './element.js';
import { checkNesting } from './nesting.js';

const NAMED = /&([^\s#&;<]+);/g;
const NUMERIC = /&#(?:x([\da-f]+)|(\d+));/gi;
const ESCAPE = /&(?:#[xX]([\da-fA-F]+)|#(\d+)|(lt|gt|amp|quot|apos));/g;
const PREDEFINED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Entities may add this many characters, and ten for each in the file. */
const ALLOWANCE = 4_000_000;

/** Replaces character references and XML's own five entities. */
export function unescape(text: string): string {
  return text.replace(ESCAPE, (_, hex?: string, decimal?: string, name?: string) =>
    name ? PREDEFINED[name] : characterOf(hex, decimal),
  );
}

function characterOf(hex: string | undefined, decimal: string | undefined): string {
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

/** The entities that a DOCTYPE declares. */
export class Entities {
  /** Null for one that stands for another file. */
  readonly #declared = new Map<string, string | null>();
  readonly #expanded = new Map<string, string>();
  readonly #open = new Set<string>();
  #added = 0;

  constructor(
    private readonly fileLength: number,
    private readonly limits: Limits,
    private readonly warn: Warn,
  ) {}

  declare(name: string, value: string | null): void {
    if (this.#declared.has(name)) return;
    const text = value?.replace(NUMERIC, (_, hex?: string, decimal?: string) => characterOf(hex, decimal));
    this.#declared.set(name, text ?? null);
  }

  /** Puts in the text of declared entities, which may hold markup, and leaves the rest to {@link unescape}. */
  substitute(text: string): string {
    return text.replace(NAMED, (reference, name: string) => {
      if (Object.hasOwn(PREDEFINED, name)) return reference;
      const value = this.#valueOf(name);
      this.#added += value.length;
      checkLimit(this.limits, 'maxBytes', this.fileLength + this.#added, 'Expanding the entities');
      const most = ALLOWANCE + 10 * this.fileLength;
      if (this.#added <= most) return value;
      throw new GrafportError('limit', `The entities of this SVG file expand past the limit of ${most} characters`);
    });
  }

  #valueOf(name: string): string {
    const declared = this.#declared.get(name);
    if (declared === undefined && name === 'nbsp') return '\xa0';
    if (declared === undefined || declared === null) {
      this.warn(declared === null ? EXTERNAL_REFERENCE : 'Entities that are not declared were left out');
      return '';
    }
    let value = this.#expanded.get(name);
    if (value === undefined) {
      if (this.#open.has(name)) throw new GrafportError('corrupt', `The entity ${quoteValue(name)} refers to itself`);
      checkNesting(this.limits, this.#open.add(name).size);
      this.#expanded.set(name, (value = this.substitute(declared)));
      this.#open.delete(name);
    }
    return value;
  }
}
