import { GrafportError } from '@grafport/core';
import { fileFormats, type FormatContext } from '@grafport/formats';
import type { RasterImage } from '@grafport/imaging';
import type { Codec } from './codec.js';
import { corrupt, unsupported } from './errors.js';
import type { Layout } from './layout.js';
import { PHOTOMETRIC, TAG } from './tags.js';

/** The start of a JPEG file, then an Adobe segment that lacks only its last byte: 1 for YCbCr, 0 for no transform. */
const OPENING = [0xff, 0xd8, 0xff, 0xee, 0, 14, 0x41, 0x64, 0x6f, 0x62, 0x65, 0, 100, 0, 0, 0, 0];
/** A block of 8 × 8 pixels takes at least a bit. */
const MOST_PIXELS_IN_A_BYTE = 512;
/** More than all the tables that JPEG allows. They are read again for each chunk. */
const MOST_TABLE_BYTES = 8192;

/** Makes a whole JPEG file of each chunk, and has the registry's `jpeg` format read it. */
export function jpegCodec(layout: Layout, context: FormatContext): Codec {
  const { directory, chunkWidth, chunkHeight, planes } = layout;
  const jpeg = context.registry.find(fileFormats, 'jpeg');
  if (!jpeg?.read)
    throw new GrafportError('unsupported', 'A TIFF with JPEG compression needs jpegPlugin in the registry');
  const readJpeg = jpeg.read.bind(jpeg);
  const samples = layout.samples / planes;
  const isYCbCr = layout.photometric === PHOTOMETRIC.yCbCr;
  if (layout.bits !== 8) throw unsupported(`${layout.bits}-bit JPEG compression`);
  if (isYCbCr && planes > 1) throw unsupported('JPEG compression of separate YCbCr planes');
  if (samples === 2 || samples > 4) throw unsupported(`JPEG compression of ${samples} samples in a pixel`);
  const tables = directory.bytes(TAG.jpegTables)?.subarray(2, -2) ?? new Uint8Array();
  if (tables.length > MOST_TABLE_BYTES) throw corrupt("The TIFF's JPEG tables are damaged");
  // Some writers round a chunk up to whole JPEG blocks.
  const maxPixels = Math.min(context.limits.maxPixels, (chunkWidth + 32) * (chunkHeight + 32));
  const chunkContext = { ...context, options: {}, progress: undefined, limits: { ...context.limits, maxPixels } };
  const mismatch = (): GrafportError =>
    corrupt('The JPEG data does not have the size and samples that the TIFF declares');

  return {
    fewestBytes: (rows) => (rows * chunkWidth) / MOST_PIXELS_IN_A_BYTE,
    async decode(input, output, rows) {
      if (input[0] !== 0xff || input[1] !== 0xd8) throw corrupt('The JPEG data does not start with its marker');
      const file = new Uint8Array(OPENING.length + 1 + tables.length + input.length - 2);
      file.set([...OPENING, isYCbCr ? 1 : 0]);
      file.set(tables, OPENING.length + 1);
      file.set(input.subarray(2), OPENING.length + 1 + tables.length);
      let image: RasterImage;
      try {
        image = (await readJpeg(file, chunkContext)) as RasterImage;
      } catch (error) {
        throw error instanceof GrafportError && error.code === 'limit' ? mismatch() : error;
      }
      if (image.width < chunkWidth || image.height < rows || image.format.layout.bitsPerPixel !== 8 * samples) {
        throw mismatch();
      }
      const pixels = image.peekData();
      for (let y = 0; y < rows; y++) {
        const start = y * image.width * samples;
        output.set(pixels.subarray(start, start + chunkWidth * samples), y * chunkWidth * samples);
      }
      // A JPEG file with an Adobe segment holds four samples inverted, which its reader undoes. A TIFF does not.
      if (samples === 4) for (let at = 0; at < output.length; at++) output[at] ^= 0xff;
    },
  };
}
