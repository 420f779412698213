import { fileFormats } from '@grafport/formats';
import type { Plugin } from '@grafport/registry';
import { hasSignature } from '@grafport/streaming/internal';

/** Adds the format `graf`, which holds any value exactly. The registry needs the plugins of the values too. */
export const grafPlugin: Plugin = {
  name: '@grafport/format-graf',
  apiVersion: 1,
  setup(host) {
    host.add(fileFormats, {
      id: 'graf',
      extensions: ['.graf'],
      holds: 'any',
      sniff: hasSignature,
      read: async (bytes, { registry, limits }) =>
        (await import('@grafport/streaming')).deserialize(bytes, { registry, limits }),
      write: async (value, { registry }) => (await import('@grafport/streaming')).serialize(value, { registry }),
    });
  },
};
