import type { Gradient } from '@grafport/graphics';
import type { Color } from '@grafport/imaging';
import { FULL } from '../pixels/kernel.js';

/** The shaders' number for each spread. assembly/gradient.ts holds the same. */
export const SPREAD_CODES = { pad: 0, repeat: 1, reflect: 2 } as const;

/** Stops closer than this make a sharp edge; the slope between them might overflow. */
const NARROWEST = 1e-30;

/** A gradient's colours as stretches, in each of which they change evenly. They cover the places from -1 to 2. */
export interface Ramp {
  /** Where each stretch starts, and the last one ends. */
  readonly starts: Float64Array;
  /** For each, straight red, green and blue up to 1 and alpha up to `FULL` at its start, and then their slopes. */
  readonly stretches: Float32Array;
  readonly spread: number;
}

/** Where on its ramp each pixel lies. */
export interface Field {
  /**
   * The matrix from pixels to u and v. In a linear gradient u is the place. In a radial one the origin is the focus, and
   * there follow: the x and y of the centre, the focus's radius, how much the radius grows, and x² + y² - growth².
   */
  readonly numbers: readonly number[];
  readonly isRadial: boolean;
}

export function rampOf({ stops, spread }: Gradient): Ramp {
  const starts: number[] = [];
  const stretches: number[] = [];
  let from = { offset: -1, color: stops[0].color };
  for (const to of [...stops, { offset: 3, color: stops[stops.length - 1].color }]) {
    const length = to.offset - from.offset;
    if (length > NARROWEST) {
      const first = channelsOf(from.color);
      starts.push(from.offset);
      stretches.push(...first, ...channelsOf(to.color).map((last, i) => (last - first[i]) / length));
    }
    from = to;
  }
  starts.push(from.offset);
  return { starts: new Float64Array(starts), stretches: new Float32Array(stretches), spread: SPREAD_CODES[spread] };
}

function channelsOf({ r, g, b, a }: Color): number[] {
  return [r, g, b, a * FULL];
}
