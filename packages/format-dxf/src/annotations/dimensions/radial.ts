import { Point } from '@grafport/geometry-2d';
import { directionTo, leftOf, stepped } from '../plane.js';
import type { Drafter, TextBox } from './drafter.js';
import type { Figure, Points } from './figure.js';
import { straightTrack, type Track } from './track.js';

/** The radius from point 10 to point 15. `leaderLength` is how far outside a text without a place of its own lies. */
export function radiusFigure(points: Points, leaderLength: number): Figure {
  const [center, rim] = [points(10), points(15)];
  const track = trackBetween(center, rim);
  return {
    value: track.length,
    sign: 'R',
    draw(drafter) {
      const { style, arrows } = drafter;
      const box = textOf(drafter, track, leaderLength);
      const place = track.placeOf(box.middle);
      const isOutside = place > track.length;
      if (isOutside) pointInwards(drafter, track, box);
      else {
        const start = style.isOn('TOFL') ? 0 : place - drafter.reach(box, track.directionAt(0));
        drafter.stretch(track, Math.min(start, place), track.length - arrows[1].inset, box);
        drafter.arrowOn(track, arrows[1], track.length, 1);
      }
      if (!style.isOn('TOFL')) markCenter(drafter, center, track.length);
      else if (isOutside) drafter.stretch(track, 0, track.length, box);
      drafter.text(box);
    },
  };
}

/** The diameter from point 10 to point 15. */
export function diameterFigure(points: Points, leaderLength: number): Figure {
  const [far, near] = [points(10), points(15)];
  const forwards = trackBetween(far, near);
  const { length } = forwards;
  return {
    value: length,
    sign: '⌀',
    draw(drafter) {
      const box = textOf(drafter, forwards, leaderLength);
      const place = forwards.placeOf(box.middle);
      if (place >= 0 && place <= length) return drafter.dimensionLine(forwards);
      const track = place < 0 ? trackBetween(near, far) : forwards;
      pointInwards(drafter, track, box);
      if (drafter.style.isOn('TOFL')) {
        const [arrow] = drafter.arrows;
        drafter.stretch(track, 0, length, box);
        if (!arrow.isTick) drafter.stretch(track, -2 * arrow.size, -arrow.inset, box);
        drafter.arrowOn(track, arrow, 0, 1);
      } else {
        markCenter(drafter, track.at(length / 2), length / 2);
      }
      drafter.text(box);
    },
  };
}

/** The radius from point 10 to point 15, on a line that jogs at point 14 to end at point 13. */
export function joggedFigure(points: Points): Figure {
  const [center, end, jog, rim] = [10, 13, 14, 15].map(points);
  const outward = directionTo(center, rim);
  return {
    value: center.distanceTo(rim),
    sign: 'R',
    draw(drafter) {
      const [, arrow] = drafter.arrows;
      const halfJog = Math.abs(end.subtract(rim).cross(outward)) / 2;
      const bend = stepped(rim, outward, jog.subtract(rim).dot(outward) - halfJog);
      const track = trackBetween(bend, rim);
      const box = drafter.textBy(track, track.length / 2);
      drafter.sketch.path([end, stepped(end, outward, jog.subtract(end).dot(outward) + halfJog), bend], drafter.look);
      drafter.stretch(track, 0, track.length - arrow.inset, box);
      drafter.arrowOn(track, arrow, track.length, 1);
      drafter.text(box);
    },
  };
}

function trackBetween(from: Point, to: Point): Track {
  return straightTrack(from, directionTo(from, to), from.distanceTo(to));
}

/** Without a place of its own, the text lies outside, unless the style holds it inside. */
function textOf(drafter: Drafter, track: Track, leaderLength: number): TextBox {
  const { style, placing } = drafter;
  if (placing.middle || style.isOn('TIX')) return drafter.textBy(track, track.length / 2);
  const outward = track.directionAt(0);
  const direction = drafter.directionOfText(outward, false);
  const elbow = track.length + (leaderLength > 0 ? leaderLength : 2 * style.size('ASZ'));
  if (isAlong(direction, outward)) return drafter.textBy(track, elbow + drafter.reach({ direction }, outward));
  const onward = direction.dot(outward) < 0 ? direction.negate() : direction;
  const up = leftOf(direction);
  const middle = stepped(track.at(elbow), onward, style.size('ASZ') + drafter.reach({ direction }, onward));
  return { middle: stepped(middle, up, style.isOn('TAD') ? drafter.reach({ direction }, up) : 0), direction };
}

/** The line from a text outside the circle, with its arrow at the end of the track. */
function pointInwards(drafter: Drafter, track: Track, box: TextBox): void {
  const [, arrow] = drafter.arrows;
  const outward = track.directionAt(0);
  if (isAlong(box.direction, outward)) {
    const end = track.placeOf(box.middle) + drafter.reach(box, outward) - drafter.gap;
    drafter.stretch(track, track.length + arrow.inset, end, box);
    return drafter.arrowOn(track, arrow, track.length, -1);
  }
  const tip = track.at(track.length);
  const [elbow, end] = drafter.landing(box, tip);
  // The bend is where the radius meets the landing, unless the text was moved off that line.
  const meeting = stepped(tip, outward, box.direction.cross(end.subtract(tip)) / box.direction.cross(outward));
  const isOnRadius = meeting.distanceTo(elbow) < 2 * arrow.size + drafter.label.width;
  const bend = isOnRadius && track.placeOf(meeting) > track.length ? meeting : elbow;
  const away = directionTo(tip, bend, outward);
  drafter.sketch.path([stepped(tip, away, Math.min(arrow.inset, tip.distanceTo(bend))), bend, end], drafter.look);
  drafter.sketch.arrow(arrow, tip, away.negate(), drafter.look);
}

/** A cross; for a negative DIMCEN also centre lines that reach beyond the circle. */
function markCenter({ style, sketch }: Drafter, center: Point, radius: number): void {
  const size = style.size('CEN');
  const spans = [[-size, size]];
  if (style.number('CEN') < 0 && radius > size) spans.push([2 * size, radius + size], [-2 * size, -radius - size]);
  for (const axis of [new Point(1, 0), new Point(0, 1)]) {
    for (const span of spans) {
      const ends = span.map((distance) => stepped(center, axis, distance));
      sketch.path(ends, style.look('LTEX1'));
    }
  }
}

function isAlong(a: Point, b: Point): boolean {
  return Math.abs(a.cross(b)) < 1e-6;
}
