import { Transform } from '@grafport/geometry-2d';
import { Bundle, type AnyTransform, type Paint, type Role } from '@grafport/graphics';
import { compose, type Look } from '@grafport/graphics/internal';
import { flatColorOf } from './inks.js';

/** What a group passes down. */
export interface Settings {
  readonly bundle: Bundle;
  readonly transform?: AnyTransform;
  readonly layer?: string | undefined;
  readonly role?: Role | undefined;
}

/** One place in the tree. */
export interface Place {
  /** To the coordinates of the block that is being made. */
  readonly transform: AnyTransform;
  readonly look: Look;
  readonly role: Role | undefined;
  /** Whether the layer is still that of the INSERT which places the block. */
  readonly onInsertLayer: boolean;
  /** What the bundles so far have set, as text that is equal where they pass the same down. */
  readonly inherited: readonly (string | undefined)[];
}

/** The place inside a group. */
export function enter(place: Place, { bundle, transform = Transform.IDENTITY, layer, role }: Settings): Place {
  const look = (layer === undefined ? place.look : place.look.onLayer(layer)).withBundle(bundle);
  return {
    transform: compose(place.transform, transform),
    look,
    role: role ?? place.role,
    onInsertLayer: place.onInsertLayer && layer === undefined,
    inherited: bundle === Bundle.EMPTY ? place.inherited : overlay(place.inherited, bundle, look.layerName),
  };
}

function overlay(outer: Place['inherited'], { fill, pen }: Bundle, layer: string | undefined): Place['inherited'] {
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
