import { checkBoolean, checkObject, invalidArgument } from '@grafport/core/internal';

/** What an image's file said about it. The bytes are never changed: a writer corrects a copy. */
export type Metadata = {
  /** From its "II" or "MM" on. */
  readonly exif?: Uint8Array;
  readonly xmp?: Uint8Array;
  /** Set if the file had more, which was damaged. */
  readonly incomplete?: boolean;
};

/** Checks and copies metadata. Undefined if it holds nothing. */
export function toMetadata(given: unknown): Metadata | undefined {
  if (given === undefined) return undefined;
  const { exif, xmp, incomplete = false } = checkObject('An image’s metadata', given);
  const metadata = {
    ...(exif !== undefined && { exif: copyOf('exif', exif) }),
    ...(xmp !== undefined && { xmp: copyOf('xmp', xmp) }),
    ...(checkBoolean('incomplete', incomplete) && { incomplete: true }),
  };
  return Object.keys(metadata).length > 0 ? metadata : undefined;
}

function copyOf(name: string, bytes: unknown): Uint8Array {
  if (bytes instanceof Uint8Array) return new Uint8Array(bytes);
  throw invalidArgument(name, 'a Uint8Array', bytes);
}
