// A step looks at a drawing as a flat list of items, and puts graphics in the drawing's coordinates in the place of some.
// Blocks in which nothing changes stay shared.
import type { Work } from '@grafport/core';
import { checkMemory } from '@grafport/formats';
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

/** This many graphics are visited between two yields. */
const BATCH = 128;
/** The least memory that a step takes for an item, and for one that it must move into place. */
const [BYTES_IN_PLACE, BYTES_MOVED] = [200, 800];

/** From back to front. Only those that the step is to work on should be kept, so that the others take no memory. */
export function* itemsOf(
  { root, layers }: Pick<Drawing, 'root' | 'layers'>,
  keep: (item: Item) => boolean = () => true,
): Work<Item[]> {
  const items: Item[] = [];
  const outermost: Surroundings = { role: undefined, owner: undefined, clips: [], effects: [] };
  const open = [{ children: [root] as readonly Graphic[], next: 0, place: Place.outermost(layers), around: outermost }];
  let [index, bytes] = [0, 0];
  function visit(graphic: Graphic, outer: Place, { role, owner, clips, effects }: Surroundings): void {
    const place = outer.enter(graphic);
    if (!(graphic instanceof Group)) {
      const item = place.visible && { graphic, place, index: index++, role, owner, clips, effects };
      if (!item || !keep(item)) return;
      items.push(item);
      bytes += place.transform === Transform.IDENTITY ? BYTES_IN_PLACE : BYTES_MOVED;
    } else if (!place.frozen) {
      const clip = placedClipOf(graphic, place);
      const around = {
        role: role === 'annotation' ? role : place.role,
        owner: owner ?? (graphic.role && place),
        clips: clip ? [...clips, clip] : clips,
        effects: graphic.mask || graphic.filter ? [graphic.withBaked([], place.transform), ...effects] : effects,
      };
      open.push({ children: graphic.children, next: 0, place, around });
    }
  }
  function visitBatch(): void {
    for (let count = 0; count < BATCH && open.length > 0; count++) {
      const level = open[open.length - 1];
      if (level.next < level.children.length) visit(level.children[level.next++], level.place, level.around);
      else open.pop();
    }
  }
  for (visitBatch(); open.length > 0; visitBatch()) {
    checkMemory(bytes, 'Cutting so many shapes');
    yield Math.min(index / root.itemCount, 1);
  }
  return items;
}

/** A group whose children are being replaced. */
interface Level {
  readonly group: Group;
  readonly place: Place;
  readonly role: Role | undefined;
  readonly children: Graphic[];
  /** The group's children before `next` have been looked at, and those from `keptFrom` on are still to be taken over. */
  next: number;
  keptFrom: number;
}

/** The drawing with other graphics for some items. These are in its coordinates, and do not inherit a role. */
export function* replaceItems(drawing: Drawing, replacements: ReadonlyMap<Item, readonly Graphic[]>): Work<Drawing> {
  if (replacements.size === 0) return drawing;
  const byIndex: (readonly Graphic[] | undefined)[] = [];
  for (const [{ index }, graphics] of replacements) byIndex[index] = graphics;
  const open: Level[] = [];
  let root: Graphic = drawing.root;
  let index = 0;

  function enter(group: Group, outer: Place, outerRole: Role | undefined): void {
    const place = outer.enter(group);
    const role = outerRole === 'annotation' ? outerRole : place.role;
    if (!place.frozen) open.push({ group, place, role, children: [], next: 0, keptFrom: 0 });
  }
  function visitBatch(): void {
    for (let count = 0; count < BATCH && open.length > 0; count++) {
      const level = open[open.length - 1];
      const child = level.group.children.at(level.next++);
      if (child instanceof Group) enter(child, level.place, level.role);
      else if (child) replaceLast(level, level.place.visible ? byIndex[index++] : undefined);
      else {
        const made = rebuilt(open.pop() as Level);
        if (open.length > 0) replaceLast(open[open.length - 1], made);
        else if (made) root = made[0] ?? new Group([]);
      }
    }
  }
  enter(drawing.root, Place.outermost(drawing.layers), undefined);
  for (visitBatch(); open.length > 0; visitBatch()) yield Math.min(index / drawing.root.itemCount, 1);
  return drawing.with({ root });
}

/** Puts graphics in the place of the child that was looked at last. */
function replaceLast(level: Level, made: readonly Graphic[] | undefined): void {
  if (!made) return;
  keepUpTo(level, level.next - 1);
  for (const graphic of made) level.children.push(graphic);
}

function keepUpTo(level: Level, end: number): void {
  const { group, place: { transform }, role, children } = level; // prettier-ignore
  const kept = group.children.slice(level.keptFrom, end);
  level.keptFrom = end + 1;
  if (transform === Transform.IDENTITY && !role) for (const child of kept) children.push(child);
  else if (kept.length > 0) children.push(new Group(kept, { transform, role }));
}

/** Undefined where nothing changes. */
function rebuilt(level: Level): Graphic[] | undefined {
  const { group, place, children } = level;
  if (level.keptFrom === 0) return undefined;
  keepUpTo(level, group.children.length);
  if (children.length === 0) return [];
  return [group.withBaked(children, place.transform).with({ transform: undefined, role: undefined, name: undefined })];
}

function placedClipOf({ clip }: Group, { transform }: Place): Graphic | undefined {
  return clip && under(transform, clip instanceof Graphic ? clip : new Shape(clip));
}

function under(transform: AnyTransform, graphic: Graphic): Graphic {
  return transform === Transform.IDENTITY ? graphic : new Group([graphic], { transform });
}
