import { fileFormats, runInTurns } from '@grafport/formats';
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
      async read(bytes, context) {
        const { deserializeInTurns } = await import('@grafport/streaming');
        return runInTurns(deserializeInTurns(bytes, { registry: context.registry, limits: context.limits }), context);
      },
      async write(value, context) {
        const { serializeInTurns } = await import('@grafport/streaming');
        return runInTurns(serializeInTurns(value, { registry: context.registry }), context);
      },
    });
  },
};
