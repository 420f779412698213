// Resolution and orientation, which EXIF data and TIFF files keep in the same tags.
import { checkArgument, GrafportError } from '@grafport/core';
import { Point } from '@grafport/geometry-2d';
import type { Orientation, RasterImage } from '@grafport/imaging';
import { ORIENTATIONS, toResolution } from '@grafport/imaging/internal';
import { BYTE, isDescriptive, readTree, writeTree, XMP_TAG, type ImageMetadata } from './metadata/exif-tree.js';
import { TiffDirectory } from './tiff-directory.js';
import { writeTiffFields, type TiffField } from './tiff-fields.js';
import { unlessBroken } from './unless-broken.js';

/** How an image lies on paper, under the names that a `Bitmap` is made with. What a file does not state is absent. */
export interface ImagePlacement {
  /** Dots per inch along the stored axes. */
  readonly resolution?: Point | undefined;
  /** What must be done to the stored pixels to show them upright. */
  readonly orientation?: Orientation | undefined;
}

type Warn = (message: string) => void;

const TAG = { orientation: 274, xResolution: 282, yResolution: 283, resolutionUnit: 296 };
const UNIT = { none: 1, inch: 2, centimetre: 3 };
/** "Exif" and two more bytes stand before the data in a JPEG. Some programs copy them into other formats. */
const PREFIX_SIZE = 6;

/**
 * The resolution and the orientation in EXIF data, or in a directory of a TIFF file. The data starts at its "II" or
 * "MM", or at "Exif" before that. What is broken gives a warning, never an error.
 *
 * ```ts
 * const image = new Bitmap({ width, height, data, ...readExif(chunk, warn) });
 * ```
 */
export function readExif(exif: Uint8Array | TiffDirectory, warn: (message: string) => void): ImagePlacement {
  const directory = exif instanceof TiffDirectory ? exif : firstDirectory(exif, warn);
  if (!directory) return {};
  const resolution = unlessBroken('resolution', warn, () => readResolution(directory, warn));
  const orientation = unlessBroken('orientation', warn, () => readOrientation(directory));
  return { ...(resolution && { resolution }), ...(orientation && { orientation }) };
}

/**
 * EXIF data, from its "II" on, with the orientation, the resolution if it is known, and any further `fields`. It is also
 * the start of a TIFF file. `metadata`, from `metadataToStore`, is added as a TIFF file holds it.
 */
export function writeExif(
  placement: ImagePlacement | RasterImage,
  fields: readonly TiffField[] = [],
  metadata: ImageMetadata = {},
): Uint8Array {
  const { resolution, orientation = 'identity' } = checkArgument.object('placement', placement);
  const number = ORIENTATIONS.indexOf(checkArgument.choice('orientation', orientation, ORIENTATIONS)) + 1;
  const own: TiffField[] = [{ tag: TAG.orientation, type: 'short', values: [number] }];
  if (resolution !== undefined && (!('resolutionKnown' in placement) || placement.resolutionKnown)) {
    const { x, y } = toResolution(resolution);
    own.push(
      { tag: TAG.xResolution, type: 'rational', values: [x] },
      { tag: TAG.yResolution, type: 'rational', values: [y] },
      { tag: TAG.resolutionUnit, type: 'short', values: [UNIT.inch] },
    );
  }
  const plain = writeTiffFields([...own, ...fields]);
  const { exif, xmp } = checkArgument.object('metadata', metadata);
  if (!exif && !xmp) return plain;
  const refuse = (): never => {
    throw new GrafportError('invalid-argument', 'The fields and the metadata must be sound, and 16 MB at most');
  };
  const tree = readTree(TiffDirectory.read(plain), () => true, refuse);
  const carried = exif && readTree(TiffDirectory.read(withoutPrefix(exif)), isDescriptive, refuse);
  const all = new Map([...(carried?.fields ?? []), ...tree.fields]);
  if (xmp) all.set(XMP_TAG, { type: BYTE, bytes: xmp });
  return writeTree({ fields: all, children: carried?.children ?? tree.children }, true);
}

/** EXIF data from its "II" or "MM" on. */
export function withoutPrefix(exif: Uint8Array): Uint8Array {
  if (!(exif instanceof Uint8Array)) throw GrafportError.invalidArgument('exif', 'bytes or a TiffDirectory', exif);
  return exif.subarray(String.fromCharCode(...exif.subarray(0, 4)) === 'Exif' ? PREFIX_SIZE : 0);
}

function firstDirectory(exif: Uint8Array, warn: Warn): TiffDirectory | undefined {
  const data = withoutPrefix(exif);
  return unlessBroken('EXIF data', warn, () => TiffDirectory.read(data));
}

function readResolution(directory: TiffDirectory, warn: Warn): Point | undefined {
  const x = directory.number(TAG.xResolution) ?? directory.number(TAG.yResolution);
  const y = directory.number(TAG.yResolution) ?? x;
  // Writers that know no resolution store 0/1 or 0/0.
  if (!x && !y) return undefined;
  if (!isPlausible(x) || !isPlausible(y)) throw new GrafportError('corrupt', `it is ${x} × ${y}`);
  const unit = directory.number(TAG.resolutionUnit) ?? UNIT.inch;
  if (unit === UNIT.inch) return new Point(x, y);
  // Multiplying by 254 first keeps whole figures exact.
  if (unit === UNIT.centimetre) return new Point((x * 254) / 100, (y * 254) / 100);
  if (unit > UNIT.none) throw new GrafportError('corrupt', `its unit is ${unit}, not 1, 2 or 3`);
  if (x !== y) warn('The pixels are not square, but the file gives no unit for their size; they are taken as square');
  return undefined;
}

/** Whether a rational could hold the figure; a floating-point field may hold anything. */
function isPlausible(figure: number | undefined): figure is number {
  return figure !== undefined && figure >= 2 ** -32 && figure <= 2 ** 32;
}

function readOrientation(directory: TiffDirectory): Orientation | undefined {
  const value = directory.number(TAG.orientation);
  // Some cameras store 0 for "not known".
  if (!value) return undefined;
  if (!(value - 1 in ORIENTATIONS)) throw new GrafportError('corrupt', `it is ${value}, not 1 to 8`);
  return ORIENTATIONS[value - 1];
}
