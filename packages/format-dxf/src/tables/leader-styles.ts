import type { RecordCursor } from '../tags/record-cursor.js';

/** What a LEADER takes from its dimension style. */
export interface LeaderStyle {
  readonly arrowSize: number;
  readonly scale: number;
  /** The handle of the arrowhead's block record; empty for the filled triangle. */
  readonly arrowHandle: string;
}

const SCALE = 40;
const ARROW_SIZE = 41;
const ARROW_BLOCK = 341;

/** A DIMSTYLE record. */
export function readLeaderStyle(record: RecordCursor): LeaderStyle {
  return {
    arrowSize: record.setting(ARROW_SIZE, 0.18),
    scale: record.setting(SCALE, 1),
    arrowHandle: record.name(ARROW_BLOCK),
  };
}

/** A style with a leader's own overrides: extended data that gives a style's group code, then its value. */
export function withOverrides(style: LeaderStyle, leader: RecordCursor): LeaderStyle {
  const tags = leader.extendedData('ACAD');
  const start = tags.findIndex(({ text }) => text.toUpperCase() === 'DSTYLE');
  let { arrowSize, scale, arrowHandle } = style;
  for (let at = start + 2; start >= 0 && at + 1 < tags.length && tags[at].code === 1070; at += 2) {
    const { number, text } = tags[at + 1];
    if (tags[at].number === ARROW_BLOCK) arrowHandle = text;
    else if (tags[at].number === ARROW_SIZE && Number.isFinite(number)) arrowSize = number;
    else if (tags[at].number === SCALE && Number.isFinite(number)) scale = number;
  }
  return { arrowSize, scale, arrowHandle };
}
