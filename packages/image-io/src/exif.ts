// Resolution and orientation, which EXIF data and TIFF files keep in the same tags.
import { GrafportError } from '@grafport/core';
import { Point } from '@grafport/geometry-2d';
import type { Orientation } from '@grafport/imaging';
import { ORIENTATIONS } from '@grafport/imaging/internal';
import { readTiffHeader, TiffDirectory, writeTiffDirectory, type TiffField } from './tiff-directory.js';

/** How an image lies on paper. What a file does not state is undefined. */
export interface Placement {
  /** Dots per inch along the stored axes. */
  readonly resolution?: Point | undefined;
  readonly orientation?: Orientation | undefined;
}

type Warn = (message: string) => void;

const TAG = { orientation: 274, xResolution: 282, yResolution: 283, resolutionUnit: 296 };
const UNIT = { none: 1, inch: 2, centimetre: 3 };

/** Reads EXIF data that starts at its "II" or "MM". What is broken gives a warning, never an error. */
export function readExif(tiffBytes: Uint8Array, warn: Warn): Placement {
  const directory = unlessBroken('EXIF data', warn, () => {
    const file = readTiffHeader(tiffBytes);
    return new TiffDirectory(file, file.firstDirectory);
  });
  return directory ? readPlacement(directory, warn) : {};
}

/** EXIF data from its "II" on. */
export function writeExif(placement: Placement): Uint8Array {
  return writeTiffDirectory(placementFields(placement));
}

/** What a directory says of resolution and orientation. A broken field gives a warning. */
export function readPlacement(directory: TiffDirectory, warn: Warn): Placement {
  const resolution = unlessBroken('resolution', warn, () => readResolution(directory, warn));
  const orientation = unlessBroken('orientation', warn, () => readOrientation(directory));
  return { ...(resolution && { resolution }), ...(orientation && { orientation }) };
}

/** The fields that {@link readPlacement} reads. */
export function placementFields({ resolution, orientation = 'identity' }: Placement): TiffField[] {
  const fields: TiffField[] = [
    { tag: TAG.orientation, type: 'short', values: [ORIENTATIONS.indexOf(orientation) + 1] },
  ];
  if (resolution) {
    fields.push(
      { tag: TAG.xResolution, type: 'rational', values: [resolution.x] },
      { tag: TAG.yResolution, type: 'rational', values: [resolution.y] },
      { tag: TAG.resolutionUnit, type: 'short', values: [UNIT.inch] },
    );
  }
  return fields;
}

/** Reads a piece of metadata, and turns a `GrafportError` into a warning that names `what`. */
export function unlessBroken<T>(what: string, warn: Warn, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    warn(`Ignored the broken ${what}: ${error.message.replace(/^The /, 'the ')}`);
    return undefined;
  }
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
