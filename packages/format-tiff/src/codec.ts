/** Decodes the chunks of one page. */
export interface Codec {
  /** No fewer bytes than this can hold so many rows of a chunk. */
  fewestBytes(rows: number): number;
  /** Fills `output`, which is `rows` rows long, or throws. */
  decode(input: Uint8Array, output: Uint8Array, rows: number): void | Promise<void>;
  readonly predictor?: number;
}

/** A compression that knows nothing of rows. */
export interface ByteCodec {
  /** The most that one byte can grow to. */
  readonly ratio: number;
  readonly takesPredictor: boolean;
  /** Fills `output`. A padded chunk may hold up to `most` bytes. */
  decode(input: Uint8Array, output: Uint8Array, most: number): void;
}
