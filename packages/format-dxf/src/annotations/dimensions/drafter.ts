import { Point } from '@grafport/geometry-2d';
import type { PartLook } from '../../tables/styles.js';
import type { Arrowhead } from '../arrowheads.js';
import { along, type Label } from '../label.js';
import { directionTo, leftOf, stepped } from '../plane.js';
import { rectangle, type Sketch } from '../sketch.js';
import type { DimensionStyle } from './style.js';
import type { Track } from './track.js';

/** What a dimension says about the place of its text. */
export interface TextPlacing {
  readonly middle: Point | undefined;
  /** A direction that the user chose. */
  readonly direction: Point | undefined;
  /** The direction that counts as level. */
  readonly level: Point;
}

/** A text in its place. */
export interface TextBox {
  readonly middle: Point;
  readonly direction: Point;
}

// DIMTAD.
const OUTSIDE = 2;
const BELOW = 4;

// DIMTMOVE.
const MOVES_LINE = 0;
const ADDS_LEADER = 1;

const OWN_FILL = 2;

/** Draws the parts that all kinds of dimension share. */
export class Drafter {
  readonly gap: number;
  readonly look: PartLook;

  constructor(
    readonly sketch: Sketch,
    readonly style: DimensionStyle,
    readonly arrows: readonly [Arrowhead, Arrowhead],
    readonly label: Label,
    readonly placing: TextPlacing,
  ) {
    this.gap = style.size('GAP');
    this.look = style.look('LTYPE');
  }

  /** The extension line from a measured point to the dimension line. */
  extensionLine(which: 1 | 2, origin: Point, foot: Point): void {
    const { style } = this;
    const distance = origin.distanceTo(foot);
    if (style.isOn(`SE${which}`) || distance <= 1e-9 * style.size('ASZ')) return;
    const direction = directionTo(origin, foot);
    const start = Math.max(style.size('EXO'), style.isOn('FXLON') ? distance - style.size('FXL') : 0);
    const ends = [stepped(origin, direction, start), stepped(foot, direction, style.size('EXE'))];
    this.sketch.path(ends, style.look(`LTEX${which}`));
  }

  /** A dimension line with both arrows and the text. `measured` is a point on the side of what is measured. */
  dimensionLine(track: Track, measured?: Point): void {
    const { style, arrows } = this;
    const { length } = track;
    const box = this.textBy(track, this.#usualPlace(track), measured);
    const place = track.placeOf(box.middle);
    const reach = this.reach(box, track.directionAt(place));
    const isInside = place >= 0 && place <= length;
    const room = arrows.reduce((sum, arrow) => sum + (arrow.isTick ? 0 : arrow.size), 0);
    const arrowsFit = length >= room + (isInside && this.#covers(box, track.at(place), 0) ? 2 * reach : 0);
    const [first, second] = arrows.map((arrow) => (arrow.isTick ? -style.size('DLE') : arrowsFit ? arrow.inset : 0));
    const shown = [!style.isOn('SD1'), !style.isOn('SD2')];
    const split = isInside ? place : length / 2;
    if (arrowsFit || style.isOn('TOFL')) {
      this.stretch(track, shown[0] ? first : split, shown[1] ? length - second : split, box);
    }

    const distance = box.middle.distanceTo(track.at(place));
    const isAdrift =
      style.number('TMOVE') !== MOVES_LINE && distance > 2 * this.reach(box, leftOf(track.directionAt(place)));
    arrows.forEach((arrow, end) => {
      if (!shown[end]) return;
      const [tip, outward] = end === 0 ? [0, -1] : [length, 1];
      const isTurned = !arrowsFit && !arrow.isTick;
      if (isTurned && style.isOn('SOXD') && style.isOn('TIX')) return;
      const toText = isAdrift || (place - tip) * outward <= 0 ? 0 : (place - tip) * outward + reach - this.gap;
      const from = tip + outward * (isTurned ? arrow.inset : 0);
      const to = tip + outward * Math.max(isTurned ? 2 * arrow.size : 0, toText);
      this.stretch(track, Math.min(from, to), Math.max(from, to), box);
      this.arrowOn(track, arrow, tip, isTurned ? -outward : outward);
    });
    if (isAdrift && style.number('TMOVE') === ADDS_LEADER) this.leaderTo(box, track.at(length / 2));
    this.text(box);
  }

  /** The text's box: where the entity says, or else at a place of a track. */
  textBy(track: Track, usualPlace: number, measured?: Point): TextBox {
    const { middle } = this.placing;
    const place = middle ? track.placeOf(middle) : usualPlace;
    const tangent = track.directionAt(place);
    const direction = this.directionOfText(tangent, place >= 0 && place <= track.length);
    const onTrack = { middle: track.at(place), direction };
    if (middle) return { middle, direction };

    const vertical = this.style.number('TAD');
    const up = leftOf(this.readable(tangent));
    if (vertical === 0) {
      return { middle: stepped(onTrack.middle, up, this.style.number('TVP') * this.style.size('TXT')), direction };
    }
    // Level text breaks a line that is not level.
    if (Math.abs(direction.cross(tangent)) > 1e-6) return onTrack;
    const isBelow =
      vertical === BELOW || (vertical === OUTSIDE && (measured?.subtract(onTrack.middle).dot(up) ?? 0) > 0);
    return { middle: stepped(onTrack.middle, up, (isBelow ? -1 : 1) * this.reach(onTrack, up)), direction };
  }

  /** The direction of a text beside a line, between the extension lines or outside them. */
  directionOfText(line: Point, isInside: boolean): Point {
    const { direction, level } = this.placing;
    return direction ?? (this.style.isOn(isInside ? 'TIH' : 'TOH') ? level : this.readable(line));
  }

  /** A direction or its opposite, whichever reads from below or from the right. */
  readable(direction: Point): Point {
    const { level } = this.placing;
    const across = direction.dot(level);
    return (Math.abs(across) < 1e-6 ? level.cross(direction) : across) < 0 ? direction.negate() : direction;
  }

  /** How far a text and its gap reach from its middle along a unit vector. */
  reach({ direction }: Pick<TextBox, 'direction'>, towards: Point): number {
    const { width, height } = this.label;
    if (width === 0) return 0;
    return (Math.abs(direction.dot(towards)) * width + Math.abs(direction.cross(towards)) * height) / 2 + this.gap;
  }

  /** A stretch of a dimension line, less what the text covers. */
  stretch(track: Track, from: number, to: number, box: TextBox): void {
    const draw = (start: number, end: number) => {
      if (end - start > 1e-9 * track.length) this.sketch.stroke(track.piece(start, end), this.look);
    };
    const place = track.placeOf(box.middle);
    if (!this.#covers(box, track.at(place), this.gap / 2)) return draw(from, to);
    draw(from, Math.min(to, this.#edgeOfText(track, box, place, -1)));
    draw(Math.max(from, this.#edgeOfText(track, box, place, 1)), to);
  }

  /** An arrowhead at a place, which points forwards (1) or backwards (−1). On an arc, its tail lies on the arc too. */
  arrowOn(track: Track, arrow: Arrowhead, place: number, sense: number): void {
    const direction = track.directionAt(place - (arrow.isTick ? 0 : (sense * arrow.size) / 2)).multiply(sense);
    this.sketch.arrow(arrow, track.at(place), direction, this.look);
  }

  /** The points of a line that comes from the side of `from`, and ends beside the text or runs on under it. */
  landing(box: TextBox, from: Point): [elbow: Point, end: Point] {
    const onward = box.middle.subtract(from).dot(box.direction) < 0 ? box.direction.negate() : box.direction;
    const reach = this.reach(box, onward);
    const up = leftOf(box.direction);
    const isUnder = this.style.isOn('TAD');
    const middle = isUnder ? stepped(box.middle, up, -this.reach(box, up)) : box.middle;
    const elbow = stepped(middle, onward, -reach - this.style.size('ASZ'));
    return [elbow, stepped(middle, onward, isUnder ? reach - this.gap : -reach)];
  }

  leaderTo(box: TextBox, from: Point): void {
    this.sketch.path([from, ...this.landing(box, from)], this.look);
  }

  /** The text, with its background and its frame. */
  text({ middle, direction }: TextBox): void {
    const { label, style, sketch } = this;
    if (label.width === 0) return;
    const [x, y] = [label.width / 2 + this.gap, label.height / 2 + this.gap];
    const outline = rectangle(-x, -y, x, y).transformBy(along(middle, direction));
    if (style.number('TFILL') === OWN_FILL) sketch.fill(outline, style.color('TFILLCLR'));
    if (style.number('GAP') < 0) sketch.stroke(outline, this.look);
    sketch.add(label.place(middle, direction));
  }

  /** Between the extension lines if it fits there, and else beyond the second arrow. */
  #usualPlace(track: Track): number {
    const { style } = this;
    const { length } = track;
    const reachAt = (place: number, isInside: boolean) => {
      const tangent = track.directionAt(place);
      return this.reach({ direction: this.directionOfText(tangent, isInside) }, tangent);
    };
    const reach = reachAt(length / 2, true);
    const tail = 2 * style.size('ASZ');
    if (2 * reach > length && !style.isOn('TIX')) return length + tail + reachAt(length, false);
    const fromEnd = Math.min(tail + reach, length / 2);
    const side = style.number('JUST');
    return side === 1 || side === 3 ? fromEnd : side === 2 || side === 4 ? length - fromEnd : length / 2;
  }

  #covers({ middle, direction }: TextBox, point: Point, margin: number): boolean {
    const { width, height } = this.label;
    const offset = point.subtract(middle);
    const isWithin = (distance: number, size: number) => Math.abs(distance) < size / 2 + margin;
    return width > 0 && isWithin(offset.dot(direction), width) && isWithin(offset.cross(direction), height);
  }

  /** Where a track leaves the text's gap, found by halving from a place that is covered. */
  #edgeOfText(track: Track, box: TextBox, covered: number, sense: number): number {
    let [inner, outer] = [covered, covered + sense * (this.label.width + this.label.height + 4 * this.gap)];
    for (let step = 0; step < 36; step++) {
      const half = (inner + outer) / 2;
      if (this.#covers(box, track.at(half), this.gap)) inner = half;
      else outer = half;
    }
    return outer;
  }
}

/** The direction that is level for a dimension whose group 51 is `angle`. */
export function levelOf(angle: number): Point {
  return Point.fromPolar(-angle);
}
