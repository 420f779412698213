import { Point, Transform } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import type { AnyTransform, GraphicSource } from '@grafport/graphics';
import type { Inks } from '../compose/inks.js';
import { UP } from '../compose/planes.js';
import type { RecordFigure, Tag } from '../document.js';
import { Motion, pointOf } from './motion.js';
import { arrange } from './subclasses.js';
import { fieldsOf, ifFit, itemsOf, numberOf, numbersOf, parseTags, valueIn, withDefaults, withTag } from './tags.js';

const ALWAYS_SET = 0x8000;
const IS_CLIPPED = 0x10000;
const IS_OFF = 0x20000;

// prettier-ignore
const SETTINGS: Tag[] = [
  [13, [0, 0]], [14, [10, 10]], [15, [10, 10]], [16, [0, 0, 1]], [17, [0, 0, 0]], [42, 50], [43, 0], [44, 0], [50, 0], [51, 0],
  [72, 1000], [90, ALWAYS_SET], [1, ''], [281, 0], [71, 1], [74, 0], [110, [0, 0, 0]], [111, [1, 0, 0]], [112, [0, 1, 0]],
  [79, 0], [146, 0],
];

/** The viewport through which a sheet itself is seen. It comes first, and has the number 1. */
export function ownViewportOf(record: unknown): RecordFigure {
  const given = ifFit(() => parseTags(fieldsOf(record).tags, { entity: 'VIEWPORT' }, () => undefined)) ?? [];
  const frame = withDefaults(
    given.filter(([code]) => code !== 90 && code !== 331),
    [10, [148.5, 105, 0]],
    [40, 330],
    [41, 230],
  );
  const view: Tag[] = [
    [12, (valueIn(frame, 10) as number[]).slice(0, 2)],
    [45, numberOf(frame, 41)],
  ];
  const tags = withDefaults(withTag(withTag(frame, 68, 1), 69, 1), ...view, ...SETTINGS);
  return { type: 'record', entity: 'VIEWPORT', tags: arrange('VIEWPORT', tags) };
}

/**
 * A viewport that shows what it showed before the model was transformed.
 *
 * @param outline - The place among the sheet's entities of the one that clips it.
 */
export function viewportOf(
  source: GraphicSource,
  { number, outline, model, inks }: { number: number; outline: number | undefined; model: AnyTransform; inks: Inks },
): RecordFigure {
  const [left, bottom, right, top] = numbersOf(source.window, 4);
  const view = fieldsOf(source.view);
  const [height, twist] = numbersOf([view.height, view.twist]);
  const [x, y] = numbersOf(view.center, 2);
  const [target, direction] = [view.target, view.direction].map((point) => pointOf(numbersOf(point, 3)));
  let moved = { center: new Point(x, y), height, twist, target, direction };
  if (!model.isIdentity()) moved = follow(moved, new Motion(model, UP, 'front'));
  const frozen = itemsOf(view.frozenLayers).flatMap((name): Tag[] =>
    typeof name === 'string' && inks.isListed(name) ? [[331, { table: 'LAYER', index: inks.layerIndex(name) }]] : [],
  );
  const isOn = source.isOn !== false;
  const clip: Tag[] = outline === undefined ? [] : [[340, { table: 'OUTLINE', index: outline }]];
  // prettier-ignore
  const tags: Tag[] = [
    [10, [(left + right) / 2, (bottom + top) / 2, 0]], [40, right - left], [41, top - bottom], [68, isOn ? number : 0],
    [69, number], [12, moved.center.toArray()], [16, moved.direction.toArray()], [17, moved.target.toArray()],
    [45, moved.height], [51, moved.twist], [90, ALWAYS_SET | (isOn ? 0 : IS_OFF) | (clip.length > 0 ? IS_CLIPPED : 0)],
  ];
  return {
    type: 'record',
    entity: 'VIEWPORT',
    tags: arrange('VIEWPORT', withDefaults([...tags, ...frozen, ...clip], ...SETTINGS)),
  };
}

interface View {
  center: Point;
  height: number;
  twist: number;
  target: Point3;
  direction: Point3;
}

/** A mirrored model shows mirrored, about the same middle. Some programs ignore the target, so one at the origin stays there. */
function follow({ center, height, twist, target, direction }: View, motion: Motion): View {
  const { scale, isMirrored } = motion;
  if (direction.x !== 0 || direction.y !== 0 || direction.z < 0) {
    const side = isMirrored ? -1 : 1;
    const shift = new Point(side * scale * center.x, scale * center.y);
    const turn = direction.x === 0 && direction.y === 0 && !isMirrored ? motion.angle(0) : 0;
    return {
      center: shift,
      height: height * scale,
      twist: side * twist + turn,
      target: motion.point(target),
      direction: motion.direction(direction),
    };
  }
  const turned = isMirrored ? -twist : twist - motion.angle(0);
  const offset = Transform.rotation(-twist).transformPoint(center);
  const middle = motion.point(target.add(new Point3(offset.x, offset.y, 0)));
  const aim = motion.offset(target);
  const shift = Transform.rotation(turned).transformPoint([middle.x - aim.x, middle.y - aim.y]);
  return { center: shift, height: height * scale, twist: ((turned % 360) + 360) % 360, target: aim, direction };
}
