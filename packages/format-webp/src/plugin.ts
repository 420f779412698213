import { checkArgument } from '@grafport/core';
import { fileFormats, type FileFormat } from '@grafport/formats';
import { imageIoPlugin, KEEP_METADATA_OPTION } from '@grafport/image-io/plugin';
import type { Plugin } from '@grafport/registry';

const DEFAULT_QUALITY = 90;
const toQuality = (option: unknown = DEFAULT_QUALITY): number => checkArgument.range('quality', option, 1, 100);

const webpFormat: FileFormat = {
  id: 'webp',
  extensions: ['.webp'],
  holds: 'image',
  yields: true,
  options: {
    quality: {
      type: 'number',
      description: 'of a lossy WebP, from 1 to 100',
      usedBy: 'write',
      default: DEFAULT_QUALITY,
      yields: true,
      check: toQuality,
    },
    lossless: { type: 'boolean', description: 'keep every pixel of a WebP exactly', usedBy: 'write', yields: true },
    keepMetadata: KEEP_METADATA_OPTION,
  },
  sniff: (bytes) => /^RIFF....WEBP/s.test(String.fromCharCode(...bytes.subarray(0, 12))),
  async read(bytes, context) {
    const { readWebp } = await import('./read-webp.js');
    return readWebp(bytes, context);
  },
  async write(value, context) {
    const { lossless } = context.options;
    const quality = toQuality(context.options.quality);
    if (lossless && quality !== DEFAULT_QUALITY) context.warn('The option quality has no effect on a lossless WebP');
    const { writeWebp } = await import('./write-webp.js');
    return writeWebp(value, lossless ? 'lossless' : quality, context);
  },
};

/**
 * Adds the format `webp`: lossy and lossless, with alpha, resolution, orientation and profile. The decoder and the
 * encoder each load on first use.
 *
 * ```ts
 * const { bytes } = await write(image, 'webp', { registry: createRegistry(webpPlugin), options: { lossless: true } });
 * ```
 */
export const webpPlugin: Plugin = {
  name: '@grafport/format-webp',
  apiVersion: 1,
  requires: [imageIoPlugin],
  setup(host) {
    host.add(fileFormats, webpFormat);
  },
};
