import type { Work } from '@grafport/core';
import { Loop, type Curve } from '@grafport/curves';
import type { Rect } from '@grafport/geometry-2d';
import type { BoundaryPath } from './boundary.js';

const OUTERMOST_AREA = 1;
const WHOLE_AREA = 2;

const EXTERNAL_PATH = 1;
const OUTERMOST_PATH = 16;

/** Nesting is found by comparing all pairs; with more paths than this, the file's own flags decide. */
const MOST_COMPARED = 1000;

/** Where along a path it is tested. Islands may touch their surroundings, so most of these decide. */
const PROBES = [0.13, 0.47, 0.79];

/** The outlines that a hatch's style heeds: all, those down to the first islands, or only the outer ones. */
export function* heededOutlines(paths: readonly BoundaryPath[], style: number): Work<Curve[]> {
  const curves = paths.map(({ curve }) => curve);
  const deepest = style === WHOLE_AREA ? 0 : style === OUTERMOST_AREA ? 1 : Infinity;
  if (paths.length <= deepest + 1) return curves;
  if (paths.length > MOST_COMPARED) {
    const wanted = style === WHOLE_AREA ? EXTERNAL_PATH : EXTERNAL_PATH | OUTERMOST_PATH;
    const flagged = curves.filter((_, index) => paths[index].flags & wanted);
    return flagged.length > 0 ? flagged : curves;
  }
  const areas = curves.map((curve) => ({ loop: new Loop([curve]), box: curve.bounds() }));
  const isHeeded = (curve: Curve, index: number) => {
    const probes = PROBES.map((share) =>
      curve.evaluate(curve.minParameter + share * (curve.maxParameter - curve.minParameter)),
    );
    let depth = 0;
    for (const { loop, box } of areas) {
      if (!surrounds(box, areas[index].box)) continue;
      if (probes.filter((probe) => loop.contains(probe)).length >= 2 && ++depth > deepest) return false;
    }
    return true;
  };
  const heeded = [];
  for (const [index, curve] of curves.entries()) {
    if (isHeeded(curve, index)) heeded.push(curve);
    yield;
  }
  return heeded;
}

function surrounds(outer: Rect, inner: Rect): boolean {
  const slack = 1e-6 * (outer.width + outer.height);
  const overhang = Math.max(
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  );
  return overhang <= slack && outer.width + outer.height > inner.width + inner.height;
}
