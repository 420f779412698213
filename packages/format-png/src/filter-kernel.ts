/** `filtered`, `row` and `above` are addresses in the kernel's bytes. `step` is the bytes in a pixel, at least 1. */
type RowOperation<Result> = (
  type: number,
  filtered: number,
  row: number,
  above: number,
  length: number,
  step: number,
) => Result;

/** Each row needs the margin of zeros that row-filters.ts leaves before it, and as many spare bytes after it. */
export interface FilterKernel {
  readonly bytes: Uint8Array;
  readonly unfilter: RowOperation<void>;
  /** Returns the sum of the residues' magnitudes. */
  readonly filter: RowOperation<number>;
}
