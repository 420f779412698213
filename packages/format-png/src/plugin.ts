import { fileFormats } from '@grafport/formats';
import { imagingPlugin, type Bitmap } from '@grafport/imaging';
import type { Plugin } from '@grafport/registry';
import { SIGNATURE } from './chunks.js';
import { writePng } from './write-png.js';

declare module '@grafport/formats' {
  interface Kinds {
    image: Bitmap;
  }
}

/** Adds the format `png`. */
export const pngPlugin: Plugin = {
  name: '@grafport/format-png',
  apiVersion: 1,
  requires: [imagingPlugin],
  setup(host) {
    host.add(fileFormats, {
      id: 'png',
      extensions: ['.png'],
      holds: 'image',
      sniff: (bytes) => SIGNATURE.every((byte, i) => bytes[i] === byte),
      write: (image, context) => writePng(image as Bitmap, context),
    });
  },
};
