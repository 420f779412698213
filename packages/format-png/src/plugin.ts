import { fileFormats, type FileFormat } from '@grafport/formats';
import { imageIoPlugin, KEEP_METADATA_OPTION, takesBands } from '@grafport/image-io/plugin';
import type { Plugin } from '@grafport/registry';
import { sniffPng } from './signature.js';

const pngFormat: FileFormat = {
  id: 'png',
  extensions: ['.png'],
  holds: 'image',
  options: { keepMetadata: KEEP_METADATA_OPTION },
  sniff: sniffPng,
  async read(bytes, context) {
    const { readPng } = await import('./read-png.js');
    return readPng(bytes, context);
  },
  write: /* @__PURE__ */ takesBands(async (image, context) => {
    const { writePng } = await import('./write-png.js');
    return writePng(image, context);
  }),
};

/** Adds the format `png`: every colour type and depth, with resolution and profile. The codecs load on first use. */
export const pngPlugin: Plugin = {
  name: '@grafport/format-png',
  apiVersion: 1,
  requires: [imageIoPlugin],
  setup(host) {
    host.add(fileFormats, pngFormat);
  },
};
