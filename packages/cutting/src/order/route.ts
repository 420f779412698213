// The order of one layer's paths. They nest as a tree, and a ring is cut straight after all that it holds, so a part is
// finished before the next is begun. Each set of siblings gets a tour of its own, in which a ring counts as its centre.
import { eachInTurns, stageOf, type Work } from '@grafport/core';
import type { Point } from '@grafport/geometry-2d';
import { nest, type Nested } from '../parts/nesting.js';
import { endOf, startOf } from '../runs.js';
import { wholeOf, type Path } from '../tool-paths.js';
import { tourOf } from './tour.js';
import { restarted, reversed } from './turning.js';

/** As a share of the layer's size: the saving for which a ring starts between two joints. */
const WORTHWHILE = 0.02;

interface Visit {
  readonly path: Nested<Path>;
  readonly isReversed: boolean;
  /** About where the tool goes afterwards. */
  readonly next: Point | undefined;
  isEmptied: boolean;
}

/** The paths in a good order from `start`, reversed or restarted where that saves travel. */
export function* routeOf(paths: readonly Path[], start: Point): Work<Path[]> {
  const nested = yield* stageOf(
    nest(paths, wholeOf, ({ closed }) => closed),
    0,
    0.2,
  );
  const { width, height } = nested.map(({ bounds }) => bounds).reduce((all, bounds) => all.extendTo(bounds));
  const worthwhile = WORTHWHILE * (width + height);
  const route: Path[] = [];
  const done = new Set<Nested<Path>>();
  let position = start;
  /** Each path is put in a tour once, and then in the route. */
  let steps = 0;
  const share = () => Math.min(0.2 + (0.4 * steps) / paths.length, 1);
  function* toured(siblings: readonly Nested<Path>[], finish: Point | undefined): Work<Visit[]> {
    const from = share();
    steps += siblings.length;
    return (yield* stageOf(visitsOf(siblings, position, finish), from, share())).reverse();
  }
  // The visits that are still to be made, the next one last.
  const pending = yield* toured(nested.filter(({ holder }) => !holder), undefined); // prettier-ignore
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { path, isReversed, next } = visit;
    const { member, held, shared } = path;
    if (done.has(path)) continue;
    if (held.length + shared.length > 0 && !visit.isEmptied) {
      visit.isEmptied = true;
      pending.push(visit);
      const inside = [...held, ...shared].filter((one) => !done.has(one));
      for (const inner of yield* toured(inside, next)) pending.push(inner);
      continue;
    }
    let { sections } = member;
    if (member.closed) sections = restarted(sections, path.bounds, position, next, worthwhile);
    else if (isReversed) sections = reversed(sections);
    done.add(path);
    route.push({ layer: member.layer, style: member.style, closed: member.closed, sections });
    position = endOf(sections[sections.length - 1].curve);
    if (++steps % 32 === 0) yield share();
  }
  return route;
}

function* visitsOf(siblings: readonly Nested<Path>[], start: Point, finish: Point | undefined): Work<Visit[]> {
  const ends: Point[] = [];
  const finding = eachInTurns(siblings, ({ member, curve, bounds }) => {
    if (member.closed) ends.push(bounds.center, bounds.center);
    else ends.push(startOf(curve), endOf(curve));
  });
  yield* stageOf(finding, 0, 0.05);
  ends.push(start);
  const coordinates = new Float64Array(2 * ends.length);
  ends.forEach(({ x, y }, at) => {
    coordinates[2 * at] = x;
    coordinates[2 * at + 1] = y;
  });
  return (yield* stageOf(tourOf(coordinates, finish), 0.05, 1)).map((entry, at, entries) => ({
    path: siblings[entry >> 1],
    isReversed: entry % 2 === 1,
    next: at + 1 < entries.length ? ends[entries[at + 1]] : finish,
    isEmptied: false,
  }));
}
