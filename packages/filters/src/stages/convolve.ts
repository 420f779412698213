// A weighted sum of neighbouring pixels. As in browsers, the kernel's cells are pixels, whatever the scale.
import { areaOf, EVERYWHERE, grow, heightOf, intersect, isEmpty, NO_BOX, widthOf, type Box } from '../box.js';
import { pixelsIn } from '../picture.js';
import { clampUnit, FULL, storeColor, toSample } from '../samples.js';
import { wrapped } from './placing.js';
import type { Primitive, Setting, Stage } from './stage.js';

export function convolveStage(primitive: Primitive<'convolve'>, setting: Setting): Stage {
  const { order, kernel, target, divisor, bias, edges, preservesAlpha } = primitive;
  const { inputRegion: frame, extents, space } = setting;
  const [reachX, reachY] = [0, 1].map((axis) => Math.max(target[axis], order[axis] - 1 - target[axis]));
  const needs = (box: Box): Box => {
    const { left, top, right, bottom } = grow(box, reachX, reachY);
    const [x0, x1] = spanRead(left, right, frame.left, frame.right, edges);
    const [y0, y1] = spanRead(top, bottom, frame.top, frame.bottom, edges);
    return { left: x0, top: y0, right: x1, bottom: y1 };
  };
  const staysNear = edges === 'none' || !touchesEdge(extents[0], frame);
  const spread = staysNear ? grow(extents[0], reachX, reachY) : EVERYWHERE;
  return {
    extent: preservesAlpha ? extents[0] : bias > 0 ? EVERYWHERE : isEmpty(frame) ? NO_BOX : spread,
    cost: 6 + 2 * kernel.length,
    needs,
    run([input], box) {
      const read = intersect(needs(box), input.box);
      const pixels = pixelsIn(input, read, space);
      const source = preservesAlpha ? straightened(pixels) : pixels;
      const indexOf = (place: number, start: number, end: number, first: number, last: number, step: number) => {
        const inside = placeRead(place, start, end, edges);
        return inside >= first && inside < last ? (inside - first) * step : -1;
      };
      const columns = Int32Array.from({ length: widthOf(box) + 2 * reachX }, (_, at) =>
        indexOf(box.left - reachX + at, frame.left, frame.right, read.left, read.right, 4),
      );
      const rows = Int32Array.from({ length: heightOf(box) + 2 * reachY }, (_, at) =>
        indexOf(box.top - reachY + at, frame.top, frame.bottom, read.top, read.bottom, 4 * widthOf(read)),
      );
      const [signX, signY] = [Math.sign(setting.scaleX), Math.sign(setting.scaleY)];
      const data = new Int16Array(4 * areaOf(box));
      const sums = new Float64Array(4 * widthOf(box));
      for (let y = 0; y < heightOf(box); y++) {
        sums.fill(0);
        for (let cell = 0; cell < kernel.length; cell++) {
          const weight = kernel[kernel.length - 1 - cell] / divisor;
          const row = rows[y + reachY + signY * (Math.floor(cell / order[0]) - target[1])];
          if (weight !== 0 && row >= 0)
            addRow(sums, source, row, columns, reachX + signX * ((cell % order[0]) - target[0]), weight);
        }
        for (let at = 0, to = y * sums.length; at < sums.length; at += 4, to += 4) {
          if (preservesAlpha) {
            const [row, column] = [rows[y + reachY], columns[at / 4 + reachX]];
            const alpha = row < 0 || column < 0 ? 0 : source[row + column + 3] / FULL;
            storeColor(data, to, sums[at] / FULL + bias, sums[at + 1] / FULL + bias, sums[at + 2] / FULL + bias, alpha);
            continue;
          }
          const alpha = (data[to + 3] = toSample(sums[at + 3] + bias * FULL));
          for (let channel = 0; channel < 3; channel++)
            data[to + channel] = Math.min(alpha, toSample(sums[at + channel] + bias * alpha));
        }
      }
      return { box, data, space, tint: undefined };
    },
  };
}

type Edges = Primitive<'convolve'>['edges'];

function touchesEdge(box: Box, frame: Box): boolean {
  return box.left <= frame.left || box.top <= frame.top || box.right >= frame.right || box.bottom >= frame.bottom;
}

/** The place that stands in for one that may lie outside the input, which runs from `start` to `end`. */
function placeRead(place: number, start: number, end: number, edges: Edges): number {
  if (edges === 'none') return place;
  return edges === 'wrap' ? wrapped(place, start, end - start) : Math.max(start, Math.min(place, end - 1));
}

function spanRead(first: number, last: number, start: number, end: number, edges: Edges): [number, number] {
  if (edges === 'wrap' && (first < start || last > end)) return [start, end];
  return [placeRead(first, start, end, edges), placeRead(last - 1, start, end, edges) + 1];
}

function addRow(
  sums: Float64Array,
  source: Int16Array,
  row: number,
  columns: Int32Array,
  first: number,
  weight: number,
) {
  for (let at = 0, x = first; at < sums.length; at += 4, x++) {
    if (columns[x] < 0) continue;
    const from = row + columns[x];
    sums[at] += weight * source[from];
    sums[at + 1] += weight * source[from + 1];
    sums[at + 2] += weight * source[from + 2];
    sums[at + 3] += weight * source[from + 3];
  }
}

function straightened(pixels: Int16Array): Int16Array {
  return pixels.map((sample, at) => (at % 4 === 3 ? sample : toSample(FULL * clampUnit(sample / pixels[at | 3]))));
}
