import { converters } from '@grafport/formats';
import { imagingPlugin, type Bitmap } from '@grafport/imaging';
import type { Plugin } from '@grafport/registry';
import { adjustImage } from './adjust-image.js';

declare module '@grafport/formats' {
  interface Kinds {
    /** Pixels. */
    image: Bitmap;
  }
}

/** Lets `write` resample an image and change its pixel format on the way. Each image format requires it. */
export const imageIoPlugin: Plugin = {
  name: '@grafport/image-io',
  apiVersion: 1,
  requires: [imagingPlugin],
  setup(host) {
    host.add(converters, adjustImage);
  },
};
