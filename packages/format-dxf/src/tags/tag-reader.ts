/** Stands for a group code when the file has no further whole tag. */
export const END_OF_DATA = -1;

/** Stands for a group code where unreadable lines were skipped. The next tag starts a record. */
export const DAMAGE = -2;

/** Walks over a file's tags, each a group code and a value. Values are only located, and parsed if asked for. */
export interface TagReader {
  readonly bytes: Uint8Array;
  /** Where the next tag starts. Setting it to an earlier value reads from there again. */
  position: number;
  /** Where the last tag's value starts in `bytes`. */
  readonly valueStart: number;
  /** Where the last tag's value ends. */
  readonly valueEnd: number;
  /** Moves over one tag and returns its group code, {@link END_OF_DATA} or {@link DAMAGE}. */
  next(): number;
  /** The number that a tag holds, or NaN. */
  number(code: number, valueStart: number, valueEnd: number): number;
  /** The data that a tag holds, where that is not spelled in hexadecimal. */
  chunk?(valueStart: number, valueEnd: number): Uint8Array;
}
