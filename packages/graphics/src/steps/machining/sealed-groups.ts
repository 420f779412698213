// A closed path joins no other, so joining can change it only by dropping it as a copy. A group that holds only closed
// paths, none of which has the bounds of another, can therefore stay as it is. That spares a perforated sheet the
// expansion of its millions of holes: only their bounds are worked out, and kept as eight bytes each.
import type { Work } from '@grafport/core';
import { Curve } from '@grafport/curves';
import { Transform, type Rect } from '@grafport/geometry-2d';
import type { Drawing } from '../../model/drawing.js';
import { keepsAxes } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { placedCurves } from '../../model/placed-curves.js';
import { splitAtGaps, type AnyCurve } from '../../model/runs.js';
import type { AnyTransform } from '../../model/transforms.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { Place } from '../../model/tree/place.js';
import { mixIn } from './cell-table.js';
import { PHASE } from './fingerprint.js';

/** A drawing is simply expanded if it has fewer shapes, or if that makes it less than so many times as large. */
const MANY_SHAPES = 100_000;
const LEAST_GROWTH = 4;
/** A group with fewer shapes saves too little. */
const LEAST_SHAPES = 16;
/** The bounds in a block of up to so many shapes are worked out once, as long as not too many are kept. */
const LARGEST_STAMP = 10_000;
const MOST_KEPT = 100_000;
/** About this many graphics and paths are passed between two yields. */
const BATCH = 128;
/** As a share of the tolerance: bounds are compared in cells of this size, which is far more than copies differ by. */
const CELL = 1e-3;

/** The groups that joining may leave as they are, unless they hold a copy of a path. */
export function sealableGroupsOf({ root }: Drawing): ReadonlySet<Group> {
  if (root.itemCount < MANY_SHAPES) return new Set();
  const blocks = new BlockIndex(root);
  const stored = blocks.groups.reduce((sum, { children }) => sum + children.length, 0);
  if (root.itemCount < LEAST_GROWTH * stored) return new Set();
  const open = blocks.groupsHolding((graphic) => runsOf(graphic, Transform.IDENTITY).some(({ closed }) => !closed));
  return new Set(
    blocks.groups.filter((group) => group !== root && group.itemCount >= LEAST_SHAPES && !open.has(group)),
  );
}

/** How many paths lie in the groups. Undefined if one may be a copy of another, or of one of the `others`. */
export function* countSealedPaths(
  drawing: Drawing,
  groups: ReadonlySet<Group>,
  others: readonly { readonly curve: AnyCurve; readonly layer: string | undefined }[],
  tolerance: number,
): Work<number | undefined> {
  if (groups.size === 0) return 0;
  const seen = new BoundsSet(CELL * tolerance, drawing.itemCount);
  for (const { curve, layer } of others) {
    if (curve.closed) seen.add(boundsOf(curve), layer);
    yield;
  }
  const search = new CopySearch(drawing.root, groups, seen);
  yield* search.through(drawing.root, Place.outermost(drawing.layers).enter(drawing.root), false);
  return search.hasCopy ? undefined : search.count;
}

interface Outline {
  readonly bounds: Rect;
  readonly layer: string | undefined;
}

class CopySearch {
  count = 0;
  hasCopy = false;
  #unpaused = 0;
  #kept = 0;
  readonly #blocks: BlockIndex;
  /** For a block and the look that it inherits, its paths in its own coordinates. */
  readonly #stamps = new Map<object, Map<unknown, Outline[]>>();

  constructor(
    private readonly root: Group,
    private readonly sealed: ReadonlySet<Group>,
    private readonly seen: BoundsSet,
  ) {
    this.#blocks = new BlockIndex(root);
  }

  *through(group: Group, place: Place, isSealed: boolean): Work {
    if (group.role !== undefined || place.frozen) return;
    for (const child of group.children) {
      if (this.hasCopy) return;
      if (child instanceof Group) {
        const [inside, seals] = [place.enter(child), isSealed || this.sealed.has(child)];
        if (!seals || !this.#stamp(child, inside)) yield* this.through(child, inside, seals);
      } else if (isSealed) for (const { bounds, layer } of outlinesOf(child, place, [])) this.#add(bounds, layer);
      if (++this.#unpaused < BATCH) continue;
      this.#unpaused = 0;
      yield Math.min(this.count / this.root.itemCount, 1);
    }
  }

  /** Adds a block's paths from their bounds, if those stay exact in this place. */
  #stamp(group: Group, place: Place): boolean {
    const { transform, look } = place;
    const block = this.#blocks.blockOf(group);
    if (block.uses < 2 || group.itemCount > LARGEST_STAMP || group.role !== undefined || place.frozen) return false;
    if (!(transform instanceof Transform && keepsAxes(transform))) return false;
    const byLook = this.#stamps.get(block) ?? new Map<unknown, Outline[]>();
    let outlines = byLook.get(look.key);
    if (!outlines) {
      if (this.#kept > MOST_KEPT) return false;
      const own = place.withTransform(Transform.IDENTITY);
      outlines = group.children.reduce<Outline[]>((found, child) => outlinesOf(child, own, found), []);
      this.#stamps.set(block, byLook.set(look.key, outlines));
      this.#kept += outlines.length + 1;
    }
    for (const { bounds, layer } of outlines) this.#add(transform.transformRect(bounds), layer);
    return true;
  }

  #add(bounds: Rect, layer: string | undefined): void {
    this.hasCopy ||= !this.seen.add(bounds, layer);
    this.count++;
    this.#unpaused++;
  }
}

/** Adds the paths of a graphic's visible line work to those that have been `found`. */
function outlinesOf(graphic: Graphic, outer: Place, found: Outline[]): Outline[] {
  if (graphic instanceof Group) {
    const inside = outer.enter(graphic);
    if (graphic.role === undefined && !inside.frozen)
      for (const child of graphic.children) outlinesOf(child, inside, found);
  } else if (outer.visible) {
    for (const run of runsOf(graphic, outer.transform)) found.push({ bounds: boundsOf(run), layer: outer.layer });
  }
  return found;
}

function runsOf(graphic: Graphic, transform: AnyTransform): AnyCurve[] {
  return placedCurves(graphic, transform).flatMap(splitAtGaps);
}

function boundsOf(curve: AnyCurve): Rect {
  return (curve instanceof Curve ? curve : curve.toCurve()).bounds();
}

/** A hash table with open addressing, which holds two 32-bit hashes of each rect and its layer. */
class BoundsSet {
  #slots: Int32Array;
  #size = 0;
  readonly #layers = new Map<string | undefined, number>();

  constructor(
    private readonly cell: number,
    expected: number,
  ) {
    this.#slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.4 * expected)));
  }

  /** Whether it is new. */
  add({ left, top, right, bottom }: Rect, layer: string | undefined): boolean {
    let seed = this.#layers.get(layer);
    if (seed === undefined) this.#layers.set(layer, (seed = this.#layers.size));
    const { cell } = this;
    const a = Math.floor(left / cell + PHASE), b = Math.floor(top / cell + PHASE); // prettier-ignore
    const c = Math.floor(right / cell + PHASE), d = Math.floor(bottom / cell + PHASE); // prettier-ignore
    if (++this.#size > 0.4 * this.#slots.length) this.#grow();
    // The second is never 0, which marks a free slot.
    return this.#put(mixIn(mixIn(mixIn(mixIn(seed, a), b), c), d), mixIn(mixIn(mixIn(mixIn(~seed, d), c), b), a) | 1);
  }

  #put(first: number, second: number): boolean {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = (first << 1) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) if (slots[at] === first && slots[at + 1] === second) return false;
    slots[at] = first;
    slots[at + 1] = second;
    return true;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.#put(old[at], old[at + 1]);
  }
}
