import type { FilterInput, FilterPrimitive } from '@grafport/imaging';
import { Extent, type Sides } from '../../hit/extent.js';

/** What of a filter matters here. */
interface Steps {
  readonly primitives: readonly FilterPrimitive[];
  readonly region: Sides;
}

/** Beyond this many deviations, a blur leaves less than half of an 8-bit step. */
const BLUR_REACH = 3;

/**
 * The bounds of what a filter makes of a picture that lies within `source`, in the filter's coordinates.
 * Measuring needs them at any resolution, and without the code that runs filters.
 */
export function filteredExtent({ primitives, region }: Steps, source: Extent): Extent {
  const extents: Extent[] = [];
  const extentOf = (input: FilterInput) =>
    typeof input === 'number'
      ? extents[input]
      : input === 'transparent'
        ? new Extent()
        : copyOf(source).limitTo(region);
  for (const primitive of primitives) {
    const inputs = (primitive.inputs ?? []).map(extentOf);
    const extent = paintsEverywhere(primitive) ? copyOf(region) : spread(combine(primitive, inputs), primitive);
    extents.push(extent.limitTo(region).limitTo(primitive.region ?? region));
  }
  return extents.at(-1) ?? new Extent();
}

/** Whether it may put colour where all its inputs are transparent, and far from where they are not. */
function paintsEverywhere(primitive: FilterPrimitive): boolean {
  switch (primitive.type) {
    case 'flood':
      return primitive.color.a > 0;
    case 'color-matrix':
      return primitive.matrix.slice(15).some((entry, at) => at !== 3 && entry > 0);
    case 'component-transfer': {
      const alpha = primitive.channels[3];
      if (!alpha) return false;
      if (alpha.type === 'gamma') return alpha.offset > 0 || alpha.exponent <= 0;
      return (alpha.type === 'linear' ? alpha.intercept : alpha.values[0]) > 0;
    }
    case 'composite':
      return primitive.operator === 'arithmetic' && primitive.k[3] > 0;
    case 'convolve':
      return primitive.bias > 0 || primitive.edges === 'wrap';
    default:
      return ['image', 'tile', 'turbulence', 'diffuse-light', 'specular-light'].includes(primitive.type);
  }
}

function combine(primitive: FilterPrimitive, inputs: readonly Extent[]): Extent {
  const [top, bottom] = inputs;
  if (primitive.type === 'displace') return top;
  if (primitive.type === 'composite') {
    if (primitive.operator === 'in') return copyOf(top).limitTo(bottom);
    if (primitive.operator === 'out') return top;
    if (primitive.operator === 'atop') return bottom;
  }
  return inputs.reduce(unite, new Extent());
}

/** Where a primitive carries what lies in an area. */
function spread(area: Extent, primitive: FilterPrimitive): Extent {
  if (area.isEmpty) return new Extent();
  const [x, y] = [0, 1].map((axis) => Math.max(0, reachOf(primitive, axis)));
  const [dx, dy] = 'offset' in primitive ? primitive.offset : [0, 0];
  const moved = { left: area.left + dx, top: area.top + dy, right: area.right + dx, bottom: area.bottom + dy };
  const result = new Extent().add(moved, x, y);
  return primitive.type === 'drop-shadow' ? result.add(area) : result;
}

function reachOf(primitive: FilterPrimitive, axis: number): number {
  switch (primitive.type) {
    case 'blur':
    case 'drop-shadow':
      return BLUR_REACH * primitive.deviation[axis];
    case 'dilate':
      return primitive.radius[axis];
    case 'displace':
      return Math.abs(primitive.scale) / 2;
    default:
      return 0;
  }
}

function unite(all: Extent, part: Extent): Extent {
  return part.isEmpty ? all : all.add(part);
}

function copyOf(sides: Sides): Extent {
  const { left, top, right, bottom } = sides;
  return left > right || top > bottom ? new Extent() : new Extent().add(sides);
}
