// The order of one layer's paths. They nest as a tree, and a ring is cut straight after all that it holds, so a part is
// finished before the next is begun. Each set of siblings gets a tour of its own, in which a ring counts as its centre.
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
export function routeOf(paths: readonly Path[], start: Point, signal: AbortSignal | undefined): Path[] {
  const nested = nest(paths, wholeOf, ({ closed }) => closed);
  const { width, height } = nested.map(({ bounds }) => bounds).reduce((all, bounds) => all.extendTo(bounds));
  const worthwhile = WORTHWHILE * (width + height);
  const route: Path[] = [];
  const done = new Set<Nested<Path>>();
  let position = start;
  // The visits that are still to be made, the next one last.
  const pending = visitsOf(nested.filter(({ holder }) => !holder), position, undefined).reverse(); // prettier-ignore
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { path, isReversed, next } = visit;
    const { member, held, shared } = path;
    if (done.has(path)) continue;
    if (held.length + shared.length > 0 && !visit.isEmptied) {
      signal?.throwIfAborted();
      visit.isEmptied = true;
      pending.push(visit);
      for (const inner of visitsOf(
        [...held, ...shared].filter((one) => !done.has(one)),
        position,
        next,
      ).reverse())
        pending.push(inner);
      continue;
    }
    let { sections } = member;
    if (member.closed) sections = restarted(sections, path.bounds, position, next, worthwhile);
    else if (isReversed) sections = reversed(sections);
    done.add(path);
    route.push({ layer: member.layer, style: member.style, closed: member.closed, sections });
    position = endOf(sections[sections.length - 1].curve);
  }
  return route;
}

function visitsOf(siblings: readonly Nested<Path>[], start: Point, finish: Point | undefined): Visit[] {
  const ends: Point[] = [];
  for (const { member, curve, bounds } of siblings) {
    if (member.closed) ends.push(bounds.center, bounds.center);
    else ends.push(startOf(curve), endOf(curve));
  }
  ends.push(start);
  const coordinates = new Float64Array(2 * ends.length);
  ends.forEach(({ x, y }, at) => {
    coordinates[2 * at] = x;
    coordinates[2 * at + 1] = y;
  });
  return tourOf(coordinates, finish).map((entry, at, entries) => ({
    path: siblings[entry >> 1],
    isReversed: entry % 2 === 1,
    next: at + 1 < entries.length ? ends[entries[at + 1]] : finish,
    isEmptied: false,
  }));
}
