import type { OptionDeclaration, Step } from '@grafport/formats';
import type { RasterImage } from '@grafport/imaging';
import { changedImage, RECORD } from '@grafport/imaging/internal';

/** The declaration of `keepMetadata`, for the `options` of a format that holds EXIF or XMP. */
export const KEEP_METADATA_OPTION: OptionDeclaration = {
  type: 'boolean',
  description: 'keep an image’s EXIF and XMP, such as camera, date, place and copyright',
  usedBy: 'write',
  yields: true,
};

/** A format that holds any value would keep an image's metadata unasked. */
export const dropMetadataStep: Step = {
  id: 'drop-metadata',
  kind: 'image',
  phase: 'fit',
  options: {},
  yields: true,
  runsFor: (format) => format.holds === 'any',
  run(value, { options }) {
    const image = value as RasterImage;
    return options.keepMetadata || !image[RECORD]?.().metadata ? image : changedImage(image, { metadata: undefined });
  },
};
