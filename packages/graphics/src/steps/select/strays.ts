// Finds the few entities that lie so far away that the rest of a drawing becomes a speck:
//   1. A sample of the entities shows whether most of them crowd together. That ends the search for nearly every drawing.
//   2. All are ranked by their distance from the crowd's middle, and split at a wide gap that few lie beyond.
//   3. The rest is split in the same way, until it is no speck in its own frame.
import { quoteValue, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { Point, Rect } from '@grafport/geometry-2d';
import { Extent } from '../../hit/extent.js';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { Place } from '../../model/tree/place.js';
import { visitGraphics } from '../visit-graphics.js';
import { reachOf } from './reach.js';

/** The rest is a speck if its long side is at most this share of the whole: 80 pixels of the usual 1600. */
const SPECK = 0.05;
/** So many entities are few, or this share of them all. */
const FEW = 5;
const FEW_SHARE = 0.05;
/** An entity that is larger than this share of the whole can be seen, so the picture does not look blank. */
const VISIBLE = 0.2;
const SAMPLES = 200;
/** A glyph counts for less than a line, so that a far label is one of few. */
const GLYPH_WEIGHT = 0.1;

interface Entity {
  readonly box: Rect;
  readonly weight: number;
  readonly layer: string | undefined;
  /** The text, or the use of a block, that it is a part of. */
  readonly owner: Place | undefined;
}

const sideOf = ({ width, height }: Rect) => Math.max(width, height);
const sum = (entities: readonly Entity[], of: (entity: Entity) => number) =>
  entities.reduce((all, one) => all + of(one), 0);
const weightOf = (entities: readonly Entity[]) => sum(entities, ({ weight }) => weight);

/** Warns of far entities, and names the region that frames the rest. */
export function* warnOfStrays(drawing: Drawing, { warn, limits }: StepContext): Work {
  // Past the limit, the writer refuses the drawing.
  if (drawing.itemCount < 2 || drawing.itemCount > limits.maxItems) return;
  const whole = sideOf(yield* drawing.measureInTurns());
  const sample = sampleOf(drawing, Math.ceil(drawing.itemCount / SAMPLES));
  if (sample.length === 0 || !(whole > 0 && whole < Infinity)) return;
  const middle = middleOf(sample);
  const distanceOf = (entity: Entity) => distanceFrom(middle, entity);
  const crowd = sample.filter((entity) => distanceOf(entity) <= SPECK * whole);
  const outside = sample.filter((entity) => distanceOf(entity) > SPECK * whole);
  if (weightOf(outside) > Math.max(FEW, weightOf(crowd))) return;
  if (countApart(outside, crowd) > Math.max(FEW, 3 * FEW_SHARE * sample.length)) return;

  let split = splitOff(yield* entitiesOf(drawing), middle, whole);
  if (!split) return;
  let { far } = split;
  for (let inner; (inner = splitOff(split.near, middleOf(split.near), sideOf(split.rest))); split = inner) {
    far = far.concat(inner.far);
  }

  const { box, layer } = far.reduce((farthest, entity) =>
    distanceOf(entity) > distanceOf(farthest) ? entity : farthest,
  );
  const spell = (value: number) => Number(value.toPrecision(7));
  const place = `(${spell(box.center.x)}, ${spell(box.center.y)})${layer === undefined ? '' : ` on layer ${quoteValue(layer)}`}`;
  const subject =
    far.length === 1 ? `A far entity, at ${place}, shrinks` : `A few far entities, as far as ${place}, shrink`;
  warn(`${subject} the rest of the drawing to a speck; frame the rest with --region ${framing(split.rest).join()}`);
}

function distanceFrom({ x, y }: Point, { box }: Entity): number {
  return Math.max(x - box.left, box.right - x, y - box.top, box.bottom - y);
}

/** The few far entities and the rest, if the rest is a speck in a picture whose long side is `whole`. */
function splitOff(
  entities: readonly Entity[],
  middle: Point,
  whole: number,
): { far: Entity[]; near: Entity[]; rest: Rect } | undefined {
  const far = entities.filter((entity) => distanceFrom(middle, entity) > SPECK * whole);
  const near = entities.filter((entity) => distanceFrom(middle, entity) <= SPECK * whole);
  const rest = near.reduce((extent, { box }) => extent.add(box), new Extent()).toRect();
  const side = sideOf(rest);
  if (far.length === 0 || !(side > 0 && side <= SPECK * whole)) return undefined;
  const [farWeight, restWeight] = [weightOf(far), weightOf(near)];
  const restSize = sum(near, ({ box }) => sideOf(box));
  const areFew = countApart(far, near) <= Math.max(FEW, FEW_SHARE * restWeight);
  const areMinor = farWeight < restWeight / 2 || sum(far, ({ box }) => sideOf(box)) < restSize / 4;
  const isApart = ({ box }: Entity) =>
    sideOf(box) < VISIBLE * whole &&
    Math.max(box.left - rest.right, rest.left - box.right, box.top - rest.bottom, rest.top - box.bottom) > side / 2;
  return areFew && areMinor && far.every(isApart) ? { far, near, rest } : undefined;
}

/** The weight of the far entities, where a text or a block that has no part among the near ones counts as one. */
function countApart(far: readonly Entity[], near: readonly Entity[]): number {
  const owners = new Set(far.map(({ owner }) => owner));
  owners.delete(undefined);
  for (const { owner } of near) owners.delete(owner);
  return owners.size + weightOf(far.filter(({ owner }) => !owners.has(owner)));
}

/** The owner of what is in a group, given that of what is around it. */
function ownerIn(group: Group, place: Place, owner: Place | undefined): Place | undefined {
  return place.outer?.role !== 'text' && (place.role === 'text' || group.name !== undefined) ? place : owner;
}

function addEntity(
  entities: Entity[],
  graphic: Graphic,
  { outer, layer, role }: Place,
  owner: Place | undefined,
): void {
  const box = outer ? reachOf(graphic, outer, 'without pen') : Rect.ZERO;
  // An empty shape measures as a point at the origin.
  if (box !== Rect.ZERO) entities.push({ box, weight: role === 'text' ? GLYPH_WEIGHT : 1, layer, owner });
}

/** The visible shapes and images. */
function* entitiesOf(drawing: Drawing): Work<Entity[]> {
  const entities: Entity[] = [];
  const open: { place: Place; owner: Place | undefined }[] = [];
  yield* visitGraphics(drawing, (graphic, place) => {
    while (open.length > 0 && open[open.length - 1].place !== place.outer) open.pop();
    const owner = open.at(-1)?.owner;
    if (graphic instanceof Group) open.push({ place, owner: ownerIn(graphic, place, owner) });
    else addEntity(entities, graphic, place, owner);
  });
  return entities;
}

/** About every `stride`th of them. The groups in between are counted, but not entered. */
function sampleOf({ root, layers }: Drawing, stride: number): Entity[] {
  const entities: Entity[] = [];
  let toPass = 0;
  function visit(graphic: Graphic, outer: Place, owner: Place | undefined): void {
    const items = graphic instanceof Group ? graphic.itemCount : 1;
    if (items <= toPass) return void (toPass -= items);
    const place = outer.enter(graphic);
    if (graphic instanceof Group) {
      const inner = ownerIn(graphic, place, owner);
      if (!place.frozen) graphic.children.forEach((child) => visit(child, place, inner));
    } else if (place.visible) {
      addEntity(entities, graphic, place, owner);
      toPass = stride - 1;
    }
  }
  visit(root, Place.outermost(layers), undefined);
  return entities;
}

/** The median of the centres, or of only a few entities the centre of the largest. */
function middleOf(entities: readonly Entity[]): Point {
  const total = weightOf(entities);
  if (total <= 2 * FEW) return entities.reduce((a, b) => (sideOf(b.box) > sideOf(a.box) ? b : a)).box.center;
  const median = (axis: 'x' | 'y') => {
    let passed = 0;
    const ranked = entities.toSorted((a, b) => a.box.center[axis] - b.box.center[axis]);
    return (ranked.find(({ weight }) => (passed += weight) >= total / 2) ?? ranked[0]).box.center[axis];
  };
  return new Point(median('x'), median('y'));
}

/** The corners of a slightly larger rect, in round numbers. */
function framing(rect: Rect): number[] {
  const power = Math.floor(Math.log10(sideOf(rect) / 20));
  const step = 10 ** power;
  return rect.toArray().map((value, at) => {
    const steps = at < 2 ? Math.floor(value / step) - 1 : Math.ceil(value / step) + 1;
    return Number((steps * step).toFixed(Math.min(Math.max(-power, 0), 100)));
  });
}
