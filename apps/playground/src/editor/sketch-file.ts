import {
  Curve,
  Curve3,
  deserialize,
  Drawing,
  Ellipse,
  Graphic,
  Line,
  Loop,
  Polygon,
  Polyline,
  serialize,
  Shape,
  type Geometry,
  type State,
} from 'grafport';
import { MOST_POINTS, type Sketch } from './sketch.js';

/** Geometry that a curve holds exactly. */
const OUTLINES = [Line, Polyline, Polygon, Ellipse];

/** A `.graf` file of the sketch as a drawing, so that the viewer and `grafport convert` take it too. */
export function saveSketch({ curve, unit, yAxis }: Sketch): Uint8Array {
  return serialize(new Drawing({ root: new Shape(curve), unit, yAxis }));
}

/** The longest curve of a `.graf` file, and a sentence for each thing that was left out. */
export async function openSketch(file: File): Promise<{ sketch: Sketch; losses: string[] }> {
  const value = deserialize(await file.arrayBuffer());
  const curves = curvesIn(value).filter((curve) => !curve.isEmpty());
  if (curves.length === 0) throw new Error('It holds no curve');
  const longest = curves
    .map((curve) => ({ curve, length: curve.arcLength() }))
    .reduce((best, next) => (next.length > best.length ? next : best)).curve;
  if (longest.numberOfPoints > MOST_POINTS) {
    throw new Error(`Its curve has ${longest.numberOfPoints} control points, and the editor takes ${MOST_POINTS}`);
  }

  const losses = [];
  if (curves.length > 1) losses.push(`This is the longest of its ${curves.length} curves; only it will be saved.`);
  if (longest instanceof Curve3) losses.push('The curve lay in space, and has been flattened as seen from above.');
  const curve = longest instanceof Curve3 ? longest.toCurve() : longest;
  const { unit, yAxis } = value instanceof Drawing ? value : { unit: undefined, yAxis: 'up' as const };
  return { sketch: { name: file.name.replace(/\.graf$/i, ''), curve, unit, yAxis }, losses };
}

function curvesIn(whole: State): (Curve | Curve3)[] {
  // A set visits what is added on the way, and a part that the file shares many times only once.
  const parts = new Set<unknown>([whole]);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
  return [...parts].filter((part) => part instanceof Curve || part instanceof Curve3);
}

function partsOf(value: unknown): readonly unknown[] {
  if (value instanceof Drawing) return Array.from(value.curves(), ({ curve }) => curve);
  if (value instanceof Graphic) return [new Drawing({ root: value })];
  if (OUTLINES.some((type) => value instanceof type)) return [new Shape(value as Geometry)];
  if (value instanceof Loop) return value.curves;
  if (Array.isArray(value)) return value;
  const isMap = typeof value === 'object' && value !== null && !('toState' in value) && !ArrayBuffer.isView(value);
  return isMap ? Object.values(value) : [];
}
