// Whether two curves cross where they meet at a corner, a knot or a tangent, where their directions do not tell.
// Each curve has two arms from the meeting, one back and one on. The arms are lengthened until those of one curve are
// clear of those of the other. The curves cross if the arms then alternate around the meeting.
// In space, the arms are looked at across the plane that they most nearly lie in.
import { parameterAtLength } from '../measure/length-table.js';
import { Vector } from '../numeric/vector.js';
import { Evaluator } from '../spline/evaluate.js';
import type { Frame } from './part.js';
import type { Ruler } from './ruler.js';
import type { Station } from './runs.js';

const found = /* @__PURE__ */ new Float64Array(4);

/** Tells crossings from touches for one pair of curves. */
export class CrossingTest {
  readonly #rulers: readonly Ruler[];
  readonly #evaluators: readonly Evaluator[];
  readonly #frame: Frame;

  constructor(alongA: Ruler, alongB: Ruler, frame: Frame) {
    this.#rulers = [alongA, alongB];
    this.#evaluators = this.#rulers.map(({ spline }) => new Evaluator(spline));
    this.#frame = frame;
  }

  /** Whether the curves cross at a meeting, going by arms that are no longer than `room`. */
  crossesAt({ u, a, b }: Station, room: number): boolean {
    const { scale, tolerance } = this.#frame;
    const [alongA, alongB] = this.#rulers;
    const slack = Math.max(alongA.slack, alongB.slack);
    const available = Math.min(roomAt(alongA, a), roomAt(alongB, b));
    if (available <= slack / 2) return false;
    // On one curve, the arms of two passes must not run into each other.
    const longest = Math.min(available, Math.max(room, slack), alongA === alongB ? alongA.between(a, b) / 4 : Infinity);
    this.#evaluators[0].point(u, found);
    const center = new Vector(found[0], found[1], found[2]);

    let crosses = false;
    for (let length = Math.min(2 * slack, longest); ; length = Math.min(2 * length, longest)) {
      const own = [a - length, a + length].map((at) => this.#armTo(0, at, center));
      const other = [b - length, b + length].map((at) => this.#armTo(1, at, center));
      // An arm that reaches farther than it is long has jumped a break.
      if (own.concat(other).some((arm) => arm.length() > scale * (length + 2 * slack))) return crosses;
      crosses = alternate(own, other);
      if (length === longest || own.every((p) => other.every((q) => areClear(p, q, tolerance)))) return crosses;
    }
  }

  /** From `center` to the point that is `distance` along one of the curves, at the frame's scale. */
  #armTo(which: number, distance: number, center: Vector): Vector {
    const { spline, length, isLoop, tolerance } = this.#rulers[which];
    const evaluator = this.#evaluators[which];
    const wrapped = isLoop ? distance - length * Math.floor(distance / length) : distance;
    evaluator.point(parameterAtLength(spline, evaluator, Math.max(0, Math.min(length, wrapped)), tolerance / 4), found);
    return new Vector(found[0], found[1], found[2]).subtract(center).multiply(this.#frame.scale);
  }
}

/** How long both arms from a place can be. */
function roomAt({ isLoop, length }: Ruler, distance: number): number {
  return isLoop ? length / 4 : Math.min(distance, length - distance);
}

/** Whether the tip of the shorter arm is more than `gap` from the longer. */
function areClear(p: Vector, q: Vector, gap: number): boolean {
  return p.dot(q) < 0 || p.cross(q).length() > gap * Math.max(p.length(), q.length());
}

/** Whether exactly one of the `other` arms lies in the angle from one of the `own` to the next. */
function alternate([from, to]: Vector[], other: Vector[]): boolean {
  const normal = [to, ...other]
    .flatMap((arm) => [from.cross(arm), to.cross(arm)])
    .reduce((best, next) => (next.dot(next) > best.dot(best) ? next : best));
  const angleOf = (arm: Vector): number => {
    const angle = Math.atan2(from.cross(arm).dot(normal), from.dot(arm) * normal.length());
    return angle < 0 ? angle + 2 * Math.PI : angle;
  };
  return angleOf(other[0]) < angleOf(to) !== angleOf(other[1]) < angleOf(to);
}
