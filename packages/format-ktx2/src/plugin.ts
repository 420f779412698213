import { fileFormats, runInTurns, type FileFormat } from '@grafport/formats';
import { imageIoPlugin } from '@grafport/image-io/plugin';
import type { Plugin } from '@grafport/registry';
import { texturePlugin } from '@grafport/texture';
import { sniffKtx } from './identifier.js';

const ktx2Format: FileFormat = {
  id: 'ktx2',
  extensions: ['.ktx2'],
  holds: 'texture',
  sniff: sniffKtx,
  async read(bytes, context) {
    const { readKtx2 } = await import('./read-ktx2.js');
    return runInTurns(readKtx2(bytes, context), context);
  },
  async write(texture, context) {
    const { writeKtx2 } = await import('./write-ktx2.js');
    return runInTurns(writeKtx2(texture, context), context);
  },
};

/** Adds the format `ktx2`: a MIP map with every level, uncompressed. The reader and the writer load on first use. */
export const ktx2Plugin: Plugin = {
  name: '@grafport/format-ktx2',
  apiVersion: 1,
  requires: [texturePlugin, imageIoPlugin],
  setup(host) {
    host.add(fileFormats, ktx2Format);
  },
};
