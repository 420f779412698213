import { LinearGradient, type Gradient, type RadialGradient } from '@grafport/graphics';
import { concatenate, invert, norm, type Matrix } from '../outline/matrix.js';
import type { Shader } from '../pixels/kernel.js';
import { PlainGradientShader } from './plain-gradient-shader.js';
import { rampOf, type Field, type Ramp } from './ramp.js';
import { simdGradientShader } from './simd-gradient-shader.js';

/** Circles that touch to within this share of their size are taken to touch, which spares a division by nearly 0. */
const TOUCHING = 1e-7;

const ramps = /* @__PURE__ */ new WeakMap<Gradient, Ramp>();

/** Whether a gradient has no room to run in. As in SVG, it is then all in the colour of its last stop. */
export function isCollapsed(gradient: LinearGradient | RadialGradient): boolean {
  if (gradient instanceof LinearGradient) return gradient.from.x === gradient.to.x && gradient.from.y === gradient.to.y;
  return gradient.radius === 0 && gradient.focusRadius === 0;
}

/** The quickest shader for a gradient, or `undefined` if its plane is flattened to a line. */
export function gradientShader(
  gradient: LinearGradient | RadialGradient,
  toPixels: Matrix,
  simd: boolean,
): Shader | undefined {
  const fromPixels = invert(toPixels);
  if (!fromPixels) return undefined;
  const field = gradient instanceof LinearGradient ? lineField(gradient, fromPixels) : coneField(gradient, fromPixels);
  let ramp = ramps.get(gradient);
  if (!ramp) ramps.set(gradient, (ramp = rampOf(gradient)));
  return (simd && simdGradientShader(ramp, field)) || new PlainGradientShader(ramp, field);
}

function lineField({ from, to }: LinearGradient, fromPixels: Matrix): Field {
  const length = norm(to.x - from.x, to.y - from.y);
  const x = (to.x - from.x) / length / length;
  const y = (to.y - from.y) / length / length;
  return { numbers: concatenate(fromPixels, [x, y, -x * from.x - y * from.y, 0, 0, 0, 0, 0, 1]), isRadial: false };
}

/** Measures in a unit that keeps the cone's numbers near 1. Two equal circles give NaN, which paints nothing. */
function coneField({ center, radius, focus, focusRadius }: RadialGradient, fromPixels: Matrix): Field {
  const unit = Math.max(norm(center.x - focus.x, center.y - focus.y), Math.abs(radius - focusRadius));
  const x = (center.x - focus.x) / unit;
  const y = (center.y - focus.y) / unit;
  const growth = (radius - focusRadius) / unit;
  const a = x * x + y * y - growth * growth;
  const mapping = concatenate(fromPixels, [1 / unit, 0, -focus.x / unit, 0, 1 / unit, -focus.y / unit, 0, 0, 1]);
  return { numbers: [...mapping, x, y, focusRadius / unit, growth, Math.abs(a) < TOUCHING ? 0 : a], isRadial: true };
}
