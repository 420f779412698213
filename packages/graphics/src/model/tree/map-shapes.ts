import { runAtOnce, type Work } from '@grafport/core';
import { checkObject, invalidArgument } from '@grafport/core/internal';
import { Drawing } from '../drawing.js';
import type { Geometry } from '../geometry.js';
import { Graphic } from '../graphic.js';
import { Group } from '../group.js';
import { Shape } from '../shape.js';
import { Shape3 } from '../shape3.js';
import { BlockIndex } from './block-index.js';
import { Place } from './place.js';
import { withLastingSource } from './lasting-source.js';
import { mapRoots, rebuildTree, Results, type Rebuilder, type Replacement } from './rebuild.js';

/**
 * The tree with each shape and image replaced by what `map` returns for it: a graphic, a list of them, or undefined to
 * drop it. Hidden shapes and a drawing's layouts are included; clips are not. A group that loses all its children is
 * dropped, and one in which nothing changed is kept as it is, with its source.
 *
 * Blocks stay shared: `map` sees a block's shapes once for each layer, role, visibility and inherited style with which it
 * is used, and equal results become one. So `place.transform` is that of the first such use only. If the result depends
 * on it, say how with `distinguish`.
 *
 * ```ts
 * mapShapes(drawing, (shape, { layer }) => (layer === 'cut' ? shape.withBundle({ pen: { paint: 'red' } }) : shape));
 * ```
 */
export function mapShapes<Tree extends Drawing | Group>(
  tree: Tree,
  map: (shape: Graphic, place: Place) => Graphic | readonly Graphic[] | undefined,
  options: {
    /** Uses of a block are mapped apart where this differs for the places around them, such as their scale. */
    readonly distinguish?: ((place: Place) => string | number) | undefined;
  } = {},
): Tree {
  const { distinguish = () => '' } = checkObject('options', options);
  if (!(tree instanceof Drawing || tree instanceof Group)) throw invalidArgument('tree', 'a Drawing or a Group', tree);
  if (typeof map !== 'function') throw invalidArgument('map', 'a function', map);
  if (typeof distinguish !== 'function') throw invalidArgument('distinguish', 'a function', distinguish);
  return runAtOnce(mapTree(tree, map, distinguish, (group, children) => group.withChildren(children)));
}

/** As {@link mapShapes}, for a map that only drops or restyles shapes. Groups keep the sources that still hold. */
export function sieveShapes(
  drawing: Drawing,
  map: (shape: Graphic, place: Place) => Graphic | undefined,
): Work<Drawing> {
  return mapTree(drawing, map, () => '', withLastingSource);
}

function* mapTree<Tree extends Drawing | Group>(
  tree: Tree,
  map: (shape: Graphic, place: Place) => Replacement,
  distinguish: (place: Place) => string | number,
  regroup: (group: Group, children: Graphic[]) => Group,
): Work<Tree> {
  const outermost = Place.outermost(tree instanceof Drawing ? tree.layers : []);
  const results = new Results();
  const mapRoot = (root: Group) => {
    const mapper = new Mapper(new BlockIndex(root), results, map, distinguish, regroup);
    return rebuildTree(root, outermost, mapper, results);
  };
  return (tree instanceof Group ? yield* mapRoot(tree) : yield* mapRoots(tree, mapRoot)) as Tree;
}

class Mapper implements Rebuilder<Place> {
  /** What geometry that several shapes have in common, such as a glyph, became last. */
  readonly #geometries = new Map<Geometry, Geometry>();

  constructor(
    private readonly blocks: BlockIndex,
    private readonly results: Results,
    private readonly map: (shape: Graphic, place: Place) => Replacement,
    private readonly distinguish: (place: Place) => string | number,
    private readonly regroup: (group: Group, children: Graphic[]) => Group,
  ) {}

  enter(group: Group, outer: Place): Place {
    return outer.enter(group);
  }

  keyOf(place: Place): string {
    return `${place.look.key} ${place.role} ${place.frozen} ${this.distinguish(place)}`;
  }

  leaf(graphic: Graphic, outer: Place): Replacement {
    const part = graphic instanceof Shape || graphic instanceof Shape3 ? (graphic as Shape | Shape3).geometry : graphic;
    if (!this.blocks.isRepeated(part)) return this.#mapped(graphic, outer);
    const key = this.keyOf(outer);
    if (this.results.has(graphic, key)) return this.results.get(graphic, key);
    return this.results.add(graphic, key, this.#withSharedGeometry(graphic, this.#mapped(graphic, outer)));
  }

  group(group: Group, children: Graphic[]): Group | undefined {
    return children.length === 0 && group.children.length > 0 ? undefined : this.regroup(group, children);
  }

  #mapped(graphic: Graphic, outer: Place): Replacement {
    const made = this.map(graphic, outer.enter(graphic));
    if (made === undefined || made instanceof Graphic || Array.isArray(made)) return made;
    throw invalidArgument('What map returns', 'a graphic, a list of graphics or undefined', made);
  }

  #withSharedGeometry(before: Graphic, after: Replacement): Replacement {
    if (!(before instanceof Shape && after instanceof Shape)) return after;
    const [from, to] = [before.geometry as Geometry, after.geometry as Geometry];
    const earlier = this.#geometries.get(from);
    if (to === from || to === earlier) return after;
    if (earlier?.equals(to)) return new Shape(earlier, after.bundle, after.meaning);
    this.#geometries.set(from, to);
    return after;
  }
}
