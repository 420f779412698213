// A construction line has no ends, but a shape must. So its group's source holds the whole line, and its shape only the
// stretch that lies in some area. Whatever frames a drawing leaves these lines out to measure it, and then cuts them anew.
import { runAtOnce, type Work } from '@grafport/core';
import { invalidArgument } from '@grafport/core/internal';
import { Curve } from '@grafport/curves';
import { Line, Point, Rect, Transform } from '@grafport/geometry-2d';
import { Line3, Point3 } from '@grafport/geometry-3d';
import { Extent } from '../hit/extent.js';
import { Drawing } from '../model/drawing.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { Shape } from '../model/shape.js';
import { Shape3 } from '../model/shape3.js';
import { ENDLESS_LINE } from '../model/traits.js';
import { compose, inSpace, type AnyTransform } from '../model/transforms.js';
import { holdsTrait, withSameMeaning } from './search.js';

/** A line that is this little off level or upright, or this share of the area's size outside it, has only been rounded. */
const ROUNDING = 1e-12;

/** One use of a line: its own point and direction, and those in the drawing, seen from above. */
interface Use {
  readonly point: Point3;
  readonly direction: Point3;
  readonly start: Point;
  readonly step: Point;
  readonly isRay: boolean;
}

const holdsLine = (graphic: Graphic) => holdsTrait(graphic, ENDLESS_LINE);

/**
 * The drawing with each construction line cut to an area. Such a line is a group of one shape, whose source has the type
 * `'xline'` or `'ray'`, a `point` and a `direction`. Layouts are left as they are.
 *
 * @param area - By default the bounds of all else that is visible.
 */
export function cutEndlessLines(drawing: Drawing, area?: Rect): Drawing {
  return runAtOnce(cutEndlessLinesInTurns(drawing, area));
}

/** {@link cutEndlessLines} as work that can pause, for a reader. */
export function* cutEndlessLinesInTurns(drawing: Drawing, area?: Rect): Work<Drawing> {
  if (!(drawing instanceof Drawing)) throw invalidArgument('drawing', 'a Drawing', drawing);
  if (area !== undefined && !(area instanceof Rect)) throw invalidArgument('area', 'a Rect', area);
  if (!holdsLine(drawing.root)) return drawing;
  const shown = area ?? (yield* boundsOfRest(drawing));
  return mapLines(drawing, (use) => stretchIn(shown, use));
}

/** The drawing that decides the size of a page. Its construction lines count only if it has nothing else. */
export function withoutEndlessLines(drawing: Drawing): Drawing {
  return runAtOnce(leaveOutEndlessLines(drawing));
}

/** {@link withoutEndlessLines} as work that can pause. */
export function* leaveOutEndlessLines(drawing: Drawing): Work<Drawing> {
  if (!holdsLine(drawing.root)) return drawing;
  const rest = mapLines(drawing, () => undefined);
  return (yield* rest.measureInTurns(false)).size.length() > 0 ? rest : drawing;
}

/** If there is nothing else, the lines' own points with some room around them. */
function* boundsOfRest(drawing: Drawing): Work<Rect> {
  const starts = new Extent();
  const bounds = yield* mapLines(drawing, ({ start }) => void starts.addPoint(start.x, start.y)).measureInTurns(false);
  if (bounds.size.length() > 0) return bounds;
  const around = starts.toRect();
  const room = Math.max(around.width, around.height) / 2 || 1;
  return around.inset([-room, -room]);
}

function isEndless(graphic: Graphic): boolean {
  if (!(graphic instanceof Group) || (graphic.source?.type !== 'xline' && graphic.source?.type !== 'ray')) return false;
  const isVector = (value: unknown) => Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);
  return graphic.children.length === 1 && isVector(graphic.source.point) && isVector(graphic.source.direction);
}

/** `rangeOf` gives the multiples of a line's direction between which it shows. */
function mapLines(drawing: Drawing, rangeOf: (use: Use) => readonly [number, number] | undefined): Drawing {
  function visit(graphic: Graphic, outer: AnyTransform): Graphic {
    if (!(graphic instanceof Group) || !holdsLine(graphic)) return graphic;
    const transform = compose(outer, graphic.transform);
    if (!isEndless(graphic)) {
      const children = graphic.children.map((child) => visit(child, transform));
      return withSameMeaning(graphic, children);
    }
    const use = useOf(graphic, transform);
    return withSameMeaning(graphic, [shapeOf(use, rangeOf(use), graphic.children[0])]);
  }
  return drawing.with({ root: visit(drawing.root, Transform.IDENTITY) });
}

function useOf({ source }: Group, transform: AnyTransform): Use {
  const [point, direction] = ([source?.point, source?.direction] as number[][]).map(([x, y, z]) => new Point3(x, y, z));
  const toDrawing = inSpace(transform);
  const m = toDrawing.toArray();
  const { x, y } = toDrawing.transformPoint(point);
  const [dx, dy] = [0, 4].map((row) => m[row] * direction.x + m[row + 1] * direction.y + m[row + 2] * direction.z);
  return { point, direction, start: new Point(x, y), step: new Point(dx, dy), isRay: source?.type === 'ray' };
}

function stretchIn(area: Rect, { start, step, isRay }: Use): [number, number] | undefined {
  let [from, to] = [isRay ? 0 : -Infinity, Infinity];
  const slack = ROUNDING * (area.size.length() + start.length());
  for (const [at, pace, low, high] of [
    [start.x, step.x, area.left, area.right],
    [start.y, step.y, area.top, area.bottom],
  ]) {
    if (Math.abs(pace) > ROUNDING * step.length()) {
      const ends = [(low - at) / pace, (high - at) / pace];
      [from, to] = [Math.max(from, Math.min(...ends)), Math.min(to, Math.max(...ends))];
    } else if (at < low - slack || at > high + slack) return undefined;
  }
  return from < to && to - from < Infinity ? [from, to] : undefined;
}

function shapeOf({ point, direction }: Use, range: readonly number[] | undefined, { bundle }: Graphic): Graphic {
  if (!range) return new Shape(Curve.EMPTY, bundle);
  const [start, end] = range.map((steps) => point.add(direction.multiply(steps)));
  if (start.z !== 0 || end.z !== 0) return new Shape3(new Line3(start, end), bundle);
  return new Shape(new Line([start.x, start.y], [end.x, end.y]), bundle);
}
