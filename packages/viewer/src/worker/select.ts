import { Curve, Curve3, Loop } from '@grafport/curves';
import type { Point } from '@grafport/geometry-2d';
import { Drawing, fillRuleOf, Group, Shape, Shape3, type Geometry, type Hit } from '@grafport/graphics';
import { measure } from '../numbers.js';
import type { Facts, Selection } from '../protocol.js';
import { lengths } from './describe.js';
import type { Scene } from './scene.js';

/** The area of a shape with more control points would keep the pointer waiting. */
const MOST_POINTS = 50_000;

/** Highlights and describes the shape at a point. `pixel` and `reach` are in the drawing's unit. */
export async function selectAt(
  scene: Scene,
  point: Point,
  pixel: number,
  reach: number,
): Promise<Selection | undefined> {
  scene.selection = undefined;
  if (scene.content.kind !== 'drawing') return undefined;
  const near = scene.near(point, reach);
  // What is right under the pointer wins over what is merely near and in front.
  const hit = near.pick(point, pixel) ?? near.pick(point, reach);
  if (!hit) return undefined;
  const { layer } = hit;
  const onLayer: Facts = layer === undefined ? [] : [['Layer', layer]];
  const label = hit.role === 'text' ? labelOf(hit) : undefined;
  if (label) {
    scene.selection = new Group([new Shape(label.bounds)]);
    return { layer, length: undefined, area: undefined, text: label.text, facts: [['Text', label.text], ...onLayer] };
  }

  const curves = hit.curves();
  scene.selection = new Group(curves.map((curve) => (curve instanceof Curve3 ? new Shape3(curve) : new Shape(curve))));
  const length = curves.length > 0 ? curves.reduce((sum, curve) => sum + curve.arcLength(), 0) : undefined;
  const area = await areaOf(hit, curves);
  const { unit } = scene.drawing;
  const facts: Facts = length === undefined ? [['Shape', 'Image']] : [['Length', lengths([length], unit)]];
  if (area !== undefined) facts.push(['Area', measure([area], unit ? `${unit}²` : 'square units')]);
  if (hit.role) facts.push(['Part of', hit.role]);
  return { layer, length, area, text: undefined, facts: [...facts, ...onLayer] };
}

/** The whole text that a letter belongs to. */
function labelOf({ groups }: Hit) {
  const at = groups.findIndex(({ role, source }) => role === 'text' || source?.type === 'text');
  const root = groups.slice(0, at).reduceRight((inner, { transform }) => new Group([inner], { transform }), groups[at]);
  return new Drawing({ root }).texts().next().value as { text: string; bounds: Geometry } | undefined;
}

/** What the shape would cover if it were filled, with its holes left out. */
async function areaOf({ graphic }: Hit, curves: readonly (Curve | Curve3)[]): Promise<number | undefined> {
  const flat = curves.filter((curve) => curve instanceof Curve);
  const isClosed = ({ closed }: Curve, at: number) =>
    closed || flat[at].evaluate(flat[at].minParameter).equals(flat[at].evaluate(flat[at].maxParameter));
  if (flat.length === 0 || flat.length < curves.length || !flat.every(isClosed)) return undefined;
  if (flat.reduce((sum, { numberOfPoints }) => sum + numberOfPoints, 0) > MOST_POINTS) return undefined;
  const rule = graphic instanceof Shape ? fillRuleOf(graphic.geometry as Geometry) : 'even-odd';
  const { coveredArea } = await import('./covered-area.js');
  try {
    return coveredArea(new Loop(flat, rule));
  } catch {
    // Outlines that crowd without end are refused; the length is still worth showing.
    return undefined;
  }
}
