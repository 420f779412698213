/** The ways in which {@link resize} can weigh the source's pixels, from the bluntest to the sharpest. */
export type ResizeFilter = 'nearest' | 'box' | 'triangle' | 'mitchell' | 'lanczos3';

export type BlendingFilter = Exclude<ResizeFilter, 'nearest'>;

export const FILTER_NAMES = ['nearest', 'box', 'triangle', 'mitchell', 'lanczos3'] as const;

/** The source pixels that make each pixel of the result, along one axis. `first` and `end` never fall as `index` rises. */
export interface Axis {
  readonly from: number;
  readonly to: number;
  first(index: number): number;
  /** One past the last. */
  end(index: number): number;
  /** Not normalized. */
  weight(index: number, source: number): number;
}

/** Mitchell and Netravali's cubic (1988), with B = C = 1/3. */
function mitchell(x: number): number {
  return x < 1 ? ((21 * x - 36) * x * x + 16) / 18 : (((-7 * x + 36) * x - 60) * x + 32) / 18;
}

function lanczos3(x: number): number {
  const angle = Math.PI * x;
  return x < 1e-9 ? 1 : (3 * Math.sin(angle) * Math.sin(angle / 3)) / (angle * angle);
}

export const CURVES = {
  triangle: { radius: 1, curve: (x: number) => 1 - x },
  mitchell: { radius: 2, curve: mitchell },
  lanczos3: { radius: 3, curve: lanczos3 },
};

/** Weighs each source pixel by how much of it the result's pixel covers. */
function boxAxis(from: number, to: number): Axis {
  return {
    from,
    to,
    first: (index) => Math.floor((index * from) / to),
    end: (index) => Math.min(from, Math.ceil(((index + 1) * from) / to)),
    weight: (index, source) => Math.min((source + 1) * to, (index + 1) * from) - Math.max(source * to, index * from),
  };
}

/**
 * An axis whose length stays is left as it is, whatever the filter.
 *
 * Shrinking mirrors the image about its outermost pixels, so that a fine pattern keeps its tone up to the corners.
 * Enlarging samples beyond those pixels' centres, where a mirror would turn a ramp back, so it weighs only what is there.
 */
export function axisOf(filter: BlendingFilter, from: number, to: number): Axis {
  if (filter === 'box' || from === to) return boxAxis(from, to);
  const { radius, curve } = CURVES[filter];
  const scale = Math.max(1, from / to);
  const centre = (index: number): number => ((index + 0.5) * from) / to - 0.5;
  const period = 2 * (from - 1);
  /** The weight of `place` and of its repeats in the mirrored image. */
  const repeated = (place: number, middle: number): number => {
    let sum = 0;
    let offset = place - middle + period * Math.ceil((middle - radius * scale - place) / period);
    for (; offset < radius * scale; offset += period) sum += curve(Math.abs(offset) / scale);
    return sum;
  };
  return {
    from,
    to,
    first: (index) => Math.max(0, Math.floor(centre(index) - radius * scale) + 1),
    end: (index) => Math.min(from, Math.ceil(centre(index) + radius * scale)),
    weight(index, source) {
      const middle = centre(index);
      if (to > from) return curve(Math.abs(source - middle));
      return repeated(source, middle) + (source > 0 && source < from - 1 ? repeated(-source, middle) : 0);
    },
  };
}

/** Writes the weights of one pixel of the result, which sum to 1, from `at` on. Returns how many they are. */
export function writeWeights(axis: Axis, index: number, weights: Float32Array, at: number): number {
  const first = axis.first(index);
  const count = axis.end(index) - first;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += weights[at + i] = axis.weight(index, first + i);
  for (let i = 0; i < count; i++) weights[at + i] /= sum;
  return count;
}
