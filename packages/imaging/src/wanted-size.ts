import { GrafportError, parseLength, unitsPerInch, type Unit } from '@grafport/core';
import { checkInteger, checkPositive } from '@grafport/core/internal';
import type { Point } from '@grafport/geometry-2d';
import { parseResolution } from './resolution.js';

/** What the options `width`, `height` and `dpi` ask of an image. */
export interface WantedSize {
  readonly width: number | undefined;
  readonly height: number | undefined;
  /** If true the sides are in inches, and leave the number of pixels open. Otherwise they are whole pixels. */
  readonly isInInches: boolean;
  readonly dpi: Point | undefined;
}

export function toSide(name: string, value: number, unit: Unit | undefined): { pixels?: number; inches?: number } {
  if (unit === undefined || unit === 'px') return { pixels: checkInteger(name, value, 1) };
  return { inches: checkPositive(name, value) / unitsPerInch(unit) };
}

export function wantedSizeOf(options: Readonly<Record<string, unknown>>): WantedSize {
  const dpi = options.dpi === undefined ? undefined : parseResolution(options.dpi);
  const sides = ['width', 'height'].map((name) => {
    if (options[name] === undefined || options[name] === null) return {};
    const { value, unit } = parseLength(options[name], name);
    return toSide(name, value, unit);
  });
  const isInInches = !dpi && sides.some(({ inches }) => inches);
  if (isInInches && sides.some(({ pixels }) => pixels)) {
    throw new GrafportError('invalid-argument', 'Give width and height both in pixels or both with a unit, or add dpi');
  }
  const [width, height] = sides.map(({ pixels, inches }, axis) =>
    dpi && inches ? Math.max(1, Math.round(inches * dpi.at(axis))) : (pixels ?? inches),
  );
  return { width, height, isInInches, dpi };
}
