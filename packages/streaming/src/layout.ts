// The constants of docs/graf-format.md.

export const FORMAT_VERSION = 1;

/** What every file starts with, in every version: an array of eight, and in it the string "GRAF". */
export const SIGNATURE = [0x98, 0xa4, 0x47, 0x52, 0x41, 0x46];

/** The first number of a record, which says what the rest of it is. */
export const LIST = 0;
export const MAP = 1;
export const SINGLE = 2;
export const TYPED = 3;

/** A type's id and version. */
export type TypeEntry = [id: Text, version: number];

/** A string, or its UTF-16 code units in a list of one. */
export type Text = string | [Uint8Array];

/** The MessagePack types that we write ourselves, each always followed by four bytes. */
export const BYTES_32 = 0xc6;
export const UINT_32 = 0xce;
export const ARRAY_32 = 0xdd;
export const HEAD_SIZE = 5;

export function headOf(type: number, number: number): Uint8Array {
  return Uint8Array.of(type, number >>> 24, number >>> 16, number >>> 8, number);
}
