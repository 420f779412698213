// The steps of an image filter, as plain data. They are those of SVG and of Filter Effects Level 1, and keep their
// meaning; they are declared here so that drawings can hold them without the code that runs them.
import type { Rect } from '@grafport/geometry-2d';
import type { Color } from './color.js';

/** What a primitive works on: the picture that is filtered, its alpha alone, nothing, or an earlier primitive by its index. */
export type FilterInput = 'source' | 'source-alpha' | 'transparent' | number;

/** One step of a filter. Lengths are in the filter's coordinates. */
export type FilterPrimitive = FilterPrimitive.Common & FilterPrimitive.Operation;

/** The parts of a {@link FilterPrimitive}. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- Only types, whose short names would be unclear alone.
export declare namespace FilterPrimitive {
  /** What every primitive may say. */
  export interface Common {
    /**
     * One for most operations; the top and then the bottom one for `blend` and `composite`; the picture and then the map for
     * `displace`; and any number, from back to front, for `merge`. One that is missing is the primitive before, or the source.
     */
    readonly inputs?: readonly FilterInput[] | undefined;
    /** Its result is transparent outside this. By default that is the whole region of the filter. */
    readonly region?: Rect | undefined;
    /** In which its colours are mixed. By default `'linear'`. */
    readonly colorSpace?: 'linear' | 'srgb' | undefined;
  }

  /** A function from 0…1 to 0…1, for one channel. */
  export type Transfer =
    | { readonly type: 'table' | 'discrete'; readonly values: readonly number[] }
    | { readonly type: 'linear'; readonly slope: number; readonly intercept: number }
    | { readonly type: 'gamma'; readonly amplitude: number; readonly exponent: number; readonly offset: number };

  /** A source of light. Angles are degrees, and points are x, y and z. */
  export type Light =
    | { readonly type: 'distant'; readonly azimuth: number; readonly elevation: number }
    | { readonly type: 'point'; readonly position: readonly number[] }
    | {
        readonly type: 'spot';
        readonly position: readonly number[];
        readonly pointsAt: readonly number[];
        readonly exponent: number;
        readonly coneAngle?: number | undefined;
      };

  /** What a primitive does. Pairs are for x and y; a `matrix` has four rows of five, and a `kernel` is in SVG's order. */
  export type Operation =
    | { readonly type: 'blend'; readonly mode: string }
    | { readonly type: 'blur'; readonly deviation: readonly number[] }
    | { readonly type: 'color-matrix'; readonly matrix: readonly number[] }
    | { readonly type: 'component-transfer'; readonly channels: readonly (Transfer | null)[] }
    | { readonly type: 'composite'; readonly operator: 'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter' }
    | { readonly type: 'composite'; readonly operator: 'arithmetic'; readonly k: readonly number[] }
    | {
        readonly type: 'convolve';
        readonly order: readonly number[];
        readonly kernel: readonly number[];
        readonly divisor: number;
        readonly bias: number;
        readonly target: readonly number[];
        readonly edges: 'duplicate' | 'wrap' | 'none';
        readonly preservesAlpha: boolean;
      }
    | { readonly type: 'displace'; readonly scale: number; readonly channels: readonly ('r' | 'g' | 'b' | 'a')[] }
    | {
        readonly type: 'drop-shadow';
        readonly offset: readonly number[];
        readonly deviation: readonly number[];
        readonly color: Color;
      }
    | { readonly type: 'flood'; readonly color: Color }
    | { readonly type: 'image'; readonly index: number }
    | {
        readonly type: 'diffuse-light';
        readonly light: Light;
        readonly color: Color;
        readonly surfaceScale: number;
        readonly constant: number;
      }
    | {
        readonly type: 'specular-light';
        readonly light: Light;
        readonly color: Color;
        readonly surfaceScale: number;
        readonly constant: number;
        readonly exponent: number;
      }
    | { readonly type: 'merge' | 'tile' }
    | { readonly type: 'dilate' | 'erode'; readonly radius: readonly number[] }
    | { readonly type: 'offset'; readonly offset: readonly number[] }
    | {
        readonly type: 'turbulence';
        readonly frequency: readonly number[];
        readonly octaves: number;
        readonly seed: number;
        readonly isFractal: boolean;
        readonly stitches: boolean;
      };
}
