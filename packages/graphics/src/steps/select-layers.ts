import { GrafportError } from '@grafport/core';
import { describe } from '@grafport/core/internal';
import type { Drawing } from '../model/drawing.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';

const MOST_LISTED = 50;

/** The drawing with only the shapes of some layers, which all become visible. `list` has commas between the names. */
export function selectLayers(drawing: Drawing, list: string): Drawing {
  const known = new Set([...drawing.layers.map(({ name }) => name), ...layersNamedIn(drawing.root)]);
  const wanted = matching(list, known).length > 0 ? [list] : list.split(',').filter((name) => name.trim() !== '');
  if (wanted.length === 0) throw unknownLayer(list, known);
  const chosen = new Set(
    wanted.flatMap((name) => {
      const found = matching(name, known);
      if (found.length === 0) throw unknownLayer(name.trim(), known);
      return found;
    }),
  );
  const frozen = new Set(drawing.layers.filter((layer) => layer.frozen).map(({ name }) => name));
  const root = prune(drawing.root, chosen, frozen) ?? new Group([]);
  const stillNamed = layersNamedIn(root);
  const layers = drawing.layers
    .filter(({ name }) => chosen.has(name) || stillNamed.has(name))
    .map((layer) => (chosen.has(layer.name) ? { ...layer, visible: true, frozen: false } : layer));
  return drawing.with({ root, layers });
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

function layersNamedIn(root: Group): Set<string> {
  const names = new Set<string>();
  // Iterating a Set also visits what is added on the way, and a shared block only once.
  const groups = new Set([root]);
  for (const { layer, children } of groups) {
    if (layer !== undefined) names.add(layer);
    for (const child of children) if (child instanceof Group) groups.add(child);
  }
  return names;
}

/** Blocks stay shared. Undefined if nothing is left. */
function prune(root: Group, chosen: ReadonlySet<string>, frozen: ReadonlySet<string>): Group | undefined {
  const onChosen = new Map<Group, Group | undefined>();
  const onOthers = new Map<Group, Group | undefined>();
  function visit(group: Group, inherited: boolean): Group | undefined {
    const { layer, children } = group;
    const keepsShapes = layer === undefined ? inherited : chosen.has(layer);
    if (!keepsShapes && layer !== undefined && frozen.has(layer)) return undefined;
    const done = keepsShapes ? onChosen : onOthers;
    if (done.has(group)) return done.get(group);
    const kept: Graphic[] = [];
    for (const child of children) {
      const left = child instanceof Group ? visit(child, keepsShapes) : keepsShapes && child;
      if (left) kept.push(left);
    }
    const result = kept.length > 0 ? group.withChildren(kept) : undefined;
    done.set(group, result);
    return result;
  }
  return visit(root, false);
}
