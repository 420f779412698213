import { fileFormats, runInTurns, type FileFormat } from '@grafport/formats';
import type { Plugin } from '@grafport/registry';

const gifFormat: FileFormat = {
  id: 'gif',
  extensions: ['.gif'],
  holds: 'image',
  yields: true,
  sniff: (bytes) => /^GIF8[79]a/.test(String.fromCharCode(...bytes.subarray(0, 6))),
  async read(bytes, context) {
    const { readGif } = await import('./read-gif.js');
    return runInTurns(readGif(bytes, context), context);
  },
};

/**
 * Adds the format `gif`, which reads a file's first frame. The reader loads on first use.
 *
 * ```ts
 * const { value, warnings } = await read(bytes, { registry: createRegistry(gifPlugin) });
 * ```
 */
export const gifPlugin: Plugin = {
  name: '@grafport/format-gif',
  apiVersion: 1,
  setup(host) {
    host.add(fileFormats, gifFormat);
  },
};
