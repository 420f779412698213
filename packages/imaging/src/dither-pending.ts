// Stands in for ./dither/index.ts until that exists.
import { GrafportError } from '@grafport/core';
import type { Color } from './color.js';

function missing(): never {
  throw new GrafportError('unsupported', 'Dithering and palettes are not built yet');
}
export const ditherInto: (...values: unknown[]) => void = missing;
export const choosePalette: (image: unknown) => Color[] = missing;
export const createPaletteSearch: (colors: readonly Color[]) => (r: number, g: number, b: number, a: number) => number = missing;
