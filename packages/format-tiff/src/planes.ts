// From the strips or tiles in a file to whole planes of samples.
import { swapByteOrder, type Work } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import type { Codec } from './codec.js';
import { chooseCodec } from './codecs.js';
import { corrupt, truncated, unsupported } from './errors.js';
import { rowBytes, type Layout } from './layout.js';
import { undoPredictor } from './predictor.js';
import { COMPRESSION, PREDICTOR, TAG } from './tags.js';

/** Some writers store equal tiles once. Sharing past this multiple of the file's size is a way to make a bomb. */
const MOST_SHARING = 4;
/** About this many bytes are decoded between two chances to pause. */
const BATCH_BYTES = 1 << 19;

/** A page's planes, one after the other. Rows are packed to whole bytes, and wide samples are little-endian. */
export async function readPlanes(file: Uint8Array, layout: Layout, context: FormatContext): Promise<Uint8Array> {
  const { width, height, chunkWidth, chunkHeight, planes, bits } = layout;
  const codec = chooseCodec(layout, context);
  const predictor = checkPredictor(codec.predictor ?? PREDICTOR.none, bits);
  const { offsets, sizes } = locateChunks(file, layout, codec);
  const reversed = layout.directory.number(TAG.fillOrder) === 2 && layout.compression !== COMPRESSION.jpeg;
  const swapped = !layout.directory.littleEndian && bits >= 16 && predictor !== PREDICTOR.float;
  const stride = rowBytes(layout, width);
  const shape = { rowBytes: rowBytes(layout, chunkWidth), samples: layout.samples / planes, bits };
  const data = new Uint8Array(stride * height * planes);
  const tile = chunkWidth === width ? undefined : new Uint8Array(shape.rowBytes * Math.min(chunkHeight, height));

  function restore(samples: Uint8Array): void {
    if (swapped) swapByteOrder(samples, bits / 8);
    if (predictor !== PREDICTOR.none) undoPredictor(samples, predictor, shape);
  }
  function* restoreInBatches(samples: Uint8Array, share: number): Work {
    const step = shape.rowBytes * Math.ceil(BATCH_BYTES / shape.rowBytes);
    for (let at = 0; at < samples.length; at += step) {
      restore(samples.subarray(at, at + step));
      yield share;
    }
  }

  let index = 0;
  let sincePause = 0;
  for (let plane = 0; plane < planes; plane++) {
    for (let top = 0; top < height; top += chunkHeight) {
      const rows = Math.min(chunkHeight, height - top);
      const start = (plane * height + top) * stride;
      const output = tile?.subarray(0, rows * shape.rowBytes) ?? data.subarray(start, start + rows * stride);
      for (let left = 0; left < stride; left += shape.rowBytes, index++) {
        const stored = file.subarray(offsets[index], offsets[index] + sizes[index]);
        const pending = codec.decode(reversed ? stored.map(reverseBits) : stored, output, rows);
        if (pending) await pending;
        if ((sincePause += output.length) < BATCH_BYTES) restore(output);
        else {
          sincePause = 0;
          await runInTurns(restoreInBatches(output, index / sizes.length), context);
        }
        if (!tile) continue;
        const length = Math.min(shape.rowBytes, stride - left);
        for (let y = 0; y < rows; y++) {
          data.set(tile.subarray(y * shape.rowBytes, y * shape.rowBytes + length), start + y * stride + left);
        }
      }
    }
  }
  return data;
}

function checkPredictor(predictor: number, bits: number): number {
  const fits =
    predictor === PREDICTOR.none ||
    (predictor === PREDICTOR.horizontal && (bits === 8 || bits === 16 || bits === 32)) ||
    (predictor === PREDICTOR.float && bits >= 16);
  if (!fits) throw unsupported(`predictor ${predictor} on ${bits}-bit samples`);
  return predictor;
}

/** Where each chunk lies. Refuses a file whose chunks could not fill the image, before the image's memory is taken. */
function locateChunks(file: Uint8Array, layout: Layout, codec: Codec): { offsets: Float64Array; sizes: Float64Array } {
  const { directory, width, height, chunkWidth, chunkHeight } = layout;
  const name = layout.tiled ? 'tile' : 'strip';
  const across = Math.ceil(width / chunkWidth);
  const down = Math.ceil(height / chunkHeight);
  const count = across * down * layout.planes;
  // Early writers of tiles put them in the strips' tags.
  const offsets = directory.numbers(TAG.tileOffsets, count) ?? directory.numbers(TAG.stripOffsets, count);
  const stated = directory.numbers(TAG.tileByteCounts, count) ?? directory.numbers(TAG.stripByteCounts, count);
  if (!offsets || offsets.length < count) {
    throw corrupt(`The TIFF lists ${offsets?.length ?? 0} of the ${count} ${name}s that its size needs`);
  }
  const sizes = new Float64Array(count);
  let room = MOST_SHARING * file.length;
  for (let index = 0; index < count; index++) {
    const offset = offsets[index];
    const fewest = codec.fewestBytes(Math.min(chunkHeight, height - (Math.floor(index / across) % down) * chunkHeight));
    if (!Number.isInteger(offset) || offset < 8) throw corrupt(`The TIFF's ${name} ${index + 1} is missing`);
    // Byte counts may be missing, zero or too large. A lone uncompressed strip needs none, and theirs are often wrong.
    const isRaw = layout.compression === COMPRESSION.none;
    const end = Math.min(index + 1 < count && offsets[index + 1] > offset ? offsets[index + 1] : Infinity, file.length);
    const size = Math.min((!(isRaw && count === 1) && stated?.[index]) || Infinity, end - offset);
    if (size < fewest) {
      throw corrupt(
        `The TIFF is truncated or damaged: ${name} ${index + 1} of ${count} has too few bytes for its pixels`,
      );
    }
    // Group 3 passes over a few bad rows, so its decoder would not notice a lost end.
    if (layout.compression === COMPRESSION.group3 && offset + (stated?.[index] ?? 0) > file.length)
      throw truncated('fax');
    sizes[index] = isRaw ? fewest : Math.floor(size);
    room -= sizes[index];
    if (room < 0) throw corrupt(`The TIFF's ${name}s share the same bytes many times over`);
  }
  return { offsets, sizes };
}

function reverseBits(byte: number): number {
  const nibbles = (byte >> 4) | (byte << 4);
  const pairs = ((nibbles & 0xcc) >> 2) | ((nibbles & 0x33) << 2);
  return ((pairs & 0xaa) >> 1) | ((pairs & 0x55) << 1);
}
