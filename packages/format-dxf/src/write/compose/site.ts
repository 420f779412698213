import { Transform } from '@grafport/geometry-2d';
import { Bundle, Group, type AnyTransform, type Graphic, type Paint, type Place, type Role } from '@grafport/graphics';
import type { Deferred, Ink } from '../document.js';
import { flatColorOf } from './inks.js';

/** One place in the tree, and what a block that is made there depends on. */
export interface Site {
  /** Its transform leads to the coordinates of the block that is being made. */
  readonly place: Place;
  /** Whether the layer is still that of the INSERT which places the block. */
  readonly onInsertLayer: boolean;
  /** What the bundles so far have set, as text that is equal where they pass the same down. */
  readonly inherited: readonly (string | undefined)[];
  /** Inside a block that was kept from DXF: the same for the bundles within that block, and the role around it. */
  readonly inBlock?: { readonly stated: Site['inherited']; readonly role: Role | undefined } | undefined;
}

/** The site of a graphic that lies in `outer`. */
export function enter(outer: Site, graphic: Graphic): Site {
  const place = outer.place.enter(graphic);
  const { bundle } = graphic;
  const { inBlock } = outer;
  return {
    place,
    onInsertLayer: outer.onInsertLayer && !(graphic instanceof Group && graphic.layer !== undefined),
    inherited: bundle === Bundle.EMPTY ? outer.inherited : overlay(outer.inherited, bundle, place.layer),
    inBlock: inBlock && { ...inBlock, stated: overlay(inBlock.stated, bundle, place.layer) },
  };
}

/** Where each field of the ink comes from in a kept block; undefined where the entity has its own. */
export function deferredAt({ place, inBlock }: Site): Record<keyof Ink, Deferred | undefined> {
  const [fill, , paint, width, dash] = inBlock?.stated ?? [];
  const ofLayer = `layer ${JSON.stringify(place.layer)}`;
  const source = (key: string | undefined) => (key === undefined ? 'ByBlock' : key === ofLayer ? 'ByLayer' : undefined);
  return { color: source(place.style.pen ? paint : fill), weight: source(width), linetype: source(dash) };
}

function overlay(outer: Site['inherited'], { fill, pen }: Bundle, layer: string | undefined): Site['inherited'] {
  const hasPen = pen === undefined ? undefined : pen !== null;
  const fields = [keyOfPaint(fill), hasPen, keyOfPaint(pen?.paint), pen?.width, pen?.dash, pen?.scales];
  return fields.map((value, at) => {
    if (value === undefined) return outer[at];
    return value === 'layer' ? `layer ${JSON.stringify(layer)}` : String(value);
  });
}

function keyOfPaint(paint: Paint | 'layer' | null | undefined): string | null | undefined {
  if (typeof paint !== 'object' || paint === null) return paint;
  const color = flatColorOf(paint);
  return color ? `${color.r} ${color.g} ${color.b} ${color.a}` : 'texture';
}

/** By how much a transform enlarges lengths in the plane z = 0, on average. */
export function scaleOf(transform: AnyTransform): number {
  if (transform === Transform.IDENTITY) return 1;
  const m = transform.toArray();
  if (transform instanceof Transform) return Math.sqrt(Math.abs(m[0] * m[4] - m[1] * m[3])) / Math.abs(m[8] || 1);
  const area = Math.hypot(m[4] * m[9] - m[8] * m[5], m[8] * m[1] - m[0] * m[9], m[0] * m[5] - m[4] * m[1]);
  return Math.sqrt(area) / Math.abs(m[15] || 1);
}
