import { converters, steps } from '@grafport/formats';
import { converterOf } from '@grafport/formats/internal';
import { imagingPlugin, type Bitmap } from '@grafport/imaging';
import type { Plugin } from '@grafport/registry';
import { imageSteps } from './steps.js';

declare module '@grafport/formats' {
  interface Kinds {
    /** Pixels. */
    image: Bitmap;
  }
}

/** Adds the steps that resample an image and change its pixel format. Each image format requires it. */
export const imageIoPlugin: Plugin = {
  name: '@grafport/image-io',
  apiVersion: 1,
  requires: [imagingPlugin],
  setup(host) {
    const all = imageSteps();
    for (const step of all) host.add(steps, step);
    host.add(converters, converterOf('adjust-image', all));
  },
};
