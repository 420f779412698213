// The pages of R2004, and of R2010 and later. A masked header locates the map of pages, one of which is the map of
// sections, which lists each section's pages. The library's reader believes every size in these, so this one replaces it.
import type { Limits } from '@grafport/core';
import { damaged } from '../damage.js';
import { checkUnpackedSize, partOf, viewOf, type SectionSource } from './section.js';
import { unpackPage } from './unpack-page.js';

const FIRST_PAGE = 0x100;
const MAP_HEADER_SIZE = 20;
const PAGE_HEADER_SIZE = 32;
const DESCRIPTION_SIZE = 96;
const PAGE_ENTRY_SIZE = 16;
const COMPRESSED = 2;

/** Whether the file has this layout, which some programs also use for R2007. */
export function hasR2004Pages(file: Uint8Array): boolean {
  return String.fromCharCode(...unmaskHeader(file).subarray(0, 11)) === 'AcFssFcAJMB';
}

export function openR2004(file: Uint8Array, limits: Limits): SectionSource {
  const header = viewOf(unmaskHeader(file));
  const readMap = (start: number, part: string) => {
    const size = viewOf(partOf(file, start, MAP_HEADER_SIZE, part)).getUint32(4, true);
    checkUnpackedSize(size, file, limits);
    const map = new Uint8Array(size);
    unpackPage(file.subarray(start + MAP_HEADER_SIZE), map);
    return map;
  };
  const pages = locatePages(viewOf(readMap(FIRST_PAGE + header.getUint32(0x54, true), 'map of pages')));
  const map = readMap(pages.get(header.getUint32(0x5c, true)) ?? NaN, 'map of sections');
  const view = viewOf(map);

  const descriptions = new Map<string, number>();
  for (let left = view.getUint32(0, true), at = 20; left > 0; left--) {
    descriptions.set(String.fromCharCode(...map.subarray(at + 32, at + DESCRIPTION_SIZE)).split('\0')[0], at);
    at += DESCRIPTION_SIZE + PAGE_ENTRY_SIZE * view.getUint32(at + 8, true);
  }

  return (name) => {
    const at = descriptions.get(name);
    if (at === undefined) return undefined;
    const [size, , count, pageSize, , packing] = [0, 4, 8, 12, 16, 20].map((field) => view.getUint32(at + field, true));
    checkUnpackedSize(Math.max(size, count * pageSize), file, limits);
    // A page of zeros is not stored.
    const section = new Uint8Array(size);
    let packedSoFar = 0;
    for (let index = 0; index < count; index++) {
      const entry = at + DESCRIPTION_SIZE + PAGE_ENTRY_SIZE * index;
      const [page, packedSize, offset] = [0, 4, 8].map((field) => view.getUint32(entry + field, true));
      const packed = partOf(file, (pages.get(page) ?? NaN) + PAGE_HEADER_SIZE, packedSize, `section ${name}`);
      packedSoFar += packedSize;
      if (packedSoFar > file.length) throw damaged('its pages overlap');
      const target = section.subarray(offset, offset + pageSize);
      if (packing === COMPRESSED) unpackPage(packed, target);
      else target.set(packed.subarray(0, target.length));
    }
    return section;
  };
}

function unmaskHeader(file: Uint8Array): Uint8Array {
  let seed = 1;
  return partOf(file, 0x80, 0x6c, 'header').map((byte) => {
    seed = (Math.imul(seed, 0x343fd) + 0x269ec3) | 0;
    return byte ^ (seed >> 16);
  });
}

/** Where each page starts, by its number. A negative number marks a gap, which has four more fields. */
function locatePages(map: DataView): Map<number, number> {
  const starts = new Map<number, number>();
  for (let at = 0, start = FIRST_PAGE; at + 8 <= map.byteLength;) {
    const page = map.getInt32(at, true);
    if (page >= 0) starts.set(page, start);
    start += map.getUint32(at + 4, true);
    at += page >= 0 ? 8 : 24;
  }
  return starts;
}
