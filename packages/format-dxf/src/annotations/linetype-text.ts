import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Line, Point, Polygon, Polyline } from '@grafport/geometry-2d';
import { Line3, Polyline3, Transform3 } from '@grafport/geometry-3d';
import { Group, Shape, Shape3, type Bundle, type Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { EntityFault } from '../fault.js';
import { UNADORNED } from '../lettering/format.js';
import { parseText } from '../lettering/text-codes.js';
import type { LinetypeText } from '../tables/linetypes.js';
import type { Lettering } from '../tables/styles.js';
import { along, textGroup } from './label.js';
import { leftOf, stepped } from './plane.js';

/** In a drawing, counting each copy of a block. */
const MOST_CHARACTERS = 200_000;

/** Of a curve's length. Chords this near keep in step with the dashes. */
const FLATNESS = 1e-6;

/** One text of a linetype, set once for all of its places. */
interface Word {
  readonly glyphs: readonly Group[];
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

/** Sets the texts of linetypes along lines, in step with their dashes, which start anew with each line. */
export class LinetypeLetterer {
  #allowance: number;

  constructor(maxItems: number) {
    this.#allowance = Math.min(MOST_CHARACTERS, maxItems);
  }

  /** The graphic as it is, and beside it the texts as an annotation. */
  letter(graphic: Graphic, lettering: Lettering, context: EntityContext): Graphic {
    try {
      const texts = this.#textsAlong(graphic, lettering, context);
      if (texts.length === 0) return graphic;
      return new Group([graphic, new Group(texts, { role: 'annotation', source: { type: 'linetype-text' } })], {
        layer: context.layer,
      });
    } catch (error) {
      if (!(error instanceof EntityFault)) throw error;
      context.warn(`The text in a linetype was left out because ${error.cause}`);
      return graphic;
    }
  }

  #textsAlong(graphic: Graphic, lettering: Lettering, context: EntityContext): Graphic[] {
    if (graphic instanceof Group) {
      const texts = graphic.role
        ? []
        : graphic.children.flatMap((child) => this.#textsAlong(child, lettering, context));
      return texts.length === 0 ? [] : [new Group(texts, { transform: graphic.transform })];
    }
    if (!(graphic instanceof Shape || graphic instanceof Shape3) || !graphic.bundle.pen) return [];
    const { curve, elevation } = seenFromAbove(graphic);
    const { linetype, scale, marks } = lettering;
    const period = linetype.period * scale;
    const length = curve.arcLength();
    if (!(length > 0 && period > 0)) return [];
    const perPeriod = linetype.texts.reduce((sum, { content }) => sum + content.length, 0);
    const characters = Math.ceil(length / period) * perPeriod * context.copies;
    if (characters > this.#allowance) throw new EntityFault('it repeats too often');
    this.#allowance -= characters;

    const paths = curve.flatten(length * FLATNESS).map((path) => path.points());
    const texts = linetype.texts.flatMap((text) => {
      const word = setWord(text, lettering, context);
      if (word.glyphs.length === 0) return [];
      return paths.flatMap((path) =>
        [...stopsAlong(path, text.distance * scale, period, text.x * scale + word.width)].map((stop) =>
          placeWord(word, text, scale, stop, marks),
        ),
      );
    });
    if (elevation === 0 || texts.length === 0) return texts;
    return [new Group(texts, { transform: Transform3.translation([0, 0, elevation]) })];
  }
}

function setWord(text: LinetypeText, { scale, color, marks }: Lettering, { typesetter }: EntityContext): Word {
  const { face, widthFactor, oblique, ...style } = typesetter.style(text.styleName);
  const height = Math.abs(text.size) * scale * (style.isHeightFixed ? style.height : 1);
  const runs = parseText(text.content, { ...UNADORNED, face, widthFactor, oblique, height, color });
  const setting = typesetter.setLine(runs);
  const glyphs = typesetter.paint(setting.marks, marks);
  return { glyphs, text: runs.map((run) => run.text).join(''), width: setting.width, height };
}

function placeWord(word: Word, text: LinetypeText, scale: number, [point, tangent]: [Point, Point], marks: Bundle) {
  let origin = stepped(stepped(point, tangent, text.x * scale), leftOf(tangent), text.y * scale);
  let direction = Point.fromPolar(text.angle + (text.turn === 'absolute' ? 0 : tangent.angle()));
  if (text.turn === 'upright' && direction.x < -1e-9) {
    origin = stepped(stepped(origin, direction, word.width), leftOf(direction), word.height);
    direction = direction.negate();
  }
  return textGroup(word.glyphs, word.text, marks, along(origin, direction));
}

/** The point and direction at `first` and at each period after it, as long as `room` is left before the end. */
function* stopsAlong(path: readonly Point[], first: number, period: number, room: number): Generator<[Point, Point]> {
  const lengths = path.slice(1).map((point, at) => point.distanceTo(path[at]));
  const last = lengths.reduce((sum, length) => sum + length, 0) - Math.max(room, 0);
  let [next, covered] = [first, 0];
  for (const [at, length] of lengths.entries()) {
    for (; next < covered + length && next <= last; next += period) {
      const direction = path[at + 1].subtract(path[at]).divide(length);
      yield [stepped(path[at], direction, next - covered), direction];
    }
    covered += length;
  }
}

function seenFromAbove({ geometry }: Shape | Shape3): { curve: Curve; elevation: number } {
  const flat = (curve: Curve) => ({ curve, elevation: 0 });
  const raised = (curve: Curve3) => ({ curve: curve.toCurve(), elevation: curve.point(0).z });
  if (geometry instanceof Line3) return raised(Curve3.fromLine(geometry));
  if (geometry instanceof Polyline3) return raised(Curve3.fromPolyline(geometry));
  if (geometry instanceof Curve3) return raised(geometry);
  if (geometry instanceof Line) return flat(Curve.fromLine(geometry));
  if (geometry instanceof Ellipse) return flat(Curve.arc(geometry, 0, 360));
  if (geometry instanceof Polyline || geometry instanceof Polygon) return flat(Curve.fromPolyline(geometry));
  return flat(geometry instanceof Curve ? geometry : Curve.EMPTY);
}
