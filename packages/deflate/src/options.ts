/** From 1 (quickest) to 9 (smallest), or `'runs'` for what `deflateRuns` does. */
export type DeflateLevel = number | 'runs';

/** What the functions that do not block take. */
export interface StreamOptions {
  /** Set for a gzip file in place of a zlib stream. */
  readonly gzip?: boolean | undefined;
  /** Stops the work after the pieces that are under way. */
  readonly signal?: AbortSignal | undefined;
  /** Told what share of the input is done. */
  readonly progress?: ((share: number) => void) | undefined;
}

/** How to compress without blocking. */
export interface DeflateOptions extends StreamOptions {
  /** By default 6. */
  readonly level?: DeflateLevel | undefined;
}
