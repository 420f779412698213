import type { Unit } from '@grafport/core';
import type { Registry } from '@grafport/registry';

/**
 * One option of a format, a step or a converter. The same declaration checks the library's option, and gives the
 * command's flag (`dxfVersion` is `--dxf-version`) and a field in a form.
 */
export interface OptionDeclaration {
  /**
   * What kind of value it takes. A `length` is a number, or text with a unit such as `'0.2mm'`. What is given a drawing
   * receives it as a number: a step or a converter in the drawing's unit, and a writer in its file's.
   */
  readonly type: 'number' | 'string' | 'boolean' | 'length';
  /** One line for the command line's help, which adds the choices and the default. */
  readonly description: string;
  /** What the option is when the caller leaves it out. A default alone does not make a step run. */
  readonly default?: number | string | boolean;
  /** The only values that a string may have. The caller may use any letter case. */
  readonly choices?: readonly string[];
  /** Other spellings, in lower case, each with the choice that it stands for. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** For a length: the unit of a bare number, and of the number that is received, whatever the drawing's. */
  readonly unit?: Unit;
  /** For a length: a bare number counts pixels, so it is received as it was given, even with a drawing. */
  readonly countsPixels?: boolean;
  /** For a step's option that counts only beside another of that step's: the other's name. */
  readonly needs?: string;
  /** @internal For a step's option that later steps and converters get too, though this step has used it. */
  readonly passesOn?: boolean;
  /** For a format's option that only its reader or only its writer uses. */
  readonly usedBy?: 'read' | 'write';
  /** Its name in a form. By default that is made from the option's name. */
  readonly label?: string;
  /** The heading under which help lists it. By default that follows from what declares it. */
  readonly group?: string;
  /** Options that do a like job elsewhere. They are suggested where this one has no effect. */
  readonly alternatives?: readonly string[];
  /** If true, it gives way to any other option of its name. Built-ins that are added in later releases set this. */
  readonly yields?: boolean;
  /**
   * Throws a `GrafportError` for a value that is not allowed, before any work. For a length it is given the number, and
   * the `unit` if one was stated.
   */
  check?(value: unknown, context: { readonly registry: Registry; readonly unit?: Unit | undefined }): unknown;
}

/** Values for the options that formats, steps and converters declare. */
export type Options = Readonly<Record<string, unknown>>;

/** Declarations by their options' names. */
export type Declarations = Readonly<Record<string, OptionDeclaration>>;

interface Declarer {
  readonly options?: Declarations;
}

export function declarationsWhere(
  { options }: Declarer,
  keeps: (declaration: OptionDeclaration, name: string) => boolean,
): Declarations {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([name, declaration]) => keeps(declaration, name)));
}

export const usedInReading = (format: Declarer) => declarationsWhere(format, (option) => option?.usedBy !== 'write');
export const usedInWriting = (format: Declarer) => declarationsWhere(format, (option) => option?.usedBy !== 'read');

/** An option that is `undefined` or `null` was not given. */
export function isGiven(options: Options, name: string): boolean {
  return Object.hasOwn(options, name) && options[name] !== undefined && options[name] !== null;
}

export function without(options: Options, names: ReadonlySet<string>): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.has(name)));
}

/** `dxfVersion` is `--dxf-version`. */
export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
