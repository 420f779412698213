// The sources that let the writer give an entity back as what it was. They hold a record's own tags, without handles.
// Its layer, colour and pen are not in them: the writer takes those from the picture, which steps may have restyled.
import { Group, type GraphicSource } from '@grafport/graphics';

/** One record of a file. */
export interface KeptRecord {
  /** The record's type, such as `MTEXT` or `DIMSTYLE`. */
  readonly entity: string;
  /** Group codes and values in turn, a line each. A tag that refers to a definition holds its place in `uses`. */
  readonly tags: string;
  readonly uses?: readonly KeptDefinition[] | undefined;
  /** The tags of an embedded MTEXT or of its columns. */
  readonly embedded?: string | undefined;
  /** Where the entity departs from its dimension style, in that style's group codes. */
  readonly overrides?: string | undefined;
  /** The ATTRIBs of an INSERT, the VERTEXes of a POLYLINE, or the entities of a BLOCK. */
  readonly parts?: readonly KeptRecord[] | undefined;
}

/** A style, a linetype, or a block that has no picture in the drawing. */
export interface KeptDefinition extends KeptRecord {
  readonly name: string;
}

/** The tags by which records of each type name a definition, and the type of that. */
export const NAMING_TAGS: Readonly<Partial<Record<string, readonly [code: number, entity: string]>>> = {
  TEXT: [7, 'STYLE'],
  MTEXT: [7, 'STYLE'],
  ATTRIB: [7, 'STYLE'],
  ATTDEF: [7, 'STYLE'],
  DIMENSION: [3, 'DIMSTYLE'],
  ARC_DIMENSION: [3, 'DIMSTYLE'],
  LARGE_RADIAL_DIMENSION: [3, 'DIMSTYLE'],
  LEADER: [3, 'DIMSTYLE'],
  TOLERANCE: [3, 'DIMSTYLE'],
  MLINE: [2, 'MLINESTYLE'],
};

/** The groups for an entity's layer, linetype, colour, lineweight, transparency and visibility. */
export const LOOK_CODES: readonly number[] = [8, 6, 62, 420, 370, 440, 48, 60];

/** Whether a group holds text. */
export function holdsText(code: number): boolean {
  return code < 10 || (code >= 300 && code < 370) || (code >= 430 && code < 440) || code === 470 || code === 1000;
}

/** Whether a group holds the handle of a definition. */
export function holdsReference(code: number): boolean {
  return code >= 340 && code < 350;
}

/** The frozen form of plain data, which all sources that hold it will share. */
export function shared<Data>(data: Data): Data {
  return (new Group([], { source: { type: 'shared', data } }).source as GraphicSource).data as Data;
}
