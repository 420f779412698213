import { checkArgument, checkLimit, GrafportError } from '@grafport/core';
import { Curve } from '@grafport/curves';
import { crossingsOfRay, endX, endY, isLine, norm, sample, section, type Controls } from '../bezier/controls.js';
import { meetingsOf, staysNear } from '../bezier/meetings.js';
import { addSimplePieces, foot, type Piece } from '../bezier/piece.js';
import { BoxIndex } from '../box-index.js';
import { contoursOf, operandOf, type Area, type Contour } from '../contours.js';
import { ANY, overlay } from '../overlay/overlay.js';
import { RayCaster } from '../ray-caster.js';
import { Workspace, type AreaOptions } from '../workspace.js';

/** What {@link clipCurve} keeps. */
export interface ClipOptions extends AreaOptions {
  /** By default `'inside'`. A stretch along the area's outline counts as inside. */
  readonly keep?: 'inside' | 'outside' | undefined;
}

/** In tolerances: a stretch that is shorter goes the way of its neighbours. */
const SPECK = 2;

/** The outline of each area that has clipped, for the tolerance that it was used with last. */
const boundaries = /* @__PURE__ */ new WeakMap<Area, { readonly asked: unknown; readonly boundary: Boundary }>();

/**
 * The sections of a curve that lie inside an area, or outside it, in their order. A curve that is kept whole is returned
 * as it is, and a closed one is not cut at its seam. The first call indexes the area for later ones.
 *
 * ```ts
 * const shown = curves.flatMap((curve) => clipCurve(curve, window));
 * ```
 */
export function clipCurve(curve: Curve, area: Area, options: ClipOptions = {}): Curve[] {
  if (!(curve instanceof Curve)) throw GrafportError.invalidArgument('curve', 'a Curve', curve);
  const { keep = 'inside', tolerance } = checkArgument.object('options', options);
  const keepsInside = checkArgument.choice('keep', keep, ['inside', 'outside']) === 'inside';
  let known = boundaries.get(area);
  if (!known || known.asked !== tolerance || options.limits) {
    boundaries.set(area, (known = { asked: tolerance, boundary: new Boundary(area, options) }));
  }
  const { boundary } = known;
  const runs = contoursOf(curve);
  boundary.workspace.takeIn(runs);
  const stretches = runs.map((run) => boundary.stretchesOf(run));
  checkLimit(boundary.workspace.limits, 'maxItems', stretches.flat().length, 'Clipping this curve');
  if (runs.length > 0 && stretches.every((all) => all.length === 1 && all[0].isInside === keepsInside)) return [curve];
  return stretches.flatMap((all, at) =>
    all
      .filter(({ isInside }) => isInside === keepsInside)
      .map(({ spans }) => boundary.workspace.curveOf(spans, all.length === 1 && runs[at].isClosed)),
  );
}

interface Stretch {
  readonly parts: { readonly span: Controls; readonly from: number; to: number }[];
  isInside: boolean | undefined;
}

/** An area's outline, ready to be asked where curves meet it and which side they are on. */
class Boundary {
  readonly workspace: Workspace;
  readonly #rings: Piece[][];
  readonly #pieces: Piece[];
  readonly #index: BoxIndex;
  readonly #caster: RayCaster;

  constructor(area: Area, options: AreaOptions) {
    const operand = operandOf('area', area);
    this.workspace = new Workspace(operand.contours, options);
    this.#rings = overlay([operand], ANY, this.workspace).map(({ spans }) => {
      const pieces: Piece[] = [];
      for (const span of spans) addSimplePieces(span, this.workspace.tolerance / 2, pieces);
      return pieces;
    });
    this.#pieces = this.#rings.flat();
    this.#index = new BoxIndex(this.#pieces, this.workspace.tolerance);
    this.#caster = new RayCaster(this.#rings, 0);
  }

  /** The run in stretches that are inside and outside in turn. */
  stretchesOf({ spans, isClosed }: Contour): { spans: Controls[]; isInside: boolean }[] {
    const { tolerance } = this.workspace;
    const stretches: Stretch[] = [{ parts: [], isInside: undefined }];
    let passed = 0;
    for (const span of spans) {
      const pieces: Piece[] = [];
      addSimplePieces(span, tolerance / 2, pieces);
      for (const piece of pieces) {
        let from = piece.from;
        for (const to of [...this.#cutsOf(piece), piece.to]) {
          if (to <= from) continue;
          const length = chordOf(piece, from, to);
          const isClear = (passed += length) > SPECK * tolerance;
          const isInside = isClear ? this.#holdsMiddleOf(piece, from, to) : undefined;
          if (isClear) passed = 0;
          let last = stretches[stretches.length - 1];
          if (isInside !== (last.isInside ??= isInside) && isClear) stretches.push((last = { parts: [], isInside }));
          const part = last.parts.at(-1);
          if (part?.span === span && part.to === from) part.to = to;
          else last.parts.push({ span, from, to });
          from = to;
        }
      }
    }
    const [first] = stretches;
    first.isInside ??= this.#holds(spans[0][0], spans[0][1]);
    const result = stretches.map(({ parts, isInside }) => ({
      spans: parts.map(({ span, from, to }) => section(span, from, to)),
      isInside: isInside === true,
    }));
    if (isClosed && result.length > 1 && result[0].isInside === result[result.length - 1].isInside) {
      result[0].spans = result.splice(-1)[0].spans.concat(result[0].spans);
    }
    return result;
  }

  /** The parameters at which a piece meets the outline, in order. */
  #cutsOf(piece: Piece): number[] {
    const { tolerance } = this.workspace;
    const cuts: number[] = [];
    this.#index.forEachTouching(piece.left, piece.top, piece.right, piece.bottom, (at) => {
      const edge = this.#pieces[at];
      const known: number[] = [];
      for (const end of [0, edge.controls.length - 3]) {
        if (piece.isNear(edge.controls[end], edge.controls[end + 1], tolerance)) known.push(foot.t);
      }
      if (edge.isNear(piece.controls[0], piece.controls[1], tolerance)) known.push(piece.from);
      if (edge.isNear(endX(piece.controls), endY(piece.controls), tolerance)) known.push(piece.to);
      cuts.push(...known);
      const [from, to] = [Math.min(...known), Math.max(...known)];
      const overlaps =
        from < to && chordOf(piece, from, to) > 8 * tolerance && staysNear(piece, from, to, edge, tolerance);
      if (!overlaps) for (const { s } of meetingsOf(piece, edge, known, tolerance)) cuts.push(s);
    });
    return cuts.sort((a, b) => a - b);
  }

  /** A stretch that only nears the outline, as a tangent does, is judged where it is clear of it. */
  #holdsMiddleOf(piece: Piece, from: number, to: number): boolean {
    for (const share of isLine(piece.controls) ? [0.5, 0.03, 0.97] : [0.5, 0.2, 0.8, 0.03, 0.97]) {
      piece.evaluate(from + share * (to - from));
      const { x, y } = sample;
      if (!this.#isOnOutline(x, y)) return this.#winds(x, y);
    }
    return true;
  }

  #holds(x: number, y: number): boolean {
    return this.#isOnOutline(x, y) || this.#winds(x, y);
  }

  #isOnOutline(x: number, y: number): boolean {
    let isOn = false;
    this.#index.forEachTouching(x, y, x, y, (at) => (isOn ||= this.#pieces[at].isNear(x, y, this.workspace.tolerance)));
    return isOn;
  }

  #winds(x: number, y: number): boolean {
    let winding = 0;
    this.#caster.cast(x, y, -1, (ring, at) => (winding += crossingsOfRay(this.#rings[ring][at].controls, x, y)));
    return winding !== 0;
  }
}

function chordOf(piece: Piece, from: number, to: number): number {
  piece.evaluate(from);
  const { x, y } = sample;
  piece.evaluate(to);
  return norm(sample.x - x, sample.y - y);
}
