/**
 * What dithering knows of a pixel format. A pixel is `channels` numbers in a space where light adds up, so that a mean
 * there is the tone that the eye sees.
 */
export interface Quantizer {
  readonly channels: number;
  /** Turns `count` sRGB pixels into `values`. It may change `rgba`. */
  load(rgba: Float32Array, values: Float32Array, count: number): void;
  /** `load` for opaque `rgba8` pixels, which is much quicker. */
  loadBytes?(rgba: Uint8Array, values: Float32Array, count: number): void;
  /** A quicker way to settle a row's inner pixels, where the format allows one. It gives the very same codes. */
  readonly diffuseInner?: InnerDiffuser | undefined;
  /**
   * Replaces the pixel at `values[at]` with a code for the colour nearest to it and `errors[errorAt]` together, and that
   * error with what is left over. Where there are levels, `lean` moves the threshold that share of the way to the pixel.
   */
  settle(values: Float32Array, at: number, errors: Float32Array, errorAt: number, lean?: number): void;
  /** Replaces the pixel with a code for a colour. Over all thresholds from 0 to 1, these average to the pixel. */
  pick(values: Float32Array, at: number, threshold: number): void;
  /** Writes a row of codes in the format. */
  store(values: Float32Array, row: Uint8Array, count: number): void;
}

/**
 * Settles all pixels of a row but its first and last, going in `direction`, and shares out their errors. Both arrays of
 * errors have a spare pixel at each end.
 */
export type InnerDiffuser = (
  values: Float32Array,
  direction: number,
  errors: Float32Array,
  nextErrors: Float32Array,
) => void;

/** An image on its way to a format. */
export interface DitherJob {
  readonly width: number;
  readonly height: number;
  readonly quantizer: Quantizer;
  loadRow(y: number, values: Float32Array): void;
  storeRow(y: number, values: Float32Array): void;
}

/** With the threshold in the middle, a flat tone carries a standing error, which ends as dots on the last row. */
export const LEAN = 0.5;
