// Takes an entity's tags through a motion. A table says what each group of each entity means.
import { Point3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import { axesAbout, toWorld } from '../../entities/object-axes.js';
import type { Tag } from '../document.js';
import { Motion, pointOf } from './motion.js';
import { partAfter } from './subclasses.js';
import { numberOf, Unfit, valueIn, withDefaults, withTag } from './tags.js';

type Kind = 'point' | 'objectPoint' | 'direction' | 'offset' | 'normal' | 'length' | 'degrees' | 'radians' | 'sided';
type Meanings = Readonly<Partial<Record<Kind, readonly number[]>>>;

const TEXT: Meanings = { objectPoint: [10, 11], length: [39, 40], degrees: [50] };
const CORNERS: Meanings = { objectPoint: [10, 11, 12, 13], length: [39] };
const ENDLESS: Meanings = { point: [10], direction: [11] };
const DIMENSION: Meanings = {
  point: [10, 13, 14, 15],
  objectPoint: [11, 16],
  length: [40],
  degrees: [50],
  sided: [52],
};

const MEANINGS: Readonly<Partial<Record<string, Meanings>>> = {
  TEXT,
  ATTRIB: TEXT,
  ATTDEF: TEXT,
  MTEXT: { point: [10], direction: [11], length: [40, 41, 42, 43, 46] },
  COLUMNS: { direction: [10], point: [11], length: [40, 41, 42, 43, 44, 45, 46] },
  SOLID: CORNERS,
  TRACE: CORNERS,
  '3DFACE': { point: [10, 11, 12, 13] },
  XLINE: ENDLESS,
  RAY: ENDLESS,
  TOLERANCE: ENDLESS,
  LEADER: { point: [10], length: [40, 41], direction: [211], offset: [212, 213] },
  MLINE: { point: [10, 11], direction: [12, 13], length: [40, 41, 42] },
  WIPEOUT: { point: [10], offset: [11, 12] },
  DIMENSION,
  ARC_DIMENSION: { point: [10, 13, 14, 15, 16, 17], objectPoint: [11] },
  LARGE_RADIAL_DIMENSION: { point: [10, 13, 14, 15], objectPoint: [11] },
  LWPOLYLINE: { objectPoint: [10], length: [39, 40, 41, 43], sided: [42] },
  POLYLINE: { length: [39, 40, 41] },
  VERTEX: { objectPoint: [10], length: [40, 41], sided: [42], degrees: [50] },
};

/** Of the entity, its content, a leader, and a line of that. */
const MULTILEADER: readonly Meanings[] = [
  { length: [45] },
  {
    point: [10, 12, 15, 110],
    direction: [13, 111, 112],
    normal: [11, 14],
    length: [16, 40, 41, 43, 44, 140, 142, 143, 144, 145],
    radians: [42, 46],
  },
  { point: [10, 12, 13], direction: [11], length: [40] },
  { point: [10, 11, 12] },
];

/** These have no flag for a mirror image, so theirs is seen from behind. */
const TURNED_OVER = new Set(['MTEXT', 'TOLERANCE', 'MULTILEADER', 'MLINE']);

const BACKWARD = 2;

/** The motion that `transform` is for an entity. */
export function motionFor(entity: string, tags: readonly Tag[], transform: AnyTransform): Motion {
  return new Motion(transform, normalIn(tags), TURNED_OVER.has(entity) ? 'behind' : 'front');
}

/** An entity's extrusion direction. */
export function normalIn(tags: readonly Tag[]): Point3 {
  return pointOf((valueIn(tags, 210) as number[] | undefined) ?? [0, 0, 1]);
}

/** The tags of an entity after a motion. */
export function moveTags(entity: string, given: readonly Tag[], motion: Motion): Tag[] {
  if (entity === 'MULTILEADER') return moveMultileader(given, motion);
  const meanings = Object.hasOwn(MEANINGS, entity) && MEANINGS[entity];
  if (!meanings) throw new Unfit();
  let tags = withDirections(entity, given).map((tag) => moveTag(tag, meanings, motion));
  if (meanings === TEXT && motion.isMirrored) tags = writtenBackward(tags);
  else if (entity.endsWith('DIMENSION')) tags = withMeasure(entity, tags, motion);
  else if (entity.endsWith('POLYLINE')) tags = withElevation(entity, tags, motion);
  const isUp = motion.normal.z === 1 && valueIn(tags, 210) === undefined;
  return isUp ? tags : withTag(tags, 210, motion.normal.toArray());
}

function moveTag([code, value]: Tag, meanings: Meanings, motion: Motion): Tag {
  const kind = (Object.keys(meanings) as Kind[]).find((key) => meanings[key]?.includes(code));
  if (typeof value === 'number') {
    if (kind === 'length') return [code, value * motion.scale];
    if (kind === 'degrees') return [code, motion.angle(value)];
    if (kind === 'radians') return [code, (motion.angle((value * 180) / Math.PI) * Math.PI) / 180];
    return [code, kind === 'sided' && motion.isMirrored ? -value : value];
  }
  if (!Array.isArray(value) || !kind) return [code, value];
  const point = pointOf(value as number[]);
  if (kind === 'length') return [code, point.multiply(motion.scale).toArray()];
  if (kind === 'normal')
    return [
      code,
      motion
        .direction(point)
        .multiply(motion.isMirrored ? -1 : 1)
        .toArray(),
    ];
  return [code, motion[kind as 'point' | 'objectPoint' | 'direction' | 'offset'](point).toArray()];
}

/** States the directions that were left to their defaults. */
function withDirections(entity: string, tags: readonly Tag[]): readonly Tag[] {
  if (entity === 'MTEXT' && valueIn(tags, 50) !== undefined) {
    const { x, y, z } = normalIn(tags);
    const radians = (numberOf(tags, 50) * Math.PI) / 180;
    const direction = toWorld(axesAbout(x, y, z), Math.cos(radians), Math.sin(radians), 0);
    return withDefaults(tags, [11, direction.toArray()]).filter(([code]) => code !== 50);
  }
  if (entity === 'MTEXT' || entity === 'TOLERANCE') return withDefaults(tags, [11, [1, 0, 0]]);
  if (entity === 'LEADER') return withDefaults(tags, [211, [1, 0, 0]]);
  if (entity === 'LWPOLYLINE') {
    const elevation = numberOf(tags, 38);
    return tags.map(([code, value]) => [code, code === 10 ? (value as number[]).slice(0, 2).concat(elevation) : value]);
  }
  const isRotated = entity === 'DIMENSION' && (numberOf(tags, 70) & 7) === 0;
  return isRotated || MEANINGS[entity] === TEXT ? withDefaults(tags, [50, 0]) : tags;
}

/** Text that is aligned or fitted runs from its first point to its second, so those change places. */
function writtenBackward(tags: readonly Tag[]): Tag[] {
  const turned = withTag(withTag(tags, 71, numberOf(tags, 71) ^ BACKWARD), 50, (numberOf(tags, 50) + 180) % 360);
  const [first, second] = [valueIn(tags, 10), valueIn(tags, 11)];
  const isBetween = [3, 5].includes(numberOf(tags, 72));
  return isBetween && first && second ? withTag(withTag(turned, 10, second), 11, first) : turned;
}

/** Group 51 is the opposite of the angle along which a dimension's text counts as level. */
function withMeasure(entity: string, tags: readonly Tag[], motion: Motion): Tag[] {
  const level = motion.angle(-numberOf(tags, 51)) % (motion.isMirrored ? 180 : 360);
  const isAngular = entity === 'DIMENSION' && [2, 5].includes(numberOf(tags, 70) & 7);
  const measured = tags.map(([code, value]): Tag => {
    if (typeof value !== 'number') return [code, value];
    if (code === 53 && value !== 0) return [code, motion.angle(value)];
    return [code, code === 42 && value > 0 && !isAngular ? value * motion.scale : value];
  });
  return level === 0 && numberOf(tags, 51) === 0 ? measured : withTag(measured, 51, (360 - level) % 360);
}

function withElevation(entity: string, tags: readonly Tag[], motion: Motion): Tag[] {
  const [, , z = 0] = (valueIn(tags, 10) as number[] | undefined) ?? [];
  if (entity === 'POLYLINE') return withTag(tags, 10, [0, 0, motion.objectPoint(new Point3(0, 0, z)).z]);
  const flat = tags.map(([code, value]): Tag => [code, code === 10 ? (value as number[]).slice(0, 2) : value]);
  return withTag(flat, 38, z);
}

/** Groups 47 hold the block's matrix, which only repeats its place, scale and angle. */
function moveMultileader(tags: readonly Tag[], motion: Motion): Tag[] {
  const matrix = tags.flatMap(([code, value]) => (code === 47 ? [value as number] : []));
  const columns = [0, 1, 2, 3].map((at) => {
    const column = pointOf([0, 4, 8].map((row) => matrix[row + at] ?? 0));
    return (at < 3 ? motion.offset(column) : motion.point(column)).toArray();
  });
  let [depth, cell] = [0, -1];
  return tags.map((tag): Tag => {
    depth = partAfter(depth, tag[0]);
    if (tag[0] === 47 && ++cell < 12) return [47, columns[cell % 4][cell >> 2]];
    return moveTag(tag, MULTILEADER[depth], motion);
  });
}
