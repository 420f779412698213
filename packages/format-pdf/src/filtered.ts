// PDF has no filters, so each filtered group becomes an image:
//   1. Find the filters, with the part of each that shows on a page and the largest scale at which it does.
//   2. Choose one resolution, which keeps all the images together within a budget of pixels.
//   3. Have the registry's converter draw each, and trim what is transparent from its edges.

import { checkArgument, checkLimit } from '@grafport/core';
import { converters, type WriteContext } from '@grafport/formats';
import { Point, Rect, Transform, type PointLike } from '@grafport/geometry-2d';
import { stretchOf, type Sheet } from '@grafport/graphics';
import { Bitmap, type RasterImage } from '@grafport/imaging';
import { patternsOf } from './tiling.js';

const USUAL_DPI = 300;
/** Unless `dpi` is given: the most pixels in one image, which hold A3 at 300 dpi, and in all of them. */
const LARGEST_IMAGE = 18e6;
const BUDGET = 100e6;
/** In pixels: how far colours reach under what is transparent. It serves a screen of 72 dpi. */
const BLEED = 4;
/** In points: room for a hairline, and for the pixels along an edge. */
const EDGE = 1;

/** The image of each filtered group that shows something. */
export type FilterImages = ReadonlyMap<Sheet.Filter, Sheet.Picture | undefined>;

/** What is seen of a filtered group, in the coordinates around it. */
interface Sight {
  readonly area: Rect;
  /** The most units of the page in one of its own. */
  readonly scale: number;
}

/** Draws the filtered groups. Undefined if the registry cannot. `perInch` is how many of the sheets' units make an inch. */
export async function drawFilters(
  sheets: readonly Sheet[],
  perInch: number,
  context: WriteContext,
): Promise<FilterImages | undefined> {
  const sights = new Map<Sheet.Filter, Sight>();
  for (const { nodes, width, height } of sheets) look(nodes, { area: new Rect(0, 0, width, height), scale: 1 }, sights);
  const images = new Map<Sheet.Filter, Sheet.Picture | undefined>();
  if (sights.size === 0) return images;
  const converter = context.registry.list(converters).find(({ from, to }) => from === 'drawing' && to === 'image');
  if (!converter)
    return void context.warn('Filters were left out, because the registry cannot turn a drawing into an image');

  const dpi = resolutionFor([...sights.values()], perInch, context);
  for (const [filter, { area, scale }] of sights) {
    context.signal?.throwIfAborted();
    const density = (dpi / perInch) * scale;
    const [left, top] = [area.left, area.top].map((value) => Math.floor(value * density + 1e-6));
    const [width, height] = [area.right * density - left, area.bottom * density - top].map((side) =>
      Math.max(1, Math.ceil(side - 1e-6)),
    );
    const page = Transform.scaling(1 / density).transformRect(new Rect(left, top, left + width, top + height));
    const drawing = filter.toDrawing(page);
    const inUnits = drawing.with({ unit: drawing.unit ?? 'mm' });
    const image = await converter.convert(inUnits, {
      ...context,
      options: { width, height },
      progress: undefined,
    });
    // The image's top row is at the page's greatest y.
    images.set(
      filter,
      trimmed(image as RasterImage, Transform.fromAffine([1 / density, 0, 0, -1 / density, page.left, page.bottom])),
    );
  }
  const lines = [`PDF has no filters, so filtered groups became images at ${+dpi.toPrecision(3)} dpi: ${sights.size}`];
  context.note({ topic: 'filters', lines, data: { count: sights.size, dpi } });
  return images;
}

function resolutionFor(sights: readonly Sight[], perInch: number, { options, limits }: WriteContext): number {
  const squareInches = sights.map(({ area, scale }) => area.width * area.height * (scale / perInch) ** 2);
  const total = squareInches.reduce((sum, size) => sum + size, 0);
  if (options.dpi === undefined) {
    const largest = squareInches.reduce((most, size) => Math.max(most, size), 0);
    // Half the limit leaves room for rounding each side up.
    const allowed = Math.min(LARGEST_IMAGE / largest, Math.min(BUDGET, limits.maxPixels / 2) / total);
    return Math.min(USUAL_DPI, Math.sqrt(allowed));
  }
  const { dpi: given } = options;
  const figures =
    typeof given === 'object' ? Point.from(given as PointLike).toArray() : `${given as string}`.split(/[x×]/i);
  const dpi = Math.max(...figures.map((figure) => checkArgument.positive('dpi', Number(figure))));
  checkLimit(limits, 'maxPixels', Math.ceil(total * dpi * dpi), `Drawing the filters at ${dpi} dpi`);
  return dpi;
}

function look(nodes: readonly Sheet.Node[], sight: Sight, found: Map<Sheet.Filter, Sight>): void {
  const through = (transform: Transform, area: Rect): Sight => ({
    area,
    scale: sight.scale * stretchOf(transform.toAffine()).major,
  });
  for (const node of nodes) {
    if (!hasFilters(node)) continue;
    const bounds = node.bounds.inset(-EDGE / sight.scale);
    if (!bounds.intersects(sight.area)) continue;
    if (node.kind === 'use') {
      look([node.block], through(node.transform, node.transform.invert().transformRect(sight.area)), found);
    } else if (node.kind === 'path') {
      for (const { content, tile, transform } of patternsOf(node)) look([content], through(transform, tile), found);
    } else if (node.kind !== 'picture') {
      if (node.kind === 'group' && node.mask) look([node.mask.content], sight, found);
      if (node.kind === 'layer' || !node.filter) {
        look(node.children, sight, found);
        continue;
      }
      const area = bounds.intersectWith(sight.area);
      const earlier = found.get(node.filter) ?? { area, scale: 0 };
      found.set(node.filter, { area: earlier.area.extendTo(area), scale: Math.max(earlier.scale, sight.scale) });
    }
  }
}

const holders = /* @__PURE__ */ new WeakMap<Sheet.Node, boolean>();

/** Whether there is a filter anywhere in a node. */
export function hasFilters(node: Sheet.Node): boolean {
  if (node.kind === 'picture') return false;
  if (node.kind === 'path') return patternsOf(node).some(({ content }) => hasFilters(content));
  if (node.kind === 'layer') return node.children.some(hasFilters);
  if (node.kind === 'use') {
    if (!holders.has(node.block)) holders.set(node.block, hasFilters(node.block));
    return holders.get(node.block) === true;
  }
  return node.filter !== undefined || (node.mask && hasFilters(node.mask.content)) || node.children.some(hasFilters);
}

/** The image without its transparent margins. Undefined if that is all of it. */
function trimmed(image: RasterImage, fromPixels: Transform): Sheet.Picture | undefined {
  const rgba = image.toRgba8();
  let [left, top, right, bottom] = [image.width, image.height, 0, 0];
  for (let y = 0; y < image.height; y++) {
    const alphas = 4 * y * image.width + 3;
    let [from, to] = [0, image.width];
    while (from < to && rgba[alphas + 4 * from] === 0) from++;
    while (from < to && rgba[alphas + 4 * (to - 1)] === 0) to--;
    if (from < to) [left, top, right, bottom] = [Math.min(left, from), Math.min(top, y), Math.max(right, to), y + 1];
  }
  if (right === 0) return undefined;
  const [width, height] = [right - left, bottom - top];
  const data = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    const at = 4 * ((top + y) * image.width + left);
    data.set(rgba.subarray(at, at + 4 * width), 4 * y * width);
  }
  bleed(new Uint32Array(data.buffer), data, width);
  const transform = fromPixels.multiply(Transform.fromAffine([width, 0, 0, height, left, top]));
  return { image: new Bitmap({ width, height, data }), transform, isSmooth: true };
}

/**
 * Gives transparent pixels the colour of a neighbour. Viewers scale an image apart from its alpha, and would otherwise
 * draw a dark fringe.
 */
function bleed(pixels: Uint32Array, rgba: Uint8Array, width: number): void {
  const take = (at: number, from: number): void => {
    pixels[at] = pixels[from];
    rgba[4 * at + 3] = 0;
  };
  const last = pixels.length - 1;
  for (let round = 0; round < BLEED; round++) {
    // Against the direction of copying, so that a colour moves one pixel in each round.
    for (const step of [1, width]) {
      for (let at = 0; at + step <= last; at++) if (pixels[at] === 0 && pixels[at + step] !== 0) take(at, at + step);
      for (let at = last; at >= step; at--) if (pixels[at] === 0 && pixels[at - step] !== 0) take(at, at - step);
    }
  }
}
