// A step looks at a drawing as a flat list of items, and puts graphics in the drawing's coordinates in the place of some.
// Blocks in which nothing changes stay shared.
import { Transform } from '@grafport/geometry-2d';
import { Graphic, Group, Place, Shape, type AnyTransform, type Drawing, type Role } from '@grafport/graphics';

/** One use of a visible shape or image. */
export interface Item {
  readonly graphic: Graphic;
  readonly place: Place;
  /** Its place in the drawing order. */
  readonly index: number;
  /** As in `place`, except that all that lies in an annotation is annotation. */
  readonly role: Role | undefined;
  /** The place of the outermost group around it that has a role. The letters of one text share it. */
  readonly owner: Place | undefined;
  /** The clips around it, in the drawing's coordinates. */
  readonly clips: readonly Graphic[];
  /** The masks and filters around it, in the drawing's coordinates, from the innermost. */
  readonly effects: readonly Pick<Group, 'mask' | 'filter'>[];
}

type Surroundings = Pick<Item, 'role' | 'owner' | 'clips' | 'effects'>;

/** From back to front. */
export function itemsOf({ root, layers }: Pick<Drawing, 'root' | 'layers'>): Item[] {
  const items: Item[] = [];
  function visit(graphic: Graphic, outer: Place, { role, owner, clips, effects }: Surroundings): void {
    const place = outer.enter(graphic);
    if (!(graphic instanceof Group)) {
      if (place.visible) items.push({ graphic, place, index: items.length, role, owner, clips, effects });
    } else if (!place.frozen) {
      const clip = placedClipOf(graphic, place);
      const inside = {
        role: role === 'annotation' ? role : place.role,
        owner: owner ?? (graphic.role && place),
        clips: clip ? [...clips, clip] : clips,
        effects: graphic.mask || graphic.filter ? [graphic.withBaked([], place.transform), ...effects] : effects,
      };
      for (const child of graphic.children) visit(child, place, inside);
    }
  }
  visit(root, Place.outermost(layers), { role: undefined, owner: undefined, clips: [], effects: [] });
  return items;
}

/** The drawing with other graphics for some items. These are in its coordinates, and do not inherit a role. */
export function replaceItems(drawing: Drawing, replacements: ReadonlyMap<Item, readonly Graphic[]>): Drawing {
  if (replacements.size === 0) return drawing;
  const byIndex: (readonly Graphic[] | undefined)[] = [];
  for (const [{ index }, graphics] of replacements) byIndex[index] = graphics;
  let next = 0;

  /** Undefined where nothing changes. */
  function rebuild(group: Group, outer: Place, outerRole: Role | undefined): Graphic[] | undefined {
    const place = outer.enter(group);
    if (place.frozen) return undefined;
    const role = outerRole === 'annotation' ? outerRole : place.role;
    const children: Graphic[] = [];
    let keptFrom = 0;
    const keepUpTo = (end: number) => {
      const kept = group.children.slice(keptFrom, end);
      keptFrom = end + 1;
      if (place.transform === Transform.IDENTITY && !role) for (const child of kept) children.push(child);
      else if (kept.length > 0) children.push(new Group(kept, { transform: place.transform, role }));
    };
    group.children.forEach((child, at) => {
      const made = child instanceof Group ? rebuild(child, place, role) : place.visible ? byIndex[next++] : undefined;
      if (!made) return;
      keepUpTo(at);
      for (const graphic of made) children.push(graphic);
    });
    if (keptFrom === 0) return undefined;
    keepUpTo(group.children.length);
    if (children.length === 0) return [];
    return [
      group.withBaked(children, place.transform).with({ transform: undefined, role: undefined, name: undefined }),
    ];
  }

  const [root = new Group([])] = rebuild(drawing.root, Place.outermost(drawing.layers), undefined) ?? [drawing.root];
  return drawing.with({ root });
}

function placedClipOf({ clip }: Group, { transform }: Place): Graphic | undefined {
  return clip && under(transform, clip instanceof Graphic ? clip : new Shape(clip));
}

function under(transform: AnyTransform, graphic: Graphic): Graphic {
  return transform === Transform.IDENTITY ? graphic : new Group([graphic], { transform });
}
