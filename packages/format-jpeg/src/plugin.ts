import { fileFormats, runInTurns, type FileFormat } from '@grafport/formats';
import { imageIoPlugin, KEEP_METADATA_OPTION } from '@grafport/image-io/plugin';
import type { Plugin } from '@grafport/registry';
import { toQuality } from './quality.js';

const jpegFormat: FileFormat = {
  id: 'jpeg',
  extensions: ['.jpg', '.jpeg', '.jpe', '.jfif'],
  holds: 'image',
  options: {
    quality: {
      type: 'number',
      description: 'of a JPEG, from 1 to 100',
      usedBy: 'write',
      default: 90,
      check: toQuality,
    },
    keepMetadata: KEEP_METADATA_OPTION,
  },
  sniff: (bytes) => bytes[0] === 0xff && bytes[1] === 0xd8 && (bytes[2] ?? 0xff) === 0xff,
  async read(bytes, context) {
    const { readJpeg } = await import('./read-jpeg.js');
    return runInTurns(readJpeg(bytes, context), context);
  },
  async readSmaller(bytes, context, sizeHint) {
    // A copy of this format that has a reader of its own must not lose it.
    if (this.read && this.read !== jpegFormat.read) return this.read(bytes, context);
    const { readJpeg } = await import('./read-jpeg.js');
    return runInTurns(readJpeg(bytes, context, sizeHint), context);
  },
  async write(image, context) {
    const { writeJpeg } = await import('./write-jpeg.js');
    return writeJpeg(image, context);
  },
};

/**
 * Adds the format `jpeg`: grey, colour and CMYK, with resolution, orientation and profile. The codecs load on first use.
 *
 * ```ts
 * const { bytes } = await write(image, 'jpeg', { registry: createRegistry(jpegPlugin), options: { quality: 80 } });
 * ```
 */
export const jpegPlugin: Plugin = {
  name: '@grafport/format-jpeg',
  apiVersion: 1,
  requires: [imageIoPlugin],
  setup(host) {
    host.add(fileFormats, jpegFormat);
  },
};
