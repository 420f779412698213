import type { Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { ImageGraphic } from '../../model/image-graphic.js';
import type { LayerLike } from '../../model/layer.js';
import type { Style } from '../../model/port.js';
import { Bundle } from '../../model/style/bundle.js';
import { isHolder } from '../../model/tree/lasting-source.js';
import { Place } from '../../model/tree/place.js';
import { rebuildTree } from '../../model/tree/rebuild.js';
import { warnOfFlattened } from '../flattened.js';
import { writesDxf } from '../machine-output/purpose.js';
import { colorReader, nameOf } from './color-names.js';

/** For gradients, textures and images. */
const MIXED = 'mixed';

/**
 * The drawing with each shape on the layer of its pen's colour, or else of its fill's. Layers that are hidden or do not
 * plot keep their shapes; the others go. Nothing looks different.
 */
export function* layersByColor(drawing: Drawing, context: StepContext): Work<Drawing> {
  const colorOf = colorReader(drawing);
  const kept = drawing.layers.filter(({ visible, plot }) => !visible || !plot);
  const keptNames = new Set<string | undefined>(kept.map(({ name }) => name));
  const foldedNames = new Set(kept.map(({ name }) => name.toLowerCase()));
  const made = new Map<string, LayerLike>();
  const layerOf = new Map<Graphic, string>();
  const bundles = new Map<Style, Map<Bundle, Bundle>>();

  function leaf(graphic: Graphic, outer: Place): Graphic {
    const { style, layer } = outer.enter(graphic);
    if (graphic instanceof Group) return graphic;
    const known = bundles.get(style) ?? new Map<Bundle, Bundle>();
    const bundle = known.get(graphic.bundle) ?? new Bundle({ ...graphic.bundle, fill: style.fill, pen: style.pen });
    bundles.set(style, known.set(graphic.bundle, bundle));
    const pinned = graphic.withBundle(bundle);
    if (keptNames.has(layer)) return pinned;

    const color = graphic instanceof ImageGraphic ? undefined : (colorOf(style.pen?.paint) ?? colorOf(style.fill));
    let name = color ? nameOf(color) : MIXED;
    while (foldedNames.has(name)) name += '_';
    if (!made.has(name)) made.set(name, { name, bundle: color ? { pen: { paint: color } } : undefined });
    layerOf.set(pinned, name);
    return pinned;
  }

  /** The layers that the shapes of each new group have got. */
  const layersIn = new Map<Graphic, ReadonlySet<string | undefined>>();
  let flattened = 0;

  /** A CAD entity stays one if it moves to one layer as a whole, or if its parts have layers of their own. */
  function withEntityKept(group: Group, sorted: Group, children: readonly Graphic[], { style }: Place): Group {
    const layers = new Set(
      children.flatMap((child) => [...(child instanceof Group ? (layersIn.get(child) ?? []) : [layerOf.get(child)])]),
    );
    const { source, bundle } = group;
    const layer = layers.size === 1 ? ([...layers][0] ?? sorted.layer) : sorted.layer;
    let result = sorted;
    if (source?.entity === undefined) result = sorted.with({ source });
    else if (isHolder(group)) result = sorted.with({ source, layer });
    // A wipeout's area has no colour of its own.
    else if (layers.size > 1 && source.entity !== 'WIPEOUT') flattened++;
    else {
      const pinned = bundle.pen === undefined ? bundle : new Bundle({ ...bundle, fill: style.fill, pen: style.pen });
      result = sorted.with({ source, layer, bundle: pinned });
    }
    layersIn.set(result, layers);
    return result;
  }

  const root = yield* rebuildTree(drawing.root, Place.outermost(drawing.layers), {
    enter(group, outer) {
      const inside = outer.enter(group);
      return inside.frozen ? undefined : inside;
    },
    keyOf: ({ look }) => look.key,
    leaf,
    group(group, children, inside) {
      const layer = keptNames.has(group.layer) ? group.layer : undefined;
      const sorted = group.with({ children: inRuns(children, layerOf), layer });
      return writesDxf(context) ? withEntityKept(group, sorted, children, inside) : sorted;
    },
  });
  warnOfFlattened(flattened, 'by --color-layers, as they have several colours', context);
  return drawing.with({ root, layers: [...made.values(), ...kept] });
}

/** Neighbours with one layer share a group that names it. */
function inRuns(graphics: readonly Graphic[], layerOf: ReadonlyMap<Graphic, string>): Graphic[] {
  const runs: { layer: string | undefined; members: Graphic[] }[] = [];
  for (const graphic of graphics) {
    const layer = layerOf.get(graphic);
    if (runs.length === 0 || runs[runs.length - 1].layer !== layer) runs.push({ layer, members: [] });
    runs[runs.length - 1].members.push(graphic);
  }
  return runs.flatMap(({ layer, members }) => (layer === undefined ? members : new Group(members, { layer })));
}
