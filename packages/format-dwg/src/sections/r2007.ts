// R2007 has pages and a compression of its own. The library unpacks them, after each size has been checked here.
import type { Limits } from '@grafport/core';
import {
  ACadVersion,
  DwgFileHeaderAC21,
  DwgLZ77AC21Decompressor,
  DwgReader,
  type DwgStreamReaderBase,
} from '@node-projects/acad-ts';
import { damaged } from '../damage.js';
import { openStream } from '../objects/bit-stream.js';
import { checkUnpackedSize, partOf, viewOf, type SectionSource } from './section.js';

const FIRST_PAGE = 0x480;

/** The members of `DwgReader` that its types hide. */
interface PageReader {
  _fileBytes: Uint8Array;
  _readFileHeaderAC21(header: DwgFileHeaderAC21, stream: DwgStreamReaderBase): void;
  _getSectionBuffer21(header: DwgFileHeaderAC21, name: string): Uint8Array;
  _getPageBuffer(at: number, packed: number, size: number, copies: number, block: number, file: Uint8Array): Uint8Array;
}

interface Decompressor {
  _copyBytes: (target: Uint8Array, at: number, length: number, distance: number) => void;
}

export function openR2007(file: Uint8Array, limits: Limits): SectionSource {
  const reader = new DwgReader(new ArrayBuffer(0)) as unknown as PageReader;
  reader._fileBytes = file;
  const readMap = reader._getPageBuffer.bind(reader);
  let mapsRead = 0;
  reader._getPageBuffer = (at, packed, size, copies, block) => {
    partOf(file, FIRST_PAGE + at, packed * Math.max(copies, 1), 'map of pages or sections');
    checkUnpackedSize(size, file, limits);
    const map = readMap(at, packed, size, copies, block, file);
    if (++mapsRead === 2) checkSectionMap(viewOf(map));
    return map;
  };
  partOf(file, 0, FIRST_PAGE, 'header');
  const header = new DwgFileHeaderAC21(ACadVersion.AC1021);
  const stream = openStream(ACadVersion.AC1021, file);
  stream.position = 6;
  withBoundedCopies(() => reader._readFileHeaderAC21(header, stream));

  return (name) => {
    const pages = header.descriptors.get(name)?.localSections;
    if (!pages) return undefined;
    let [stored, unpacked] = [0, 0];
    for (const { isEmpty, pageNumber, compressedSize, decompressedSize } of pages) {
      unpacked += decompressedSize;
      if (isEmpty) continue;
      const record = header.records.get(pageNumber);
      partOf(file, FIRST_PAGE + (record?.seeker ?? NaN), compressedSize, `section ${name}`);
      stored += Math.max(record?.size ?? 0, compressedSize);
    }
    if (stored > file.length) throw damaged('its pages overlap');
    checkUnpackedSize(unpacked, file, limits);
    return withBoundedCopies(() => reader._getSectionBuffer21(header, name));
  };
}

/** Each section has eight fields of 8 bytes, a name, and seven fields for each page. */
function checkSectionMap(map: DataView): void {
  for (let at = 0; at < map.byteLength;) {
    const [nameSize, pages] = [32, 56].map((field) => Number(map.getBigUint64(at + field, true)));
    at += 64 + nameSize + 56 * pages;
    if (at > map.byteLength) throw damaged('its map of sections cannot be read');
  }
}

/** The decompressor goes on copying past the end of a page. It is static, so it is guarded only while it runs. */
function withBoundedCopies<T>(unpack: () => T): T {
  const decompressor = DwgLZ77AC21Decompressor as unknown as Decompressor;
  const copy = decompressor._copyBytes;
  decompressor._copyBytes = (target, at, length, distance) =>
    copy(target, at, Math.max(0, Math.min(length, target.length - at)), distance);
  try {
    return unpack();
  } finally {
    decompressor._copyBytes = copy;
  }
}
