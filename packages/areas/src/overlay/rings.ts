import type { Work } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { sample, section, type Controls } from '../bezier/controls.js';
import { areaOf } from './faces.js';
import { glue } from './glue.js';
import type { Graph } from './graph.js';

/** A closed outline that neither crosses nor touches itself, with the area on its left. */
export interface Ring {
  /** Each starts exactly where the one before ends. */
  readonly spans: Controls[];
  /** Negative for a hole. */
  readonly area: number;
  /** A point of it that no other ring touches. */
  readonly x: number;
  readonly y: number;
  /** The curve that it is the whole of, if there is one, and whether it runs against that. */
  readonly curve: Curve | undefined;
  readonly isReversed: boolean;
}

/** A ring whose mean width is less than this share of the tolerance is a sliver. */
const THINNEST = 0.5;

/** @param isInside - Whether the face on a half's left belongs to the result. */
export function* ringsOf(
  graph: Graph,
  next: Int32Array,
  bulges: Float64Array,
  isInside: (half: number) => boolean,
  tolerance: number,
): Work<Ring[]> {
  const { tails } = graph;
  const isWaiting = new Uint8Array(graph.halfCount);
  for (let half = 0; half < isWaiting.length; half++) isWaiting[half] = Number(isInside(half) && !isInside(half ^ 1));
  const placeOf = new Int32Array(graph.xs.length).fill(-1);
  const rings: Ring[] = [];
  const path: number[] = [];
  function followFrom(first: number): void {
    for (let half = first; isWaiting[half];) {
      isWaiting[half] = 0;
      placeOf[tails[half]] = path.push(half) - 1;
      // Where the path comes back to a vertex, as a hole that touches its outline does, that part is a ring of its own.
      const place = placeOf[tails[half ^ 1]];
      if (place >= 0) {
        const halves = path.splice(place);
        for (const taken of halves) placeOf[tails[taken]] = -1;
        const ring = ringOf(graph, bulges, halves, tolerance);
        if (ring) rings.push(ring);
      }
      half = next[half];
      while (isInside(half ^ 1)) half = next[half ^ 1];
    }
  }
  for (let first = 0; first < isWaiting.length; first++) {
    if (isWaiting[first]) followFrom(first);
    if (first % 1024 === 1023) yield first / isWaiting.length;
  }
  return rings;
}

function ringOf(graph: Graph, bulges: Float64Array, halves: readonly number[], tolerance: number): Ring | undefined {
  const { strokes, parameters } = graph;
  let perimeter = 0;
  let longest = 0;
  let most = 0;
  for (const half of halves) {
    const chord = graph.chordOf(half);
    perimeter += chord;
    if (chord > most) longest = half;
    most = Math.max(most, chord);
  }
  const area = areaOf(graph, bulges, halves);
  if (2 * Math.abs(area) <= THINNEST * tolerance * perimeter) return undefined;

  // Edges that go on along one span are one section of it again.
  const goesOn = (half: number, before: number) =>
    strokes[half >> 1].span === strokes[before >> 1].span &&
    parameters[half] === parameters[before ^ 1] &&
    ((half ^ before) & 1) === 0;
  const count = halves.length;
  const placeWhere = (test: (half: number, before: number) => boolean) =>
    halves.findIndex((half, at) => test(half, halves[(at + count - 1) % count]));
  // The seam goes where two outlines meet, if any do, so that it parts no arc.
  const corner = placeWhere((half, before) => strokes[half >> 1].contour !== strokes[before >> 1].contour);
  const start =
    corner >= 0
      ? corner
      : Math.max(
          placeWhere((half, before) => !goesOn(half, before)),
          0,
        );
  const { contour } = strokes[halves[0] >> 1];
  const sections: Controls[] = [];
  let isWhole = true;
  for (let at = 0; at < count;) {
    const first = halves[(start + at) % count];
    let last = first;
    while (++at < count && goesOn(halves[(start + at) % count], last)) last = halves[(start + at) % count];
    const from = parameters[first];
    const to = parameters[last ^ 1];
    isWhole &&= strokes[first >> 1].contour === contour && from === (halves[0] & 1) && to === 1 - from;
    if (from !== to) sections.push(section(strokes[first >> 1].span, from, to));
  }
  const curve = isWhole && sections.length === contour.spans.length ? contour.curve : undefined;
  graph.evaluate(longest, 0.5);
  const { x, y } = sample;
  const isReversed = (halves[0] & 1) === 1;
  return { spans: curve ? sections : glue(sections, graph.tolerance), area, x, y, curve, isReversed };
}
