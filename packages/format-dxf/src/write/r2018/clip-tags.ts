import type { TagWriter } from '../tag-writer.js';

/** The boundary of a clipped INSERT, and the handles of the objects that hold it. */
export interface ClipObjects {
  /** x and y in turn, in the block's coordinates. */
  readonly corners: readonly number[];
  readonly insert: string;
  readonly dictionary: string;
  readonly filters: string;
  readonly filter: string;
}

const UNMOVED = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

/** The SPATIAL_FILTER of an INSERT, with the two dictionaries that lead to it. */
export function writeClip(out: TagWriter, { corners, insert, dictionary, filters, filter }: ClipObjects): void {
  const dictionaryTags = [100, 'AcDbDictionary', 280, 1, 281, 1];
  out.tags(0, 'DICTIONARY', 5, dictionary, 330, insert, ...dictionaryTags, 3, 'ACAD_FILTER', 360, filters);
  out.tags(0, 'DICTIONARY', 5, filters, 330, dictionary, ...dictionaryTags, 3, 'SPATIAL', 360, filter);
  out.tags(0, 'SPATIAL_FILTER', 5, filter, 330, filters, 100, 'AcDbFilter', 100, 'AcDbSpatialFilter');
  out.tag(70, corners.length / 2);
  corners.forEach((coordinate, at) => out.tag(at % 2 === 0 ? 10 : 20, coordinate));
  out.tags(210, 0, 220, 0, 230, 1, 11, 0, 21, 0, 31, 0, 71, 1, 72, 0, 73, 0);
  for (const cell of [...UNMOVED, ...UNMOVED]) out.tag(40, cell);
}
