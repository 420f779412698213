import { converters, steps, type FileFormat } from '@grafport/formats';
import { converterOf, takesBands as markForBands } from '@grafport/formats/internal';
import {
  imagingPlugin,
  type Bitmap,
  type ColorLike,
  type Dither,
  type ResizeFilter,
  type ResolutionLike,
} from '@grafport/imaging';
import type { Plugin } from '@grafport/registry';
import { dropMetadataStep } from './metadata/option.js';
import { imageSteps } from './steps.js';

export { KEEP_METADATA_OPTION } from './metadata/option.js';

declare module '@grafport/formats' {
  interface Kinds {
    /** Pixels. */
    image: Bitmap;
  }

  interface StepOptions {
    /** Resamples an image to this resolution, such as `300` or `'204x98'`. A `width` or `height` sets its size. */
    dpi?: ResolutionLike | string | undefined;
    /** Resamples an image to this many pixels across, or gives it a width in print, such as `'100mm'`. */
    width?: number | string | undefined;
    /** Resamples an image to this many pixels down, or gives it a height in print. */
    height?: number | string | undefined;
    /** How an image is resampled. */
    filter?: ResizeFilter | undefined;
    /** Lays an image over this colour. */
    background?: ColorLike | undefined;
    /** Converts an image to the pixel format with this id. */
    pixelFormat?: string | undefined;
    /** How the colours that the pixel format lacks are made up. */
    dither?: Dither | undefined;
    /** The id of the scan order that `floyd-steinberg` follows. */
    scanOrder?: string | undefined;
  }
}

/**
 * Marks a format's `write` as one that reads its image only through `bandsOf`. A large drawing is then painted band by
 * band while it is written, and is never held whole.
 */
export function takesBands(write: NonNullable<FileFormat['write']>): NonNullable<FileFormat['write']> {
  return markForBands(write);
}

/** Adds the steps that resample an image and change its pixel format. Each image format requires it. */
export const imageIoPlugin: Plugin = {
  name: '@grafport/image-io',
  apiVersion: 1,
  requires: [imagingPlugin],
  setup(host) {
    const all = imageSteps();
    for (const step of [...all, dropMetadataStep]) host.add(steps, step);
    host.add(converters, converterOf('adjust-image', all));
  },
};
