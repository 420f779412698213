import { fileFormats } from '@grafport/formats';
import type { Plugin } from '@grafport/registry';

/** How every version of the format starts. It is spelled out here so that sniffing does not load MessagePack. */
const SIGNATURE = [0x98, 0xa4, 0x47, 0x52, 0x41, 0x46];

/** Adds the format `graf`, which holds any value exactly. The registry needs the plugins of the values too. */
export const grafPlugin: Plugin = {
  name: '@grafport/format-graf',
  apiVersion: 1,
  setup(host) {
    host.add(fileFormats, {
      id: 'graf',
      extensions: ['.graf'],
      holds: 'any',
      sniff: (bytes) => SIGNATURE.every((byte, i) => bytes[i] === byte),
      read: async (bytes, { registry, limits }) =>
        (await import('@grafport/streaming')).deserialize(bytes, { registry, limits }),
      write: async (value, { registry }) => (await import('@grafport/streaming')).serialize(value, { registry }),
    });
  },
};
