import { fileFormats, type FileFormat } from '@grafport/formats';
import type { Plugin } from '@grafport/registry';

const bmpFormat: FileFormat = {
  id: 'bmp',
  extensions: ['.bmp', '.dib'],
  holds: 'image',
  yields: true,
  // Two letters say little, so the reserved bytes or the length of the header must fit too. "BA" opens an OS/2 array.
  sniff: (bytes) => /^(BA.{12})?BM(.{4}\0{4}|.{13}\0{3})/s.test(String.fromCharCode(...bytes.subarray(0, 32))),
  async read(bytes, context) {
    const { readBmp } = await import('./read-bmp.js');
    return readBmp(bytes, context);
  },
};

/**
 * Adds the format `bmp`, which reads Windows and OS/2 bitmaps. The reader loads on first use.
 *
 * ```ts
 * const { value, warnings } = await read(bytes, { registry: createRegistry(bmpPlugin) });
 * ```
 */
export const bmpPlugin: Plugin = {
  name: '@grafport/format-bmp',
  apiVersion: 1,
  setup(host) {
    host.add(fileFormats, bmpFormat);
  },
};
