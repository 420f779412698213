import { Curve, Curve3, type Loop } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { stretchOf } from '../model/affine.js';
import type { Geometry } from '../model/geometry.js';
import { Graphic } from '../model/graphic.js';
import type { AnyCurve } from '../model/runs.js';
import { Bundle } from '../model/style/bundle.js';
import { fromAbove, type AnyTransform } from '../model/transforms.js';
import { clipAreaOf } from '../model/tree/group-effects.js';
import { Scope } from '../model/tree/scope.js';
import { shownRanges } from './shown-ranges.js';
import { Window } from './window.js';

/** A transform that stretches one way this much more than the other would distort the tolerance too. */
const MOST_UNEVEN = 100;

/** The window of each clip in its own coordinates, which all the uses of a block share. */
const windows = /* @__PURE__ */ new WeakMap<Geometry | Graphic, Window>();

/** One use of a group's clip. It takes and gives curves in the drawing's coordinates. */
export class PlacedClip {
  readonly #window: Window;
  readonly #toDrawing: Transform;
  readonly #toWindow: Transform;

  /** @param transform - From the coordinates of the group's children. */
  constructor(clip: Geometry | Graphic, transform: AnyTransform) {
    const planar = fromAbove(transform);
    // A graphic may have depth, which a transform of space brings into the picture.
    const isShared = isEven(planar) && (transform instanceof Transform || !(clip instanceof Graphic));
    this.#window = isShared ? (windows.get(clip) ?? windowOf(clip, Transform.IDENTITY)) : windowOf(clip, transform);
    if (isShared) windows.set(clip, this.#window);
    this.#toDrawing = isShared ? planar : Transform.IDENTITY;
    this.#toWindow = this.#toDrawing === Transform.IDENTITY ? Transform.IDENTITY : planar.invert();
  }

  /** The sections that show from above. A curve that shows whole is returned as it is. */
  cut(curve: AnyCurve): AnyCurve[] {
    const flat = curve instanceof Curve ? curve : curve.toCurve();
    const side = this.#window.sideOf(this.#toWindow.transformRect(flat.bounds()), curve.numberOfPoints);
    if (side !== 'unknown') return side === 'inside' ? [curve] : [];
    if (curve instanceof Curve) return this.#cutFlat(curve);
    const { z } = curve.point(0);
    if (curve.points().some((point) => point.z !== z)) return this.cutAs(curve, flat);
    return this.#cutFlat(flat).map((piece) => (piece === flat ? curve : Curve3.fromCurve(piece, z)));
  }

  /** The sections of `curve` whose sections of `picture` show. The two have the same parameters. */
  cutAs(curve: AnyCurve, picture: Curve): AnyCurve[] {
    return shownRanges(picture, (stretch) => this.#cutFlat(stretch)).map(([from, to]) =>
      from === curve.minParameter && to === curve.maxParameter ? curve : curve.section(from, to),
    );
  }

  /** The part of an area that shows. One that shows whole is returned as it is. */
  cutArea(area: Loop): Loop {
    const moved = area.transformBy(this.#toWindow);
    const shown = this.#window.cutArea(moved);
    return shown === moved ? area : shown.transformBy(this.#toDrawing);
  }

  #cutFlat(curve: Curve): Curve[] {
    if (this.#toWindow === Transform.IDENTITY) return this.#window.cut(curve);
    const moved = curve.transformBy(this.#toWindow);
    return this.#window.cut(moved).map((piece) => (piece === moved ? curve : piece.transformBy(this.#toDrawing)));
  }
}

/** Whether the transform can be undone with no loss to speak of. */
export function isEven(transform: Transform): boolean {
  if (!transform.isAffine()) return false;
  const { major, minor } = stretchOf(transform.toAffine());
  return major < MOST_UNEVEN * minor;
}

function windowOf(clip: Geometry | Graphic, transform: AnyTransform): Window {
  const scope = Scope.outermost().enter({ transform, bundle: Bundle.EMPTY, layer: undefined }) as Scope;
  return Window.of(clipAreaOf(clip, scope));
}
