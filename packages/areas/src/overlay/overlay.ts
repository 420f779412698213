// Laying outlines over each other, which every boolean and offset comes down to:
//   1. Noding: find the vertices at which curves end, cross or touch. Each is a disc as wide as the tolerance.
//   2. Graph: cut the curves at their vertices, and make one edge of those that lie on each other.
//   3. Turns and faces: order the edges round each vertex, and follow them round each face.
//   4. Winding: count how often each operand winds round each face, and apply the operation's rule.
//   5. Rings: follow the edges between faces that are in and faces that are out, and glue their curves together.
//
// Curves are never moved or flattened on the way, so errors cannot add up. What is judged from geometry is
// checked: the turns by Euler's formula and the faces' areas, and each ray by a second one. The rest only counts, so every
// ring closes.
import { DEFAULT_LIMITS, eachInTurns, GrafportError, runAtOnce, stageOf, type Work } from '@grafport/core';
import { CurveBuilder } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { ContourSink, operandOf, type Operand } from '../contours.js';
import { RayCaster } from '../ray-caster.js';
import { keepSpecimens } from '../specimens.js';
import type { Workspace } from '../workspace.js';
import { facesOf } from './faces.js';
import { Graph } from './graph.js';
import { Noding } from './noding.js';
import { ringsOf, type Ring } from './rings.js';
import { nextHalves } from './turns.js';
import { facesInside, Windings, type Rule } from './winding.js';

/**
 * Shares of the tolerance to try in turn. The check fails only where details are about as large as the tolerance, so that
 * a vertex is near one of two curves that count as one. Another tolerance sees them clearly apart, or clearly together.
 */
const ATTEMPTS = [1, 0.31, 0.09, 0.013, 1.7e-3, 1.1e-4, 1.9, 1e-5, 1e-6];

/** An overlay with this many halves has run long enough for its code to be optimised. */
const LARGE = 500;

export const ANY: Rule = (holders) => holders > 0;

export function overlay(
  operands: readonly Operand[],
  rule: Rule,
  workspace: Workspace,
  tolerance = workspace.tolerance,
): Ring[] {
  return runAtOnce(overlayInTurns(operands, rule, workspace, tolerance));
}

export function* overlayInTurns(
  operands: readonly Operand[],
  rule: Rule,
  workspace: Workspace,
  tolerance = workspace.tolerance,
): Work<Ring[]> {
  if (operands.length === 0) return [];
  for (const share of ATTEMPTS) {
    if (share * tolerance < workspace.finest / 100) continue;
    const noding = yield* stageOf(new Noding(operands, share * tolerance, workspace.limits).find(), 0, 0.6);
    const graph = new Graph(noding);
    yield* stageOf(
      eachInTurns(noding.strokes, (stroke) => graph.cut(stroke)),
      0.6,
      0.7,
    );
    const next = nextHalves(graph);
    yield 0.75;
    const bulges = graph.bulges();
    yield;
    const faces = facesOf(graph, next, bulges);
    yield 0.8;
    const inside = faces && (yield* stageOf(facesInside(graph, next, faces, operands, rule), 0.8, 0.9));
    if (!inside) continue;
    if (graph.halfCount > LARGE) keepOverlaySpecimens(workspace);
    const isInside = (half: number) => inside[faces.faceOf[half]] === 1;
    return yield* stageOf(ringsOf(graph, next, bulges, isInside, tolerance), 0.9, 1);
  }
  throw new GrafportError(
    'unsupported',
    `The outlines lie too close to each other to be told apart at a tolerance of ${tolerance}; try a larger one`,
  );
}

function keepOverlaySpecimens(workspace: Workspace): void {
  const circle = new Ellipse([0.5, 0.5], 0.7);
  const operands = [operandOf('area', circle)];
  const noding = runAtOnce(new Noding(operands, 1e-6, DEFAULT_LIMITS).find());
  const graph = new Graph(noding);
  for (const stroke of noding.strokes) graph.cut(stroke);
  keepSpecimens(
    workspace,
    circle,
    new ContourSink(),
    operands,
    noding,
    graph,
    new Windings(graph, operands),
    new RayCaster([], 0.5),
    new CurveBuilder(),
  );
}

/** Rings as an operand of further work. */
export function operandOfRings(rings: readonly Ring[]): Operand {
  const contours = rings.map(({ spans, curve, isReversed }) => ({
    spans,
    isClosed: true,
    curve: isReversed ? undefined : curve,
  }));
  return { contours, fillRule: 'nonzero' };
}
