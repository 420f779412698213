import { GrafportError } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Transform, type PointLike } from '@grafport/geometry-2d';
import { Line3, Transform3, type Axis3, type Point3Like } from '@grafport/geometry-3d';

/** A transform of the plane or of space. One of the plane leaves z alone. */
export type AnyTransform = Transform | Transform3;

/** What a graphic turns about: a point in the plane, or an axis in space. */
export type Pivot = PointLike | Axis3;

export function checkTransform(transform: unknown): AnyTransform {
  if (transform instanceof Transform || transform instanceof Transform3) return transform;
  throw invalidArgument('transform', 'a Transform or a Transform3', transform);
}

/** Any identity of the plane becomes the constant, which the quick paths look for. So equal values take the same path. */
export function simplest(transform: AnyTransform): AnyTransform {
  return transform instanceof Transform && transform.isIdentity() ? Transform.IDENTITY : transform;
}

export function inSpace(transform: AnyTransform): Transform3 {
  return transform instanceof Transform3 ? transform : Transform3.fromTransform(transform);
}

/** `inner` first, then `outer`; in the plane as long as both are. */
export function compose(outer: AnyTransform, inner: AnyTransform): AnyTransform {
  if (outer === Transform.IDENTITY) return inner;
  if (inner === Transform.IDENTITY) return outer;
  try {
    if (outer instanceof Transform && inner instanceof Transform) return outer.multiply(inner);
    return inSpace(outer).multiply(inSpace(inner));
  } catch (cause) {
    if (!(cause instanceof GrafportError)) throw cause;
    throw new GrafportError(cause.code, 'Transforms within transforms scale or move too far to compute', { cause });
  }
}

/** `inner` first, then `outer`. Two transforms of the plane give one of the plane. */
export function composeTransforms(outer: Transform, inner: Transform): Transform;
/** `inner` first, then `outer`, whichever of them is in space. */
export function composeTransforms(outer: AnyTransform, inner: AnyTransform): AnyTransform;
export function composeTransforms(outer: AnyTransform, inner: AnyTransform): AnyTransform {
  return compose(checkTransform(outer), checkTransform(inner));
}

/** What the transform does to the plane z = 0, seen from above. */
export function fromAbove(transform: AnyTransform): Transform {
  if (transform instanceof Transform) return transform;
  const m = transform.toArray();
  return new Transform([m[0], m[1], m[3], m[4], m[5], m[7], m[12], m[13], m[15]]);
}

/** Whether the transform leaves the plane z = 0 within itself. */
export function keepsPlane(transform: AnyTransform): boolean {
  if (transform instanceof Transform) return true;
  const m = transform.toArray();
  return m[8] === 0 && m[9] === 0 && m[11] === 0;
}

export function hasZ(point: unknown): point is { x: number; y: number; z: number } {
  return Array.isArray(point) ? point.length === 3 : typeof point === 'object' && point !== null && 'z' in point;
}

export function translation(offset: PointLike | Point3Like): AnyTransform {
  return hasZ(offset) ? Transform3.translation(offset) : Transform.translation(offset);
}

export function scaling(factor: number | PointLike | Point3Like, center?: PointLike | Point3Like): AnyTransform {
  const scale = typeof factor === 'number' || hasZ(factor) ? Transform3.scaling(factor) : Transform.scaling(factor);
  if (center === undefined) return scale;
  const move = translation(center);
  return compose(move, compose(scale, move.invert()));
}

export function rotation(angle: number, pivot?: Pivot): AnyTransform {
  if (typeof pivot === 'string' || pivot instanceof Line3) return Transform3.rotation(angle, pivot);
  return Transform.rotation(angle, pivot);
}
