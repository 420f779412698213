/** An image's rows, with samples as the file has them. */
export interface Rows {
  readonly height: number;
  readonly length: number;
  readonly bitsPerPixel: number;
  copy(y: number, into: Uint8Array): void;
}

/** Copies some rows, each after a 0 that stands for no filter. */
export function copyRows(rows: Rows, top: number, count: number, output: Uint8Array): void {
  for (let y = top, at = 0; y < top + count; y++, at += rows.length) {
    output[at++] = 0;
    rows.copy(y, output.subarray(at, at + rows.length));
  }
}
