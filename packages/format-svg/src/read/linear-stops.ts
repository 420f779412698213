import type { GradientStop } from '@grafport/graphics';
import { Color } from '@grafport/imaging';

/** How far a blend of sRGB values between two stops may stray from the one in linear light. */
const TOLERANCE = 0.5 / 255;
const MOST_HALVINGS = 10;

const toLinear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const toEncoded = (light: number) =>
  light <= 0.0031308 ? 12.92 * light : Math.min(1.055 * light ** (1 / 2.4) - 0.055, 1);

/** Stops that, blended as sRGB values like any others, follow the blend of these in linear light. */
export function inLinearLight(stops: readonly GradientStop[]): GradientStop[] {
  const result = [stops[0]];
  function addUpTo(from: GradientStop, to: GradientStop, halvings: number): void {
    const [a, b] = [from.color, to.color];
    const channels = (['r', 'g', 'b'] as const).map((name) => [
      toEncoded((toLinear(a[name]) + toLinear(b[name])) / 2),
      (a[name] + b[name]) / 2,
    ]);
    const isNear = channels.every(([right, plain]) => Math.abs(right - plain) <= TOLERANCE);
    if (isNear || halvings === MOST_HALVINGS || from.offset === to.offset) return void result.push(to);
    const color = new Color(channels[0][0], channels[1][0], channels[2][0], (a.a + b.a) / 2);
    const middle = { offset: (from.offset + to.offset) / 2, color };
    addUpTo(from, middle, halvings + 1);
    addUpTo(middle, to, halvings + 1);
  }
  for (let at = 1; at < stops.length; at++) addUpTo(stops[at - 1], stops[at], 0);
  return result;
}
