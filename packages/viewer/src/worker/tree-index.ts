// Finds the part of a tree of graphics that lies in an area, so that painting, picking and snapping cost what is in view.
// Each list of children has their bounds, in its own coordinates, and a long list has an R-tree of them. The copies of a
// block share their list, so the index grows with the file, and not with what its blocks expand to.
import type { Work } from '@grafport/core';
import { Loop } from '@grafport/curves';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Group, Shape, type Geometry, type Graphic } from '@grafport/graphics';
import Flatbush from 'flatbush';

/** A group with fewer shapes is taken or left as a whole. */
const FEW_ITEMS = 24;
/** A shorter list is searched from end to end. */
const LONG_LIST = 64;
/** Children that are measured between two pauses. */
const BATCH = 256;

interface Children {
  /** The left, top, right and bottom of each part. A child is one part, or several if it only gathers a few graphics. */
  readonly boxes: Float64Array;
  /** For each part, the place of its child in the list. */
  readonly owners: Uint32Array;
  readonly bounds: Rect;
  /** Of the finite boxes. The others are listed in `endless`. */
  readonly tree: Flatbush | undefined;
  readonly endless: readonly number[];
}

const isBounded = ({ width, height }: Rect) => Number.isFinite(width + height);
const isPlanar = (transform: Group['transform']): transform is Transform =>
  transform instanceof Transform && transform.isAffine();

export class TreeIndex {
  /** The outlines of letters, which a theme treats as line work. */
  readonly letters = new Set<Geometry>();
  readonly #lists = new Map<readonly Graphic[], Children>();
  /** A glyph is measured once. */
  readonly #loops = new Map<Loop, Rect>();

  /** Indexes a tree, and any lists in it that an earlier tree did not have. */
  *add(group: Group, isText = false): Work {
    const { children } = group;
    if (group.itemCount < FEW_ITEMS || this.#lists.has(children)) return;
    const inText = isText || group.role === 'text';
    const boxes: number[] = [];
    const owners: number[] = [];
    for (let at = 0; at < children.length; at++) {
      const child = children[at];
      if (child instanceof Group && child.itemCount >= FEW_ITEMS) {
        const adding = this.add(child, inText);
        while (!adding.next().done) yield at / children.length;
      }
      this.#addParts(child, inText, boxes);
      while (4 * owners.length < boxes.length) owners.push(at);
      if (at % BATCH === BATCH - 1) yield at / children.length;
    }
    this.#lists.set(children, indexOf(Float64Array.from(boxes), Uint32Array.from(owners)));
  }

  /** Notes the letters of a tree that is too small to be indexed. */
  addSmall(group: Group): void {
    if (group.itemCount < FEW_ITEMS) this.#boundsOf(group, false);
  }

  /** The group without most of what lies outside `area`, which is in the coordinates around it. Pens are not counted. */
  within(group: Group, area: Rect): Group {
    const list = this.#lists.get(group.children);
    const { transform } = group;
    // A filter brings in what lies outside.
    if (!list || group.filter || !isPlanar(transform)) return group;
    const inner = inverseImage(transform, area);
    if (!inner || holds(inner, list.bounds)) return group;
    const children = placesIn(list, inner).map((at) => {
      const child = group.children[at];
      return child instanceof Group ? this.within(child, inner) : child;
    });
    return group.with({ children, source: group.source });
  }

  /** A few entities that follow each other on one layer are one group, and may lie at opposite ends of the drawing. */
  #addParts(graphic: Graphic, isText: boolean, boxes: number[]): void {
    const isFew = graphic instanceof Group && graphic.itemCount < FEW_ITEMS;
    if (isFew && graphic.transform === Transform.IDENTITY && !graphic.role && !graphic.filter) {
      for (let at = 0; at < graphic.children.length; at++) this.#addParts(graphic.children[at], isText, boxes);
    } else {
      const { left, top, right, bottom } = this.#boundsOf(graphic, isText);
      boxes.push(left, top, right, bottom);
    }
  }

  #boundsOf(graphic: Graphic, isText: boolean): Rect {
    if (graphic instanceof Shape) {
      const geometry = graphic.geometry as Geometry;
      if (!(geometry instanceof Loop)) return graphic.geometricBounds();
      if (isText) this.letters.add(geometry);
      let bounds = this.#loops.get(geometry);
      if (!bounds) this.#loops.set(geometry, (bounds = geometry.bounds()));
      return bounds;
    }
    if (!(graphic instanceof Group)) return new Group([graphic]).geometricBounds();
    if (graphic.filter) return Rect.INFINITE;
    const inner = this.#lists.get(graphic.children)?.bounds ?? this.#boundsOfChildren(graphic, isText);
    const { transform } = graphic;
    if (transform === Transform.IDENTITY || !isBounded(inner)) return inner;
    // In space, the bounds from above do not say where the children go.
    return isPlanar(transform) ? transform.transformRect(inner) : graphic.geometricBounds();
  }

  #boundsOfChildren({ children, role }: Group, isText: boolean): Rect {
    let bounds: Rect | undefined;
    for (let at = 0; at < children.length; at++) {
      const own = this.#boundsOf(children[at], isText || role === 'text');
      bounds = bounds ? unite(bounds, own) : own;
    }
    return bounds ?? Rect.ZERO;
  }
}

function unite(a: Rect, b: Rect): Rect {
  const { min, max } = Math;
  return new Rect(min(a.left, b.left), min(a.top, b.top), max(a.right, b.right), max(a.bottom, b.bottom));
}

function holds(outer: Rect, inner: Rect): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

function inverseImage(transform: Transform, area: Rect): Rect | undefined {
  if (transform === Transform.IDENTITY) return area;
  try {
    return transform.invert().transformRect(area);
  } catch {
    // It flattens the plane.
    return undefined;
  }
}

function indexOf(boxes: Float64Array, owners: Uint32Array): Children {
  const count = boxes.length / 4;
  const tree = count >= LONG_LIST ? new Flatbush(count) : undefined;
  const endless: number[] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < boxes.length; at += 4) {
    left = Math.min(left, boxes[at]);
    top = Math.min(top, boxes[at + 1]);
    right = Math.max(right, boxes[at + 2]);
    bottom = Math.max(bottom, boxes[at + 3]);
    if (Number.isFinite(boxes[at + 2] - boxes[at] + boxes[at + 3] - boxes[at + 1])) {
      tree?.add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    } else {
      endless.push(at / 4);
      tree?.add(0, 0, 0, 0);
    }
  }
  tree?.finish();
  const bounds = endless.length > 0 ? Rect.INFINITE : count === 0 ? Rect.ZERO : new Rect(left, top, right, bottom);
  return { boxes, owners, bounds, tree, endless };
}

/** The places of the children that have a part in an area, in the order in which they are drawn. */
function placesIn({ boxes, owners, tree, endless }: Children, { left, top, right, bottom }: Rect): number[] {
  const parts = tree ? tree.search(left, top, right, bottom).concat(endless) : [];
  for (let at = 0; !tree && at < boxes.length; at += 4) {
    if (boxes[at] <= right && boxes[at + 1] <= bottom && boxes[at + 2] >= left && boxes[at + 3] >= top)
      parts.push(at / 4);
  }
  const places = Uint32Array.from(parts, (part) => owners[part]).sort();
  return Array.from(places).filter((place, at) => place !== places[at - 1]);
}
