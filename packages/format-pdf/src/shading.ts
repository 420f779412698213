import type { Rect } from '@grafport/geometry-2d';
import { LinearGradient, type GradientStop, type RadialGradient } from '@grafport/graphics';
import { grayOf } from './luminance.js';
import type { PdfFile } from './pdf-file.js';
import { numbers } from './syntax.js';

type AnyGradient = LinearGradient | RadialGradient;

/** PDF cannot repeat a gradient, so each repeat is listed, up to this many on either side. */
const MOST_REPEATS = 2000;
/** The width given to a sharp edge, since the bounds of a function's pieces must grow. */
const EDGE = 1e-6;

/** The offsets, from one whole number to another, that a gradient needs to cover `area`. */
export function offsetsOver(gradient: AnyGradient, area: Rect, warn: (message: string) => void): [number, number] {
  if (gradient.spread === 'pad') return [0, 1];
  const back = gradient.transform.invert();
  const corners = [area.topLeft, area.topRight, area.bottomLeft, area.bottomRight].map((p) => back.transformPoint(p));
  let offsets: number[];
  if (gradient instanceof LinearGradient) {
    const run = gradient.to.subtract(gradient.from);
    offsets = corners.map((corner) => corner.subtract(gradient.from).dot(run) / run.dot(run));
  } else {
    const { center, radius, focus, focusRadius } = gradient;
    const growth = radius - focusRadius;
    const farthest = Math.max(...corners.map((corner) => corner.distanceTo(focus))) + focusRadius;
    // By then the circles have swallowed the area, or have left it.
    const last = farthest / Math.abs(Math.abs(growth) - center.distanceTo(focus));
    offsets = [growth > 0 ? 0 : -last, growth < 0 ? 1 : last];
  }
  const [from, to] = [Math.floor(Math.min(...offsets)), Math.ceil(Math.max(...offsets))];
  if (to - from <= 2 * MOST_REPEATS) return withApex(gradient, from, Math.max(to, from + 1));
  warn('A gradient repeats too often for PDF, so it ends in a plain colour');
  return withApex(gradient, Math.max(from, -MOST_REPEATS), Math.min(Math.max(to, 1), MOST_REPEATS));
}

/** Moves one end of the range to where the circles shrink to a point, or as near as is allowed. */
function withApex(gradient: AnyGradient, from: number, to: number): [number, number] {
  if (gradient instanceof LinearGradient || gradient.radius === gradient.focusRadius) return [from, to];
  const apex = gradient.focusRadius / (gradient.focusRadius - gradient.radius);
  return apex <= 0 ? [Math.max(apex, -MOST_REPEATS), to] : [from, Math.min(apex, MOST_REPEATS)];
}

/** Adds the shading of a gradient's colours, or of its alpha as grey, between two offsets. Returns its number. */
export function addShading(
  file: PdfFile,
  gradient: AnyGradient,
  range: [number, number],
  part: 'color' | 'luminance' | 'alpha',
): number {
  const valuesOf = ({ color }: GradientStop) => {
    const { r, g, b, a } = part === 'luminance' ? grayOf(color) : color;
    return part === 'alpha' ? numbers(a) : numbers(r, g, b);
  };
  const stops = spacedStops(gradient.stops);
  const blends = stops
    .slice(1)
    .map((stop, i) => `<</FunctionType 2/Domain[0 1]/N 1/C0[${valuesOf(stops[i])}]/C1[${valuesOf(stop)}]>>`);
  let ramp = file.add(
    stitch(
      blends,
      stops.map(({ offset }) => offset),
      blends.map(() => '0 1'),
    ),
  );
  if (gradient.spread !== 'pad') {
    const first = Math.floor(range[0]);
    const starts = Array.from({ length: Math.ceil(range[1]) - first }, (_, i) => first + i);
    const ways = starts.map((start) => (gradient.spread === 'reflect' && start % 2 !== 0 ? '1 0' : '0 1'));
    ramp = file.add(
      stitch(
        starts.map(() => `${ramp} 0 R`),
        [...starts, Math.ceil(range[1])],
        ways,
      ),
    );
  }
  const isLinear = gradient instanceof LinearGradient;
  const ends = range.flatMap((offset) => {
    if (isLinear) return coordinates(gradient.from.interpolate(gradient.to, offset));
    const { center, radius, focus, focusRadius } = gradient;
    return [
      ...coordinates(focus.interpolate(center, offset)),
      Math.max(0, focusRadius + offset * (radius - focusRadius)),
    ];
  });
  return file.add(
    `<</ShadingType ${isLinear ? 2 : 3}/ColorSpace/Device${part === 'alpha' ? 'Gray' : 'RGB'}/Coords[${numbers(...ends)}]` +
      `/Domain[${numbers(...range)}]/Extend[true true]/Function ${ramp} 0 R>>`,
  );
}

function coordinates({ x, y }: { x: number; y: number }): number[] {
  return [x, y];
}

/** Stops from offset 0 to offset 1, no two at one place. */
function spacedStops(given: readonly GradientStop[]): GradientStop[] {
  const stops = [...given];
  if (stops[0].offset > 0) stops.unshift({ ...stops[0], offset: 0 });
  const last = given[given.length - 1];
  if (last.offset < 1) stops.push({ ...last, offset: 1 });
  const gap = Math.min(EDGE, 1 / stops.length);
  let least = -gap;
  return stops.map(({ offset, color }, i) => {
    least = Math.min(Math.max(offset, least + gap), 1 - (stops.length - 1 - i) * gap);
    return { offset: least, color };
  });
}

/** A function that gives each of `functions` the stretch between two of `bounds`. */
function stitch(functions: readonly string[], bounds: readonly number[], ways: readonly string[]): string {
  const texts = bounds.map((bound) => numbers(bound));
  return (
    `<</FunctionType 3/Domain[${texts[0]} ${texts.at(-1)}]/Functions[${functions.join(' ')}]` +
    `/Bounds[${texts.slice(1, -1).join(' ')}]/Encode[${ways.join(' ')}]>>`
  );
}
