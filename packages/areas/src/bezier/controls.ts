/** A rational Bézier: x, y and weight for each control point. The points are Euclidean. */
export type Controls = readonly number[];

/** What {@link evaluate} found last: the point, and the derivative there. */
export const sample = { x: 0.5, y: 0.5, dx: 0.5, dy: 0.5 };

/** For the highest order that a curve may have. */
const scratch = /* @__PURE__ */ new Float64Array(3 * 32);

export const isLine = (controls: Controls): boolean => controls.length === 6;
export const lineOf = (x0: number, y0: number, x1: number, y1: number): number[] => [x0, y0, 1, x1, y1, 1];
export const endX = (controls: Controls): number => controls[controls.length - 3];
export const endY = (controls: Controls): number => controls[controls.length - 2];
/** Several times as quick as `Math.hypot`. */
export const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** One round of de Casteljau's algorithm on the first `length` numbers of the scratch. */
function blend(length: number, t: number): void {
  for (let i = 0; i < length - 3; i += 3) {
    const right = t * scratch[i + 5];
    const weight = (1 - t) * scratch[i + 2] + right;
    const share = right / weight;
    scratch[i] += share * (scratch[i + 3] - scratch[i]);
    scratch[i + 1] += share * (scratch[i + 4] - scratch[i + 1]);
    scratch[i + 2] = weight;
  }
}

function blendDownTo(controls: Controls, t: number, length: number): void {
  for (let i = 0; i < controls.length; i++) scratch[i] = controls[i];
  for (let left = controls.length; left > length; left -= 3) blend(left, t);
}

/** Fills {@link sample}. */
export function evaluate(controls: Controls, t: number): void {
  if (controls.length === 6) {
    sample.dx = controls[3] - controls[0];
    sample.dy = controls[4] - controls[1];
    sample.x = controls[0] + t * sample.dx;
    sample.y = controls[1] + t * sample.dy;
    return;
  }
  if (controls.length === 9) return evaluateConic(controls, t);
  blendDownTo(controls, t, 6);
  const weight = (1 - t) * scratch[2] + t * scratch[5];
  const share = (t * scratch[5]) / weight;
  const speed = ((controls.length / 3 - 1) * scratch[2] * scratch[5]) / (weight * weight);
  const dx = scratch[3] - scratch[0];
  const dy = scratch[4] - scratch[1];
  sample.x = scratch[0] + share * dx;
  sample.y = scratch[1] + share * dy;
  sample.dx = speed * dx;
  sample.dy = speed * dy;
}

function evaluateConic(controls: Controls, t: number): void {
  const s = 1 - t;
  const first = s * controls[2] + t * controls[5];
  const second = s * controls[5] + t * controls[8];
  const weight = s * first + t * second;
  const early = (t * controls[5]) / first;
  const late = (t * controls[8]) / second;
  const x = controls[0] + early * (controls[3] - controls[0]);
  const y = controls[1] + early * (controls[4] - controls[1]);
  const dx = controls[3] + late * (controls[6] - controls[3]) - x;
  const dy = controls[4] + late * (controls[7] - controls[4]) - y;
  const share = second / weight;
  const speed = (2 * first * share) / weight;
  sample.x = x + t * share * dx;
  sample.y = y + t * share * dy;
  sample.dx = speed * dx;
  sample.dy = speed * dy;
}

/** Positive where the curve turns from +x towards +y. Not a number where it stands still. */
export function curvatureAt(controls: Controls, t: number): number {
  blendDownTo(controls, t, 9);
  const turn =
    (scratch[3] - scratch[0]) * (scratch[7] - scratch[4]) - (scratch[4] - scratch[1]) * (scratch[6] - scratch[3]);
  const product = scratch[2] * scratch[5] * scratch[8];
  blend(9, t);
  const weight = (1 - t) * scratch[2] + t * scratch[5];
  const ratio = weight / (scratch[2] * scratch[5] * norm(scratch[3] - scratch[0], scratch[4] - scratch[1]));
  const degree = controls.length / 3 - 1;
  return ((degree - 1) / degree) * product * turn * ratio * ratio * ratio;
}

/** The parts before and after `t`. Their parameters are in proportion to the whole's. */
export function split(controls: Controls, t: number): [number[], number[]] {
  const { length } = controls;
  const before = controls.slice();
  const after = controls.slice();
  for (let i = 0; i < length; i++) scratch[i] = controls[i];
  for (let left = length; left > 3; left -= 3) {
    blend(left, t);
    for (let k = 0; k < 3; k++) {
      before[length - left + 3 + k] = scratch[k];
      after[left - 6 + k] = scratch[left - 6 + k];
    }
  }
  return [before, after];
}

export function reversed(controls: Controls): number[] {
  const result = controls.slice();
  for (let i = 0, from = controls.length - 3; from >= 0; i += 3, from -= 3) {
    for (let k = 0; k < 3; k++) result[i + k] = controls[from + k];
  }
  return result;
}

/** The part between two parameters, which runs backwards if they do. */
export function section(controls: Controls, from: number, to: number): Controls {
  if (from > to) return reversed(section(controls, to, from));
  const head = to < 1 ? split(controls, to)[0] : controls;
  return from > 0 ? split(head, from / to)[1] : head;
}

/** The nodes of Gauss and Legendre's rule of six on 0 to 1, each with its weight. */
// prettier-ignore
const QUADRATURE = [
  0.033765242898424, 0.0856622461895852, 0.169395306766868, 0.180380786524069, 0.380690406958402, 0.233956967286346,
  0.619309593041598, 0.233956967286346, 0.830604693233132, 0.180380786524069, 0.966234757101576, 0.0856622461895852,
];

/** The area between a part of a simple curve and that part's chord, positive if the curve turns from +x towards +y. */
export function bulgeOf(controls: Controls, from: number, to: number): number {
  if (controls.length === 9) return bulgeOfConic(controls, from, to);
  evaluate(controls, from);
  const { x, y } = sample;
  let sum = 0;
  for (let i = 0; i < QUADRATURE.length; i += 2) {
    evaluate(controls, from + QUADRATURE[i] * (to - from));
    sum += QUADRATURE[i + 1] * ((sample.x - x) * sample.dy - (sample.y - y) * sample.dx);
  }
  return (sum * (to - from)) / 2;
}

/** A share of the part's control triangle, which follows from its weights alone. */
function bulgeOfConic(controls: Controls, from: number, to: number): number {
  const blossom = (s: number, t: number) =>
    (1 - s) * ((1 - t) * controls[2] + t * controls[5]) + s * ((1 - t) * controls[5] + t * controls[8]);
  const ends = blossom(from, from) * blossom(to, to);
  const middle = blossom(from, to);
  const whole =
    (controls[3] - controls[0]) * (controls[7] - controls[1]) -
    (controls[4] - controls[1]) * (controls[6] - controls[0]);
  const width = to - from;
  const triangle = (whole * controls[2] * controls[5] * controls[8] * width * width * width) / (2 * ends * middle);
  const weight = middle / Math.sqrt(ends);
  const sines = 1 - weight * weight;
  // Near a parabola the closed form cancels, and its series does not.
  if (Math.abs(sines) < 1e-3) return triangle * weight * (2 / 3 + sines * (1 / 5 + (3 / 28) * sines));
  const angle = (sines > 0 ? Math.acos(weight) : Math.acosh(weight)) / Math.sqrt(Math.abs(sines));
  return (triangle * weight * (angle - weight)) / sines;
}

/** After this many halvings a part is no larger than rounding. */
const DEEPEST = 50;

/**
 * How often the curve crosses the ray from a point towards +x: 1 for each time towards +y, and -1 for each time back.
 * A point at the ray's own y counts as lying before it, so curves that share an end count a crossing there once.
 */
export function crossingsOfRay(controls: Controls, x: number, y: number, depth = 0): number {
  let beyond = 0;
  let ahead = 0;
  for (let i = 0; i < controls.length; i += 3) {
    if (controls[i + 1] > y) beyond += 3;
    if (controls[i] > x) ahead += 3;
  }
  if (beyond === 0 || beyond === controls.length || ahead === 0) return 0;
  const way = Number(endY(controls) > y) - Number(controls[1] > y);
  if (ahead === controls.length) return way;
  if (isLine(controls) || depth === DEEPEST) {
    const side =
      (endX(controls) - controls[0]) * (y - controls[1]) - (endY(controls) - controls[1]) * (x - controls[0]);
    return side * way > 0 ? way : 0;
  }
  const [before, after] = split(controls, 0.5);
  return crossingsOfRay(before, x, y, depth + 1) + crossingsOfRay(after, x, y, depth + 1);
}
