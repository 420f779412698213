import { checkLimit, GrafportError, type Limits } from '@grafport/core';
import { damaged, SOF_PROGRESSIVE, truncated, uint16At, type Segment } from '../segments.js';

export interface Component {
  readonly id: number;
  /** Its blocks in a minimum coded unit. */
  readonly across: number;
  readonly down: number;
  /** Its size in samples. */
  readonly width: number;
  readonly height: number;
  readonly quantizationId: number;
  /** The lowest bit of each coefficient that the scans have given so far, or −1. */
  readonly lowestBits: Int8Array;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly progressive: boolean;
  /** The size of a minimum coded unit, in blocks. */
  readonly across: number;
  readonly down: number;
  /** The size in minimum coded units. */
  readonly columns: number;
  readonly rows: number;
  readonly components: readonly Component[];
}

const SOF_JPEG_LS = 0xf7;
const HIERARCHY = 0xde;

/** Whether the marker opens a frame of any kind. */
export function isFrameMarker(marker: number): boolean {
  if (marker === SOF_JPEG_LS || marker === HIERARCHY) return true;
  return marker >> 4 === 0xc && (marker === 0xc0 || (marker & 3) !== 0);
}

function unreadableKind(marker: number, precision: number): string | undefined {
  if (marker === SOF_JPEG_LS) return 'JPEG-LS';
  if (marker & 4) return 'a hierarchical JPEG';
  if ((marker & 3) === 3) return 'a lossless JPEG';
  if (marker & 8) return 'an arithmetic-coded JPEG';
  return precision === 12 ? 'a 12-bit JPEG' : undefined;
}

const unsupported = (kind: string) => new GrafportError('unsupported', `This is ${kind}, which cannot be read`);

/** Reads a frame's header, which must be within the limits, and such that the `bytesLeft` in the file could fill it. */
export function readFrame({ marker, data }: Segment, bytesLeft: number, limits: Limits): Frame {
  const [precision, height, width, count] = [data[0], uint16At(data, 1), uint16At(data, 3), data[5]];
  if (data.length !== 6 + 3 * count || count === 0) throw damaged('its frame header has the wrong length');
  const kind = unreadableKind(marker, precision);
  if (kind) throw unsupported(kind);
  if (precision !== 8) throw damaged(`it states a precision of ${precision} bits`);
  if (width === 0) throw damaged('it states a width of 0');
  if (height === 0) throw unsupported('a JPEG that leaves its height to a DNL marker');
  if (count === 2 || count > 4) throw unsupported(`a JPEG of ${count} components`);
  checkLimit(limits, 'maxPixels', width * height, `An image of ${width} × ${height}`);

  const stated = Array.from({ length: count }, (_, i) => {
    const [id, sampling, quantizationId] = data.subarray(6 + 3 * i);
    const [across, down] = [sampling >> 4, sampling & 15];
    if (Math.min(across, down) < 1 || Math.max(across, down) > 4) {
      throw damaged(`it states sampling factors of ${across} × ${down}`);
    }
    // A lone component has nothing to be sampled against.
    return count === 1 ? { id, across: 1, down: 1, quantizationId } : { id, across, down, quantizationId };
  });
  const across = Math.max(...stated.map((component) => component.across));
  const down = Math.max(...stated.map((component) => component.down));
  const sized = stated.map((component) => ({
    ...component,
    width: Math.ceil((width * component.across) / across),
    height: Math.ceil((height * component.down) / down),
  }));
  // Each block takes a bit at the very least.
  if (sized.reduce((blocks, part) => blocks + (part.width * part.height) / 64, 0) > 8 * bytesLeft) {
    throw truncated(`${bytesLeft} bytes cannot fill ${width} × ${height} pixels`);
  }

  const progressive = marker === SOF_PROGRESSIVE;
  const [columns, rows] = [Math.ceil(width / 8 / across), Math.ceil(height / 8 / down)];
  const components = sized.map((component) => ({ ...component, lowestBits: new Int8Array(64).fill(-1) }));
  return { width, height, progressive, across, down, columns, rows, components };
}
