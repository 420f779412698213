// EXIF and XMP stay with an image as its file had them. They are corrected only when they are written.
import { checkArgument, GrafportError } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import type { Bitmap, RasterImage } from '@grafport/imaging';
import { RECORD, setMetadata } from '@grafport/imaging/internal';
import { withoutPrefix, writeExif } from '../exif.js';
import { TiffDirectory } from '../tiff-directory.js';
import { CAMERA, isDescriptive, longField, MAKER_NOTE, readTree, writeTree, XMP_TAG } from './exif-tree.js';
import type { ExifTree, ImageMetadata } from './exif-tree.js';
import { correctXmp } from './xmp.js';

const PIXEL_WIDTH = 40962;
const PIXEL_HEIGHT = 40963;
/** The subject's place and the sensor's resolution, which are measured in the pixels that the camera stored. */
const IN_OLD_PIXELS = [37396, 41486, 41487, 41488, 41492];

/**
 * Gives a bitmap the EXIF and XMP of its file, or those of a directory of a TIFF file. Of EXIF, the fields that describe
 * the picture are kept, without the thumbnail. Damage is reported when they are written.
 */
export function attachMetadata(bitmap: Bitmap, metadata: ImageMetadata | TiffDirectory): void {
  let incomplete = false;
  const onLoss = (): void => void (incomplete = true);
  const isTiff = metadata instanceof TiffDirectory;
  const xmp = isTiff ? metadata.bytesOrWarn(XMP_TAG, 'XMP', onLoss) : checkArgument.object('metadata', metadata).xmp;
  const directory = isTiff ? metadata : metadata.exif && directoryOf(metadata.exif, onLoss);
  const tree = directory && readTree(directory, isDescriptive, onLoss);
  const exif = tree && tree.fields.size + tree.children.size > 0 && writeTree(tree, directory.littleEndian);
  setMetadata(bitmap, { ...(exif && { exif }), ...(xmp && { xmp }), incomplete });
}

/**
 * What a writer stores of an image's metadata: nothing without the option `keepMetadata`, and otherwise EXIF and XMP
 * that state this image's size, orientation and resolution. Pass the image as it is stored.
 *
 * @param most - The most bytes that the format holds of each. What is longer is left out, with a warning.
 */
export function metadataToStore(
  image: RasterImage,
  { options, warn }: FormatContext,
  most: { readonly exif?: number; readonly xmp?: number } = {},
): ImageMetadata {
  const metadata = options.keepMetadata === true ? image[RECORD]().metadata : undefined;
  if (!metadata) return {};
  const onLoss = (): void => warn('Some of the metadata is damaged, and is left out');
  if (metadata.incomplete) onLoss();
  const fitting = (name: string, bytes: Uint8Array | undefined, room = Infinity): Uint8Array | undefined => {
    if (!bytes || bytes.length <= room) return bytes;
    warn(`The ${name} is left out: it has ${bytes.length} bytes, and the format holds ${room}`);
    return undefined;
  };

  const directory = metadata.exif && directoryOf(metadata.exif, onLoss);
  let exif: Uint8Array | undefined;
  if (directory) {
    const tree = correctedTree(directory, image, onLoss);
    exif = writeTree(tree, directory.littleEndian);
    if (exif.length > (most.exif ?? Infinity) && tree.children.get(CAMERA)?.fields.delete(MAKER_NOTE)) {
      warn('The camera maker’s note is left out: with it, the EXIF data is longer than the format holds');
      exif = writeTree(tree, directory.littleEndian);
    }
  }
  const xmp = metadata.xmp && correctXmp(metadata.xmp, image, warn);
  return { exif: fitting('EXIF data', exif, most.exif), xmp: fitting('XMP data', xmp, most.xmp) };
}

function directoryOf(exif: Uint8Array, onLoss: () => void): TiffDirectory | undefined {
  try {
    return TiffDirectory.read(withoutPrefix(exif));
  } catch (error) {
    if (!(error instanceof GrafportError && error.code === 'corrupt')) throw error;
    onLoss();
    return undefined;
  }
}

function correctedTree(directory: TiffDirectory, image: RasterImage, onLoss: () => void): ExifTree {
  const tree = readTree(directory, isDescriptive, onLoss);
  const placement = readTree(TiffDirectory.read(writeExif(image)), () => true, onLoss);
  for (const [tag, field] of placement.fields) tree.fields.set(tag, field);
  const camera = tree.children.get(CAMERA)?.fields;
  for (const [tag, pixels] of [
    [PIXEL_WIDTH, image.width],
    [PIXEL_HEIGHT, image.height],
  ]) {
    const before = camera?.get(tag)?.bytes.reduceRight((sum, byte) => 256 * sum + byte, 0);
    if (before !== undefined && before !== pixels) for (const stale of IN_OLD_PIXELS) camera?.delete(stale);
    camera?.set(tag, longField(pixels));
  }
  return tree;
}
