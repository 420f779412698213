import { checkArgument, checkLimit } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { lineOf } from '../bezier/controls.js';
import { contoursOf, type Contour } from '../contours.js';
import type { Workspace } from '../workspace.js';

/** A dash of no length still has a direction, for its square cap. */
type Dash = Contour & { readonly direction?: readonly number[] };

/** The parts of the runs that a dash pattern draws. As in SVG, it starts anew on each run, and an odd one is repeated. */
export function dashesOf(
  runs: readonly Contour[],
  dash: unknown,
  dashOffset: unknown,
  workspace: Workspace,
): readonly Dash[] {
  const given = checkArgument
    .array('pen.dash', dash)
    .map((length) => checkArgument.nonNegative('A dash’s length', length));
  const pattern = given.length % 2 === 0 ? given : [...given, ...given];
  const period = pattern.reduce((sum, length) => sum + length, 0);
  const phase = checkArgument.finite('pen.dashOffset', dashOffset) % period;
  if (period === 0) return runs;
  const curves = runs.map(({ spans, isClosed }) => workspace.curveOf(spans, isClosed));
  const periods = curves.reduce((sum, curve) => sum + Math.ceil(curve.arcLength() / period), 0);
  checkLimit(workspace.limits, 'maxItems', (periods * pattern.length) / 2, 'Outlining these dashes');
  const dashes = curves.flatMap((curve) => dashesAlong(curve, pattern, phase < 0 ? phase + period : phase));
  workspace.takeIn(dashes);
  return dashes;
}

function dashesAlong(curve: Curve, pattern: readonly number[], phase: number): Dash[] {
  const length = curve.arcLength();
  const stretches: number[][] = [];
  for (
    let start = -phase, at = 0;
    start < length || start === 0;
    start += pattern[at] + pattern[at + 1], at = (at + 2) % pattern.length
  ) {
    const end = start + pattern[at];
    if (end > 0 || start === 0) stretches.push([Math.max(start, 0), Math.min(end, length)]);
  }
  const isOverSeam = curve.closed && stretches[0]?.[0] === 0 && stretches[stretches.length - 1][1] === length;
  if (isOverSeam && stretches.length === 1) return contoursOf(curve);

  const dashes = stretches.map((stretch): Dash => {
    const [from, to] = stretch.map((along) => curve.parameterAtLength(along));
    if (from < to) return { spans: contoursOf(curve.section(from, to)).flatMap(({ spans }) => spans), isClosed: false };
    const { x, y } = curve.evaluate(from);
    return {
      spans: [lineOf(x, y, x, y)],
      isClosed: false,
      direction: length > 0 ? curve.direction(from).toArray() : undefined,
    };
  });
  if (isOverSeam) dashes[0] = { spans: [...(dashes.pop() as Dash).spans, ...dashes[0].spans], isClosed: false };
  return dashes;
}
