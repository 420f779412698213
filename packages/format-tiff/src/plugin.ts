import { checkArgument } from '@grafport/core';
import { fileFormats, type FileFormat } from '@grafport/formats';
import { imageIoPlugin, KEEP_METADATA_OPTION, takesBands } from '@grafport/image-io/plugin';
import type { Plugin } from '@grafport/registry';

const checkPage = (page: unknown): number => checkArgument.integer('page', page, 1);

const tiffFormat: FileFormat = {
  id: 'tiff',
  extensions: ['.tif', '.tiff'],
  holds: 'image',
  options: {
    page: { type: 'number', description: 'the page of a TIFF file, from 1', usedBy: 'read', check: checkPage },
    keepMetadata: KEEP_METADATA_OPTION,
  },
  sniff: (bytes) => /^(II[*+]\0|MM\0[*+])/.test(String.fromCharCode(...bytes.subarray(0, 4))),
  async read(bytes, context) {
    const { page } = context.options;
    const { readTiff } = await import('./read-tiff.js');
    return readTiff(bytes, page === undefined ? undefined : checkPage(page), context);
  },
  write: /* @__PURE__ */ takesBands(async (value, context) => {
    const { writeTiff } = await import('./write-tiff.js');
    return writeTiff(value, context);
  }),
};

/**
 * Adds the format `tiff`. The reader and the writer are loaded when they are first needed.
 *
 * ```ts
 * const { value } = await read(bytes, { registry: createRegistry(tiffPlugin), options: { page: 2 } });
 * ```
 */
export const tiffPlugin: Plugin = {
  name: '@grafport/format-tiff',
  apiVersion: 1,
  requires: [imageIoPlugin],
  setup(host) {
    host.add(fileFormats, tiffFormat);
  },
};
