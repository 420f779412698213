import type { Drawing } from '../model/drawing.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import type { Bundle } from '../model/style/bundle.js';

/** Changes the bundle of a shape or an image (`'leaf'`), or one that others inherit from. */
export type BundleChange = (bundle: Bundle, owner: 'leaf' | 'outer') => Bundle;

/** The drawing with other bundles on its layers and graphics. What was shared stays shared, and sources stay. */
export function restyle(drawing: Drawing, change: BundleChange): Drawing {
  const known = { leaf: new Map<Bundle, Bundle>(), outer: new Map<Bundle, Bundle>() };
  const changed: BundleChange = (bundle, owner) => {
    if (!known[owner].has(bundle)) known[owner].set(bundle, change(bundle, owner));
    return known[owner].get(bundle) as Bundle;
  };
  const done = new Map<Graphic, Graphic>();
  function visit(graphic: Graphic): Graphic {
    const bundle = changed(graphic.bundle, graphic instanceof Group ? 'outer' : 'leaf');
    if (!(graphic instanceof Group) && bundle === graphic.bundle) return graphic;
    let result = done.get(graphic);
    if (!result) {
      result =
        graphic instanceof Group ? rebuilt(graphic, graphic.children.map(visit), bundle) : graphic.withBundle(bundle);
      done.set(graphic, result);
    }
    return result;
  }
  const layers = drawing.layers.map((layer) => ({ ...layer, bundle: changed(layer.bundle, 'outer') }));
  return drawing.with({ root: visit(drawing.root), layers });
}

function rebuilt(group: Group, children: readonly Graphic[], bundle: Bundle): Group {
  if (bundle === group.bundle && children.every((child, at) => child === group.children[at])) return group;
  const { transform, clip, layer, role, name, source } = group;
  return new Group(children, { transform, bundle, clip, layer, role, name, source });
}
