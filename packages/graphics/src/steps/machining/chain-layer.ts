import { type Work, eachInTurns, stageOf } from '@grafport/core';
import { Curve, Curve3, joinCurves } from '@grafport/curves';
import { clustersOf, groupBy } from './clusters.js';
import { fingerprintOf, hashOfBounds } from './fingerprint.js';
import type { AnyCurve } from '../../model/runs.js';

/** As a share of the tolerance: numbers that are nearer differ only by rounding. */
const GRAIN = 1e-6;

/** What joining needs to know of the shape that a path comes from. */
export interface Owner {
  /** Its place in the drawing order. */
  readonly order: number;
  readonly hasPen: boolean;
  /** Equal where the colour and the dashes are, by which a cutter picks its operation. */
  readonly operation: string;
  /** Equal where strokes look the same in every way. */
  readonly look: string;
}

/** An unbroken run, in the drawing's coordinates, and the shape in whose look and place it is drawn. */
export interface Path<O extends Owner> {
  readonly curve: AnyCurve;
  readonly owner: O;
  /** Whether it holds more than one of the runs that were given. */
  readonly isChain?: boolean;
}

/** Chains the paths of one layer at a time, and counts what that loses. */
export class Chainer<O extends Owner> {
  duplicates = 0;
  /** How many paths took another colour or other dashes, or gave way to a copy that has them. */
  recolored = 0;
  readonly #fingerprints = new Map<AnyCurve, string>();

  constructor(private readonly tolerance: number) {}

  /** Paths that look alike have the first claim on each other. Those for different operations join only to close. */
  *chain(pieces: Path<O>[]): Work<Path<O>[]> {
    let paths = yield* stageOf(this.#withoutDuplicates(pieces), 0, 0.2);
    paths = yield* stageOf(this.#joinWithin(paths, 'look'), 0.2, 0.8);
    if (differ(paths, 'look')) paths = yield* stageOf(this.#joinWithin(paths, 'operation'), 0.8, 0.85);
    if (differ(paths, 'operation')) paths = yield* stageOf(this.#joinWithin(paths, undefined), 0.85, 0.9);
    // Loose pieces may have become the copy of a whole path.
    return paths.some(({ isChain }) => isChain) ? yield* stageOf(this.#withoutDuplicates(paths), 0.9, 1) : paths;
  }

  /** Of equal paths, the frontmost that has a pen stays. */
  *#withoutDuplicates(paths: Path<O>[]): Work<Path<O>[]> {
    // A fingerprint is slow to make, so only paths with the bounds of another get one.
    const hashes = new Int32Array(paths.length);
    yield* eachInTurns(paths, ({ curve }, at) => (hashes[at] = hashOfBounds(curve, this.tolerance)));
    const shared = repeatedIn(hashes);
    if (shared.size === 0) return paths;
    const kept: Path<O>[] = [];
    /** Each set of copies, with its place among the paths that are kept. */
    const sets = new Map<string, { readonly at: number; readonly copies: Path<O>[] }>();
    yield* eachInTurns(paths, (path, at) => {
      if (!shared.has(hashes[at])) return void kept.push(path);
      const fingerprint = this.#fingerprintOf(path.curve);
      const known = sets.get(fingerprint);
      if (known) known.copies.push(path);
      else sets.set(fingerprint, { at: kept.push(path) - 1, copies: [path] });
    });
    for (const { at, copies } of sets.values()) if (copies.length > 1) kept[at] = this.#frontmostOf(copies);
    return kept;
  }

  #frontmostOf(copies: Path<O>[]): Path<O> {
    const kept = copies.reduce((best, path) => (isInFront(path.owner, best.owner) ? path : best));
    this.duplicates += copies.length - 1;
    this.recolored += copies.filter(({ owner }) => owner.hasPen && owner.operation !== kept.owner.operation).length;
    return kept;
  }

  #fingerprintOf(curve: AnyCurve): string {
    let fingerprint = this.#fingerprints.get(curve);
    if (!fingerprint) this.#fingerprints.set(curve, (fingerprint = fingerprintOf(curve, GRAIN * this.tolerance)));
    return fingerprint;
  }

  *#joinWithin(paths: Path<O>[], shared: 'look' | 'operation' | undefined): Work<Path<O>[]> {
    const open: Path<O>[] = [];
    const joined: Path<O>[] = [];
    for (const path of paths) (path.curve.closed ? joined : open).push(path);
    const add = (cluster: Path<O>[]) => {
      for (const path of shared === 'look' || differ(cluster, 'look') ? this.#join(cluster) : cluster)
        joined.push(path);
    };
    let done = 0;
    for (const alike of groupBy(open, ({ owner }) => shared && owner[shared])) {
      const [from, to] = [done / open.length, (done += alike.length) / open.length];
      const clusters = yield* stageOf(clustersOf(alike, this.tolerance), from, (3 * from + to) / 4);
      yield* stageOf(eachInTurns(clusters, add), (3 * from + to) / 4, to);
    }
    return joined;
  }

  #join(cluster: Path<O>[]): Path<O>[] {
    const given = cluster.map(({ curve }) => curve);
    const curves: AnyCurve[] = given.every((curve) => curve instanceof Curve)
      ? joinCurves(given, this.tolerance)
      : joinCurves(given.map(lift), this.tolerance);
    if (curves.length === cluster.length && !curves.some(({ closed }) => closed)) return cluster;
    if (differ(cluster, 'operation') && !curves.every(({ closed }) => closed)) return cluster;
    const owner = leadingOwner(cluster);
    for (const path of cluster) if (path.owner.operation !== owner.operation) this.recolored++;
    return curves.map((curve) => ({ curve, owner, isChain: cluster.length > 1 }));
  }
}

function repeatedIn(integers: Int32Array): Set<number> {
  const sorted = integers.toSorted();
  const repeated = new Set<number>();
  for (let at = 1; at < sorted.length; at++) if (sorted[at] === sorted[at - 1]) repeated.add(sorted[at]);
  return repeated;
}

function lift(curve: AnyCurve): Curve3 {
  return curve instanceof Curve ? Curve3.fromCurve(curve) : curve;
}

/** Whether the open paths differ in this way. */
function differ(paths: readonly Path<Owner>[], field: 'look' | 'operation'): boolean {
  const first = paths.find(({ curve }) => !curve.closed)?.owner[field];
  return paths.some(({ curve, owner }) => owner[field] !== first && !curve.closed);
}

function isInFront(a: Owner, b: Owner): boolean {
  return a.hasPen === b.hasPen ? a.order > b.order : a.hasPen;
}

/** The frontmost owner of the look that has the greatest length. */
function leadingOwner<O extends Owner>(paths: readonly Path<O>[]): O {
  const isMixed = paths.some(({ owner }) => owner.look !== paths[0].owner.look);
  const alike = isMixed ? longestOf(groupBy(paths, ({ owner }) => owner.look)) : paths;
  return alike.reduce((best, path) => (isInFront(path.owner, best.owner) ? path : best)).owner;
}

function longestOf<O extends Owner>(sets: readonly Path<O>[][]): Path<O>[] {
  const lengths = sets.map((paths) => paths.reduce((sum, { curve }) => sum + curve.arcLength(), 0));
  return sets[lengths.reduce((best, length, at) => (length > lengths[best] ? at : best), 0)];
}
