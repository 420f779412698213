import { parseLength, unitsPerInch, type Unit } from '@grafport/core';
import { assumeUnit } from '../assume-unit.js';
import type { FileCoordinates, FileFormat, FormatContext } from '../file-format.js';
import { kindOf, type Value } from '../kinds.js';
import { isGiven, type Declarations, type Options } from './declaration.js';

/** What lengths are measured against. */
export interface Measure {
  readonly value: Value;
  /** The format that is being written. A bare number is in its file's unit. */
  readonly format: FileFormat | undefined;
  /** Whose unit the numbers are wanted in. */
  readonly measuresIn: 'drawing' | 'file';
  readonly warn: FormatContext['warn'];
}

const convert = (value: number, from: Unit, to: Unit) =>
  from === to ? value : (value * unitsPerInch(to)) / unitsPerInch(from);

/** Checked options with each length as a number. An image has no unit, so there only a declared `unit` is applied. */
export async function resolveLengths(options: Options, declared: Declarations, measure: Measure): Promise<Options> {
  const { value, format, measuresIn, warn } = measure;
  const resolved = { ...options };
  let file: FileCoordinates | undefined;
  for (const [name, declaration] of Object.entries(declared)) {
    if (declaration?.type !== 'length' || declaration.countsPixels || !isGiven(options, name)) continue;
    const length = parseLength(options[name], name);
    if (declaration.unit) {
      resolved[name] = convert(length.value, length.unit ?? declaration.unit, declaration.unit);
    } else if (kindOf(value) === 'drawing') {
      const { unit } = value as { unit?: Unit };
      file ??= (format?.holds === 'drawing' && (await format.coordinatesFor?.(value))) || { unit, scale: 1 };
      const inDrawing = length.unit
        ? convert(length.value, length.unit, assumeUnit(value as { unit?: Unit }, warn))
        : length.value / file.scale;
      resolved[name] = measuresIn === 'drawing' ? inDrawing : length.unit ? inDrawing * file.scale : length.value;
    }
  }
  return resolved;
}
