import { Loop } from '@grafport/curves';
import { Transform3 } from '@grafport/geometry-3d';
import { Group, Shape, Shape3, type Geometry, type Geometry3 } from '@grafport/graphics';
import { DEFAULT_LAYER } from '../../tables/tables.js';

/** Geometry with more points than this takes clearly more room than an INSERT. */
const FEW_POINTS = 32;

/** Which parts of a tree occur more than once, and which layers they name. Each group is visited once. */
export class Sharing {
  /** Whether anything may leave the plane z = 0. */
  isSpatial = false;
  readonly #seen = new Set<object>();
  readonly #repeated = new Set<object>();
  readonly #withLayers = new Set<Group>();
  readonly #withDefaultLayer = new Set<Group>();

  constructor(root: Group) {
    this.#visit(root);
  }

  /** Whether more than one place in the tree refers to it. */
  isRepeated(part: Group | Geometry | Geometry3): boolean {
    return this.#repeated.has(part);
  }

  /** Whether any group inside this one names a layer. */
  holdsLayers(group: Group): boolean {
    return this.#withLayers.has(group);
  }

  /** Whether any group inside this one names layer 0. */
  holdsDefaultLayer(group: Group): boolean {
    return this.#withDefaultLayer.has(group);
  }

  #visit(group: Group): void {
    this.isSpatial ||= group.transform instanceof Transform3;
    for (const child of group.children) {
      this.isSpatial ||= child instanceof Shape3;
      if (child instanceof Shape || child instanceof Shape3) this.#note(child.geometry as object);
      if (!(child instanceof Group)) continue;
      if (this.#note(child)) this.#visit(child);
      if (child.layer !== undefined || this.holdsLayers(child)) this.#withLayers.add(group);
      if (child.layer === DEFAULT_LAYER || this.holdsDefaultLayer(child)) this.#withDefaultLayer.add(group);
    }
  }

  /** Whether this is the first meeting. */
  #note(part: object): boolean {
    const isNew = !this.#seen.has(part);
    (isNew ? this.#seen : this.#repeated).add(part);
    return isNew;
  }
}

/** Whether repeating the geometry costs more than inserting it. */
export function isBulky(geometry: Geometry | Geometry3): boolean {
  const count = (part: Geometry | Geometry3): number => {
    if (part instanceof Loop) return part.curves.reduce((sum, curve) => sum + count(curve), 0);
    return 'numberOfPoints' in part && !('isEmpty' in part && part.isEmpty()) ? part.numberOfPoints : 0;
  };
  return count(geometry) > FEW_POINTS;
}
