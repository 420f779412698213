import { GrafportError, type Limits } from '@grafport/core';
import { ACadVersion } from '@node-projects/acad-ts';
import { damaged, readPart } from '../damage.js';
import { signatureOf } from '../signature.js';
import { hasR2004Pages, openR2004 } from './r2004.js';
import { openR2007 } from './r2007.js';
import { partOf, viewOf, type SectionName, type SectionSource } from './section.js';

const VERSIONS: Readonly<Partial<Record<string, ACadVersion>>> = {
  AC1012: ACadVersion.AC1012,
  AC1014: ACadVersion.AC1014,
  AC1015: ACadVersion.AC1015,
  AC1018: ACadVersion.AC1018,
  AC1021: ACadVersion.AC1021,
  AC1024: ACadVersion.AC1024,
  AC1027: ACadVersion.AC1027,
  AC1032: ACadVersion.AC1032,
};

const OLD_RELEASES: Readonly<Partial<Record<string, string>>> = { AC1004: 'R9', AC1006: 'R10', AC1009: 'R11 or R12' };

/** The names that DXF has for the code pages, by their number in a DWG file. */
// prettier-ignore
const CODE_PAGES = [
  'undefined', 'ascii', 'iso8859-1', 'iso8859-2', 'iso8859-3', 'iso8859-4', 'iso8859-5', 'iso8859-6', 'iso8859-7',
  'iso8859-8', 'iso8859-9', 'dos437', 'dos850', 'dos852', 'dos855', 'dos857', 'dos860', 'dos861', 'dos863', 'dos864',
  'dos865', 'dos869', 'dos932', 'mac-roman', 'big5', 'ksc5601', 'johab', 'dos866', 'ANSI_1250', 'ANSI_1251', 'ANSI_1252',
  'gb2312', 'ANSI_1253', 'ANSI_1254', 'ANSI_1255', 'ANSI_1256', 'ANSI_1257', 'ANSI_874', 'ANSI_932', 'ANSI_936',
  'ANSI_949', 'ANSI_950', 'ANSI_1361', 'ANSI_1200', 'ANSI_1258',
];

/** The bit of the security flags that says that the drawing's data is encrypted. */
const ENCRYPTS_DATA = 1;

/** What the start of a file says, and the way to its sections. */
export interface Sections {
  readonly signature: string;
  readonly version: ACadVersion;
  readonly maintenanceVersion: number;
  readonly codePage: string;
  /** 0 for imperial and 1 for metric, if the file says. */
  readonly measurement: number | undefined;
  get(name: SectionName): Uint8Array;
}

/** @throws `unsupported` for a version that is not read or a file with a password, and `corrupt` for a damaged one. */
export function openSections(file: Uint8Array, limits: Limits): Sections {
  const signature = signatureOf(file);
  if (!signature) throw new GrafportError('corrupt', 'This is not a DWG file: it must start with a version, as AC1032');
  const version = VERSIONS[signature];
  if (version === undefined) throw unsupportedVersion(signature);
  const head = viewOf(partOf(file, 0, 0x80, 'header'));
  if (version >= ACadVersion.AC1018 && head.getUint32(0x18, true) & ENCRYPTS_DATA) {
    throw new GrafportError('unsupported', 'The DWG file has a password; save it without one');
  }
  const source = readPart('list of sections', () => {
    if (version < ACadVersion.AC1018) return openR13(file);
    return version === ACadVersion.AC1021 && !hasR2004Pages(file) ? openR2007(file, limits) : openR2004(file, limits);
  });
  return {
    signature,
    version,
    maintenanceVersion: file[0x0b],
    codePage: CODE_PAGES[head.getUint16(0x13, true)] ?? 'undefined',
    measurement: readMeasurement(source),
    get(name) {
      const bytes = readPart(`section ${name}`, () => source(name));
      if (!bytes) throw damaged(`it has no section ${name}`);
      return bytes;
    },
  };
}

function unsupportedVersion(signature: string): GrafportError {
  const isOld = !signature.startsWith('AC10') || signature < 'AC1012';
  const release = OLD_RELEASES[signature] ?? (isOld ? 'a release before R13' : 'an unknown release');
  return new GrafportError(
    'unsupported',
    `This DWG file is from ${release} (${signature}), and only R13 to R2018 are read; save it as one of those, or as DXF`,
  );
}

/** The last value of a section that a file may lack, and that the drawing can do without. */
function readMeasurement(source: SectionSource): number | undefined {
  try {
    const value = source('AcDb:Template')?.at(-2);
    return value === 0 || value === 1 ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Up to R2000 nothing is packed, and objects are found by their place in the whole file. */
function openR13(file: Uint8Array): SectionSource {
  const view = viewOf(file);
  return (name) => {
    if (name === 'AcDb:AcDbObjects') return file;
    const index = ['AcDb:Header', 'AcDb:Classes', 'AcDb:Handles', '', 'AcDb:Template'].indexOf(name);
    if (index >= view.getUint32(0x15, true)) return undefined;
    const record = 0x19 + 9 * index;
    const start = view.getUint32(record + 1, true);
    const section = partOf(file, start, view.getUint32(record + 5, true), `section ${name}`);
    // The other sections say where they end, so a size that is too small does no harm.
    return name === 'AcDb:Template' ? section : file.subarray(start);
  };
}
