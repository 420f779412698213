import type { Unit } from '@grafport/graphics';
import type { RecordCursor } from '../tags/record-cursor.js';

/** The units of `$INSUNITS`, from 1 on. 0 means none. */
// prettier-ignore
export const INSERTION_UNITS: readonly Unit[] = [
  'in', 'ft', 'mi', 'mm', 'cm', 'm', 'km', 'uin', 'mil', 'yd', 'angstrom', 'nm', 'um', 'dm', 'dam', 'hm', 'Gm', 'au',
  'ly', 'parsec', 'us-ft', 'us-in', 'us-yd', 'us-mi',
];

/** R2007, the first version whose text is UTF-8. */
const FIRST_UTF8_VERSION = 'AC1021';

/** The engineering and architectural formats of `$LUNITS`, which show feet and inches, and count inches. */
const FEET_AND_INCHES = [3, 4];

/** What the reader needs of the HEADER section. */
export interface Header {
  unit?: Unit;
  /** Whether `$MEASUREMENT` chooses the linetypes and hatches that are made for inches. */
  isImperial?: boolean;
  /** Whether dashes grow with a viewport's scale, as they do where `$PSLTSCALE` is 0. */
  zoomsDashes?: boolean;
  /** Whether `$FILLMODE` is 0, so that areas show as outlines. */
  isFillOff?: boolean;
  /** `$ATTMODE`: 0 hides all attributes, and 2 shows even the invisible ones. */
  attributeMode?: number;
  clipFrames?: number;
  codePage?: string;
  isUtf8?: boolean;
  linetypeScale?: number;
  pointMode?: number;
  pointSize?: number;
  /** The least and the greatest y that the file states for its drawing. */
  lowest?: number;
  highest?: number;
}

/** Reads the variables, which are all tags of the section's own record: a name in group 9, then the value. */
export function readHeader(record: RecordCursor, warn: (message: string) => void): Header {
  const header: Header = {};
  let variable = '';
  let countsInches = false;
  for (let index = 0; index < record.size; index++) {
    const code = record.codeAt(index);
    if (code === 9) {
      variable = record.nameAt(index).toUpperCase();
    } else if (variable === '$ACADVER' && code === 1) {
      header.isUtf8 = record.nameAt(index).toUpperCase() >= FIRST_UTF8_VERSION;
    } else if (variable === '$DWGCODEPAGE' && code === 3) {
      header.codePage = record.nameAt(index);
    } else if (variable === '$LTSCALE' && code === 40) {
      header.linetypeScale = record.settingAt(index, 1);
    } else if (variable === '$MEASUREMENT' && code === 70) {
      header.isImperial = record.integerAt(index, 1) === 0;
    } else if (variable === '$PSLTSCALE' && code === 70) {
      header.zoomsDashes = record.integerAt(index, 1) === 0;
    } else if (variable === '$FILLMODE' && code === 70) {
      header.isFillOff = record.integerAt(index, 1) === 0;
    } else if (variable === '$ATTMODE' && code === 70) {
      header.attributeMode = record.integerAt(index, 1);
    } else if (variable === '$XCLIPFRAME') {
      header.clipFrames = record.integerAt(index, 0);
    } else if (variable === '$PDMODE' && code === 70) {
      header.pointMode = record.integerAt(index, 0);
    } else if (variable === '$PDSIZE' && code === 40) {
      header.pointSize = record.settingAt(index, 0);
    } else if ((variable === '$EXTMIN' || variable === '$EXTMAX') && code === 20) {
      header[variable === '$EXTMIN' ? 'lowest' : 'highest'] = record.settingAt(index, NaN);
    } else if (variable === '$LUNITS' && code === 70) {
      countsInches = FEET_AND_INCHES.includes(record.settingAt(index, NaN));
    } else if (variable === '$INSUNITS' && code === 70) {
      const number = record.integerAt(index, NaN);
      header.unit = INSERTION_UNITS[number - 1];
      if (!header.unit && number !== 0) warn(`$INSUNITS was ignored: it must be from 0 to 24, but is ${number}`);
    }
  }
  if (countsInches) header.unit ??= 'in';
  return header;
}
