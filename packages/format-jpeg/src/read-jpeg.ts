import type { Work } from '@grafport/core';
import type { FormatContext, Options } from '@grafport/formats';
import { shrinkRowsInTurns } from '@grafport/image-io';
import type { Bitmap } from '@grafport/imaging';
import { FrameReader } from './decode/frame-reader.js';
import { isYcc } from './decode/to-pixels.js';
import { keepOriginal, watchForDamage } from './original.js';
import { Metadata } from './read-metadata.js';

export function* readJpeg(file: Uint8Array, context: FormatContext, sizeHint?: Options): Work<Bitmap> {
  const metadata = new Metadata();
  const decoding = watchForDamage(context);
  const reader = new FrameReader(file, decoding.context, (segment) => metadata.add(segment));
  yield* reader.readScans();
  const { width, height, components } = reader.frame;
  const format = components.length === 1 ? 'gray8' : components.length === 3 ? 'rgb8' : 'cmyk8';
  const fromYcc = isYcc(reader.frame, metadata.colorHints);
  const rowAt = (y: number) => reader.row(y, fromYcc);
  const header = { width, height, format };

  const countBefore = metadata.count;
  const smaller =
    sizeHint && (yield* shrinkRowsInTurns({ ...header, ...metadata.attributes(() => undefined) }, rowAt, sizeHint));
  const pixels = smaller ?? { ...header, data: yield* joinRows(rowAt, width * components.length, height) };
  reader.finish();
  // Segments after the pixels may change what the right size is.
  if (smaller && metadata.count > countBefore) return yield* readJpeg(file, context);
  const image = metadata.describe(pixels, context.warn);
  return smaller || decoding.isDamaged ? image : keepOriginal(image, file, fromYcc);
}

function* joinRows(rowAt: (y: number) => Uint8Array, stride: number, height: number): Work<Uint8Array> {
  const data = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    data.set(rowAt(y), y * stride);
    yield y / height;
  }
  return data;
}
