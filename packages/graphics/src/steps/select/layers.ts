import { GrafportError, type Work } from '@grafport/core';
import { describe } from '@grafport/core/internal';
import type { Drawing } from '../../model/drawing.js';
import { Group } from '../../model/group.js';
import { BlockIndex } from '../../model/tree/block-index.js';
import { withLastingSource } from '../../model/tree/lasting-source.js';
import { mapRoots, rebuildTree, Results, type Rebuilder } from '../../model/tree/rebuild.js';

const MOST_LISTED = 50;

/** The drawing with only the shapes of some layers, which all become visible. `list` has commas between the names. */
export function* selectLayers(drawing: Drawing, list: string): Work<Drawing> {
  const known = new Set([...drawing.layers.map(({ name }) => name), ...layersNamedIn(drawing)]);
  const wanted = matching(list, known).length > 0 ? [list] : list.split(',').filter((name) => name.trim() !== '');
  if (wanted.length === 0) throw unknownLayer(list, known);
  const chosen = new Set(
    wanted.flatMap((name) => {
      const found = matching(name, known);
      if (found.length === 0) throw unknownLayer(name.trim(), known);
      return found;
    }),
  );
  const pruned = yield* prune(drawing, chosen);
  const stillNamed = layersNamedIn(pruned);
  const layers = drawing.layers
    .filter(({ name }) => chosen.has(name) || stillNamed.has(name))
    .map((layer) => (chosen.has(layer.name) ? { ...layer, visible: true, frozen: false } : layer));
  return pruned.with({ layers });
}

/** Letter case matters only between layers that differ in nothing else. */
function matching(name: string, known: ReadonlySet<string>): string[] {
  const exact = [name, name.trim()].find((candidate) => known.has(candidate));
  if (exact !== undefined) return [exact];
  const fold = (text: string) => text.trim().normalize().toUpperCase();
  return [...known].filter((candidate) => fold(candidate) === fold(name));
}

function unknownLayer(name: string, known: ReadonlySet<string>): GrafportError {
  const listed = [...known].slice(0, MOST_LISTED).map((layer) => describe(layer));
  if (known.size > MOST_LISTED) listed.push(`and ${known.size - MOST_LISTED} more`);
  const choice = known.size === 0 ? 'the drawing has no layers' : `the layers are ${listed.join(', ')}`;
  return new GrafportError('invalid-argument', `There is no layer ${describe(name)}; ${choice}`);
}

function layersNamedIn({ root, layouts }: Drawing): Set<string> {
  const groups = [root, ...layouts.map((layout) => layout.root)].flatMap((tree) => new BlockIndex(tree).groups);
  return new Set(groups.flatMap(({ layer }) => layer ?? []));
}

/** A frozen layer that was not chosen still hides all that is in its groups, the chosen layers too. */
function prune(drawing: Drawing, chosen: ReadonlySet<string>): Work<Drawing> {
  const frozen = new Set(drawing.layers.filter((layer) => layer.frozen).map(({ name }) => name));
  const pruner: Rebuilder<boolean> = {
    enter({ layer }, isChosen) {
      if (layer === undefined) return isChosen;
      return frozen.has(layer) && !chosen.has(layer) ? undefined : chosen.has(layer);
    },
    keyOf: String,
    leaf: (graphic, isChosen) => (isChosen && !(graphic instanceof Group) ? graphic : undefined),
    group(group, children, isChosen) {
      // An entity that shows nothing, such as a hidden attribute, is an empty group with a source.
      const isBlank = group.children.length === 0 && group.source !== undefined;
      const stays = children.length > 0 || (isBlank && isChosen) || group.source?.type === 'layout';
      return stays ? withLastingSource(group, children) : undefined;
    },
  };
  const results = new Results();
  return mapRoots(drawing, (root) => rebuildTree(root, false, pruner, results));
}
