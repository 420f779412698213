/** The tags of one record. Its arrays serve every record in turn. */
export interface TagTable {
  readonly codes: Uint16Array;
  /** Where each value starts and ends in the file. */
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** The numbers that were parsed along with the tags. The others are NaN, or lie past its end. */
  readonly values: Float64Array;
  /** For each group code, the index of its first tag. For a code that the record lacks, whatever was there before. */
  readonly firsts: Uint32Array;
}

/** No group code above this is looked up. */
const LAST_CODE = 1071;

/** A table with room for `capacity` tags, which starts with those of `old`. */
export function createTagTable(capacity: number, old?: TagTable): TagTable {
  const table = {
    codes: new Uint16Array(capacity),
    starts: new Uint32Array(capacity),
    ends: new Uint32Array(capacity),
    values: new Float64Array(0),
    firsts: old?.firsts ?? new Uint32Array(LAST_CODE + 1),
  };
  if (old) for (const field of ['codes', 'starts', 'ends'] as const) table[field].set(old[field]);
  return table;
}
