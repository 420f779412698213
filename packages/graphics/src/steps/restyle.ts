import type { Work } from '@grafport/core';
import type { Drawing } from '../model/drawing.js';
import type { Filter } from '../model/effects/filter.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import type { Bundle } from '../model/style/bundle.js';
import { BlockIndex } from '../model/tree/block-index.js';
import { Place } from '../model/tree/place.js';
import { mapRoots, rebuildTree, Results, type Rebuilder } from '../model/tree/rebuild.js';

/** A change of appearance. Either function returns what it was given if that is to stay. */
export interface Restyling {
  /** For the bundle of a layer or a group. */
  inherited(bundle: Bundle): Bundle;
  /** For a shape or an image, with its place in the drawing as it was. */
  leaf(graphic: Graphic, place: Place): Graphic;
  ofFilter?(filter: Filter): Filter;
}

/** The drawing and its layouts in another appearance. It means the same, so groups keep their sources; blocks stay shared. */
export function* restyle(drawing: Drawing, { inherited, leaf, ofFilter }: Restyling): Work<Drawing> {
  const changed = remembering(inherited);
  const blocks = new BlockIndex(allRootsOf(drawing));
  const leaves = new Map<Graphic, Graphic>();
  const restyler: Rebuilder<Place> = {
    enter: (group, outer) => outer.enter(group),
    keyOf: ({ look, role }) => `${look.key} ${role}`,
    leaf(graphic, outer) {
      const made = leaf(graphic, outer.enter(graphic));
      if (made === graphic || !blocks.isRepeated((graphic as { geometry?: Graphic }).geometry ?? graphic)) return made;
      const earlier = leaves.get(graphic);
      if (earlier?.equals(made)) return earlier;
      leaves.set(graphic, made);
      return made;
    },
    group(group, children) {
      const filter = group.filter && ofFilter ? ofFilter(group.filter) : group.filter;
      const bundle = changed(group.bundle);
      const isSame =
        bundle === group.bundle &&
        filter === group.filter &&
        children.every((child, at) => child === group.children[at]);
      return isSame ? group : group.with({ children, bundle, filter, source: group.source });
    },
  };
  const [outermost, results] = [Place.outermost(drawing.layers), new Results()];
  const restyled = yield* mapRoots(drawing, (root) => rebuildTree(root, outermost, restyler, results));
  return restyled.with({
    layers: drawing.layers.map((layer) => ({ ...layer, bundle: changed(layer.bundle) })),
  });
}

/** The drawing's root together with those of its layouts. */
export function allRootsOf({ root, layouts }: Drawing): Group {
  return layouts.length === 0 ? root : new Group([root, ...layouts.map((layout) => layout.root)]);
}

/** Gives one result for each bundle, so that shapes which shared theirs still do. */
export function remembering(change: (bundle: Bundle) => Bundle): (bundle: Bundle) => Bundle {
  const known = new Map<Bundle, Bundle>();
  return (bundle) => {
    let changed = known.get(bundle);
    if (!changed) known.set(bundle, (changed = change(bundle)));
    return changed;
  };
}
