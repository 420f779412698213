// The primitives that give each pixel a new colour from its own, which they see without premultiplication.
import type { FilterPrimitive } from '@grafport/imaging';
import { EVERYWHERE, type Box } from '../box.js';
import { convertColor, type Rgb } from '../color-space.js';
import { fitted, pixelsIn, silhouetteOf, type Picture } from '../picture.js';
import { clampUnit, FULL, storeColor, toSample } from '../samples.js';
import type { Setting, Stage } from './stage.js';

type Curve = (unit: number) => number;
/** Stores the new pixel for a straight colour. */
type Recolor = (data: Int16Array, at: number, r: number, g: number, b: number, a: number) => void;

export function colorMatrixStage(matrix: readonly number[], { space, extents }: Setting): Stage {
  const m = Float64Array.from(matrix);
  const row = (at: number, r: number, g: number, b: number, a: number) =>
    m[at] * r + m[at + 1] * g + m[at + 2] * b + m[at + 3] * a + m[at + 4];
  const recolor: Recolor = (data, at, r, g, b, a) =>
    storeColor(data, at, row(0, r, g, b, a), row(5, r, g, b, a), row(10, r, g, b, a), row(15, r, g, b, a));
  const ignoresColor = matrix.every((factor, at) => at % 5 > 2 || factor === 0);
  const keepsOneColor = m[3] === 0 && m[8] === 0 && m[13] === 0 && m[19] <= 0;
  return {
    extent: m[19] > 0 ? EVERYWHERE : extents[0],
    cost: 6,
    run([input], box) {
      const picture = ignoresColor ? silhouetteOf(input) : input;
      if (!picture.tint || !keepsOneColor)
        return { box, data: recolored(pixelsIn(picture, box, space), recolor), space, tint: undefined };
      const [r, g, b] = convertColor(picture.tint, picture.space, space);
      const tint = [0, 5, 10].map((at) => clampUnit(row(at, r, g, b, 0)));
      const [slope, base] = [m[18], row(15, r, g, b, 0)];
      return { ...retinted(picture, box, tint, (alpha) => base + slope * alpha), space };
    },
  };
}

export function transferStage(
  channels: readonly (FilterPrimitive.Transfer | null)[],
  { space, extents }: Setting,
): Stage {
  const curves = channels.map(curveOf);
  const [red, green, blue, alpha] = curves;
  const recolor: Recolor = (data, at, r, g, b, a) => storeColor(data, at, red(r), green(g), blue(b), alpha(a));
  const fillsBlanks = alpha(0) > 0;
  return {
    extent: fillsBlanks ? EVERYWHERE : extents[0],
    cost: channels.some((transfer) => transfer?.type === 'gamma') ? 40 : 10,
    run([input], box) {
      const own = fillsBlanks || channels.slice(0, 3).some(Boolean) ? space : input.space;
      if (!input.tint || fillsBlanks)
        return { box, data: recolored(pixelsIn(input, box, own), recolor), space: own, tint: undefined };
      const tint = convertColor(input.tint, input.space, own).map((component, at) => clampUnit(curves[at](component)));
      return { ...retinted(input, box, tint, alpha), space: own };
    },
  };
}

function curveOf(transfer: FilterPrimitive.Transfer | null): Curve {
  if (transfer?.type === 'linear') return (unit) => transfer.slope * unit + transfer.intercept;
  if (transfer?.type === 'gamma') return (unit) => transfer.amplitude * unit ** transfer.exponent + transfer.offset;
  if (!transfer || transfer.values.length === 0) return (unit) => unit;
  const { values } = transfer;
  const last = values.length - 1;
  if (transfer.type === 'discrete') return (unit) => values[Math.min(last, Math.floor(unit * values.length))];
  return (unit) => {
    const step = Math.floor(unit * last);
    return step >= last ? values[last] : values[step] + (unit * last - step) * (values[step + 1] - values[step]);
  };
}

function recolored(from: Int16Array, recolor: Recolor): Int16Array {
  const to = new Int16Array(from.length);
  for (let at = 0; at < from.length; at += 4) {
    const r = from[at];
    const g = from[at + 1];
    const b = from[at + 2];
    const a = from[at + 3];
    if (at > 0 && a === from[at - 1] && b === from[at - 2] && g === from[at - 3] && r === from[at - 4]) {
      for (let sample = at; sample < at + 4; sample++) to[sample] = to[sample - 4];
    } else recolor(to, at, clampUnit(r / a), clampUnit(g / a), clampUnit(b / a), a / FULL);
  }
  return to;
}

/** A picture of one colour in another, with new alphas. What is transparent stays so. */
function retinted(picture: Picture, box: Box, tint: Rgb, curve: Curve): Picture {
  const alphas = fitted(picture, box).data;
  const data = new Int16Array(alphas.length);
  for (let at = 0, last = 0, made = 0; at < data.length; at++) {
    if (alphas[at] !== last) made = (last = alphas[at]) && toSample(FULL * curve(last / FULL));
    data[at] = made;
  }
  return { ...picture, box, data, tint };
}
