import { runInTurns, type FormatContext, type Value } from '@grafport/formats';
import { Bands } from '@grafport/formats/internal';
import type { Bitmap } from '@grafport/imaging';

/** Some whole rows of an image that is being written. */
export interface Band {
  /** The rows as an image of their own, with the whole one's format and resolution. It is valid until the next band. */
  readonly value: Value;
  /** The height of the whole image; undefined if this band is all of it. */
  readonly fullHeight: number | undefined;
}

/**
 * What a `write` that is marked by `takesBands` is given, from the top down. An ordinary image is one band.
 *
 * ```ts
 * for await (const band of bandsOf(value, context)) {
 *   append(await imageToStore(band.value, capacity, formatFor, context));
 * }
 * ```
 */
export async function* bandsOf(value: Value, { signal }: FormatContext): AsyncGenerator<Band, void> {
  if (!(value instanceof Bands)) return yield { value, fullHeight: undefined };
  const { height, bandAt } = value as Bands<Bitmap>;
  for (let top = 0; top < height;) {
    const band = await runInTurns(bandAt(top), { signal });
    top += band.height;
    yield { value: band, fullHeight: height };
  }
}
