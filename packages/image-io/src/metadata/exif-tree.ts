// EXIF data as a tree of directories: the main one points to the camera's settings and to the place, and the settings
// point to one more. The directory that follows the main one holds the thumbnail, and is never read.
import { dataViewOf, GrafportError, swapByteOrder } from '@grafport/core';
import { STORED_FIELDS, type StoredField, type TiffDirectory } from '../tiff-directory.js';
import { HEADER_SIZE, VALUE_SIZES } from '../tiff-fields.js';

/** What a file says about its picture, such as the camera, the date, the place and the copyright. */
export interface ImageMetadata {
  /** EXIF data, from its "II" or "MM" on. */
  readonly exif?: Uint8Array | undefined;
  /** An XMP packet. */
  readonly xmp?: Uint8Array | undefined;
}

export interface ExifTree {
  /** The values are little-endian. */
  readonly fields: Map<number, StoredField>;
  readonly children: Map<number, ExifTree>;
}

export const XMP_TAG = 700;
export const CAMERA = 34665;
export const MAKER_NOTE = 37500;
const GPS = 34853;
const INTEROPERABILITY = 40965;
const MAIN = 0;
const CHILDREN: Readonly<Record<number, readonly number[] | undefined>> = {
  [MAIN]: [CAMERA, GPS],
  [CAMERA]: [INTEROPERABILITY],
};

export const BYTE = 1;
const LONG = 4;
const RATIONALS = [5, 10];
/** Later types are places in the file, or exist only in BigTIFF. */
const LAST_PLAIN_TYPE = 12;
/** Fields may share their bytes, so a small file could claim any amount. */
const MOST_BYTES = 16 * 2 ** 20;
/** A maker's note that lay further on than this has come from a TIFF file's end, and is moved. */
const FURTHEST_NOTE = 0xffff;

/** The runs of the main directory's tags that describe the picture. The others tell how its pixels were stored. */
const DESCRIPTIVE = [
  [269, 272], // document, description, make and model
  [285, 285], // the page's name
  [305, 306], // software and date
  [315, 316], // artist and computer
  [18246, 18249], // ratings
  [33432, 33437], // copyright, exposure and aperture
  [34850, 34867], // exposure program and sensitivity
  [36864, 37395], // dates and settings, where TIFF/EP puts them
  [37510, 37522], // comment and parts of seconds
  [40091, 40095], // Windows' title, comment, author, keywords and subject
  [42032, 42037], // owner, serial numbers and lens
];

export const isDescriptive = (tag: number): boolean => DESCRIPTIVE.some(([first, last]) => tag >= first && tag <= last);

function swapped(field: StoredField): StoredField {
  const size = RATIONALS.includes(field.type) ? 4 : VALUE_SIZES[field.type];
  if (size === 1) return field;
  const bytes = new Uint8Array(field.bytes);
  swapByteOrder(bytes, size);
  return { ...field, bytes };
}

/** Reads the main directory's fields that `keeps` picks, and all of its children. `onLoss` hears of each broken one. */
export function readTree(main: TiffDirectory, keeps: (tag: number) => boolean, onLoss: () => void): ExifTree {
  let room = MOST_BYTES;
  function readDirectory(directory: TiffDirectory, name: number): ExifTree {
    const tree: ExifTree = { fields: new Map(), children: new Map() };
    for (const [tag, find] of directory[STORED_FIELDS]()) {
      try {
        if (CHILDREN[name]?.includes(tag)) {
          const offset = directory.number(tag);
          if (offset) tree.children.set(tag, readDirectory(directory.directoryAt(offset), tag));
          continue;
        }
        const field = name !== MAIN || keeps(tag) ? find() : undefined;
        if (!field) continue;
        if (field.type > LAST_PLAIN_TYPE || (room -= field.bytes.length) < 0) onLoss();
        else tree.fields.set(tag, directory.littleEndian ? field : swapped(field));
      } catch (error) {
        if (!(error instanceof GrafportError)) throw error;
        onLoss();
      }
    }
    return tree;
  }
  return readDirectory(main, MAIN);
}

export function longField(value: number): StoredField {
  const bytes = new Uint8Array(4);
  dataViewOf(bytes).setUint32(0, value, true);
  return { type: LONG, bytes };
}

/**
 * A header and the tree. The length is even, and depends only on the fields' sizes. The maker's note stays where it was,
 * because many count places from the header.
 */
export function writeTree(main: ExifTree, littleEndian: boolean): Uint8Array {
  const note = main.children.get(CAMERA)?.fields.get(MAKER_NOTE);
  const noteStart = note?.start ?? 0;
  const pinned =
    note && note.bytes.length > 4 && noteStart >= HEADER_SIZE && noteStart <= FURTHEST_NOTE ? note : undefined;
  const noteEnd = pinned ? noteStart + pinned.bytes.length : 0;
  const even = (size: number): number => size + (size % 2);
  const parts: [at: number, bytes: Uint8Array][] = pinned ? [[noteStart, pinned.bytes]] : [];
  let free = HEADER_SIZE;

  function place(bytes: Uint8Array): number {
    if (free < noteEnd && free + bytes.length > noteStart) free = even(noteEnd);
    parts.push([free, bytes]);
    return (free += even(bytes.length)) - even(bytes.length);
  }

  function placeDirectory({ fields, children }: ExifTree): number {
    const tags = [...fields.keys(), ...children.keys()].sort((a, b) => a - b);
    const entries = new Uint8Array(2 + 12 * tags.length + 4);
    const view = dataViewOf(entries);
    const start = place(entries);
    view.setUint16(0, tags.length, littleEndian);
    tags.forEach((tag, index) => {
      const field = fields.get(tag) ?? longField(placeDirectory(children.get(tag) as ExifTree));
      const { type, bytes } = littleEndian ? field : swapped(field);
      const at = 2 + 12 * index;
      view.setUint16(at, tag, littleEndian);
      view.setUint16(at + 2, type, littleEndian);
      view.setUint32(at + 4, bytes.length / VALUE_SIZES[type], littleEndian);
      if (bytes.length <= 4) entries.set(bytes, at + 8);
      else view.setUint32(at + 8, field === pinned ? noteStart : place(bytes), littleEndian);
    });
    return start;
  }

  const first = placeDirectory(main);
  const exif = new Uint8Array(Math.max(free, even(noteEnd)));
  exif.set(littleEndian ? [0x49, 0x49, 42, 0] : [0x4d, 0x4d, 0, 42]);
  dataViewOf(exif).setUint32(4, first, littleEndian);
  for (const [at, bytes] of parts) exif.set(bytes, at);
  return exif;
}
