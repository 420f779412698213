import type { Font } from '@grafport/graphics';
import { damaged, requiredTable, type Tables } from './sfnt.js';

/** In ems. A height that the tables do not give is 0. */
export type Metrics = Pick<Font, 'ascent' | 'descent' | 'capHeight' | 'xHeight' | 'underline' | 'strikeout'> & {
  readonly unitsPerEm: number;
};

const USE_TYPO_METRICS = 1 << 7;

/** A signed field of a table that may be missing, or of an older and shorter version. */
export function fieldOf(table: DataView | undefined, at: number): number {
  return table && at + 2 <= table.byteLength ? table.getInt16(at) : 0;
}

export function readMetrics(tables: Tables): Metrics {
  const [head, hhea, hmtx] = ['head', 'hhea', 'hmtx'].map((tag) => requiredTable(tables, tag));
  const unitsPerEm = head.getUint16(18);
  if (head.getUint32(12) !== 0x5f0f3cf5 || unitsPerEm < 16 || unitsPerEm > 16384)
    throw damaged('its header is garbled');
  const widths = hhea.getUint16(34);
  if (widths === 0 || 4 * widths > hmtx.byteLength) throw damaged('its table of widths is cut short');

  const [os2, post] = [tables.get('OS/2'), tables.get('post')];
  const em = (table: DataView | undefined, at: number) => fieldOf(table, at) / unitsPerEm;
  const typographic = [em(os2, 68), em(os2, 70)];
  const [ascent, descent] = [
    ...(fieldOf(os2, 62) & USE_TYPO_METRICS ? [typographic] : []),
    [em(hhea, 4), em(hhea, 6)],
    typographic,
    [em(os2, 74), em(os2, 76)],
  ].find(([above]) => above > 0) ?? [0.8, 0.2];
  return {
    unitsPerEm,
    ascent,
    descent: Math.abs(descent),
    capHeight: Math.max(0, em(os2, 88)),
    xHeight: Math.max(0, em(os2, 86)),
    underline: em(post, 10) > 0 ? { depth: -em(post, 8), thickness: em(post, 10) } : undefined,
    strikeout: em(os2, 26) > 0 ? { height: em(os2, 28), thickness: em(os2, 26) } : undefined,
  };
}
