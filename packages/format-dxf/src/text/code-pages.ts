import { UPPER_HALVES } from './upper-halves.js';

/** A legacy encoding. */
export interface CodePage {
  readonly isDoubleByte: boolean;
  decode(bytes: Uint8Array): string;
}

const DOUBLE_BYTE_LABELS: readonly (readonly [name: RegExp, label: string])[] = [
  [/^(932|SHIFTJIS|SJIS)$/, 'shift_jis'],
  [/^(936|GB2312|GBK|GB18030)$/, 'gbk'],
  [/^(949|KSC5601)$/, 'euc-kr'],
  [/^(950|BIG5)$/, 'big5'],
];

/** Windows-1252, which a file has unless it says otherwise. */
export const WESTERN: CodePage = /* @__PURE__ */ tabulated(UPPER_HALVES['1252']);

/** The code page that `$DWGCODEPAGE` names, as in ANSI_1251, dos850, ISO8859-2 or BIG5, if this platform has it. */
export function findCodePage(declared: string): CodePage | undefined {
  const name = declared
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replace(/^(ANSI|DOS|CP|WINDOWS)/, '');
  if (['', 'UNDEFINED', 'ASCII', 'ISO88591', 'UTF8'].includes(name)) return WESTERN;
  if (Object.hasOwn(UPPER_HALVES, name)) return tabulated(UPPER_HALVES[name]);
  const doubleByte = DOUBLE_BYTE_LABELS.find(([pattern]) => pattern.test(name));
  const label = doubleByte?.[1] ?? singleByteLabel(name);
  return label === undefined ? undefined : builtIn(label, { isDoubleByte: doubleByte !== undefined });
}

function singleByteLabel(name: string): string | undefined {
  if (/^(874|125\d)$/.test(name)) return `windows-${name}`;
  if (name.startsWith('ISO8859')) return `iso-8859-${name.slice('ISO8859'.length)}`;
  if (name === 'MACROMAN' || name === 'MACINTOSH') return 'macintosh';
  return name === '866' ? 'ibm866' : undefined;
}

function builtIn(label: string, { isDoubleByte }: { isDoubleByte: boolean }): CodePage | undefined {
  try {
    const decoder = new TextDecoder(label);
    return { isDoubleByte, decode: (bytes) => decoder.decode(bytes) };
  } catch {
    return undefined;
  }
}

function tabulated(upperHalf: string): CodePage {
  // Where a table ends early, the rest is Latin-1.
  const characterOf = (byte: number) => upperHalf[byte - 0x80] ?? String.fromCharCode(byte);
  return { isDoubleByte: false, decode: (bytes) => Array.from(bytes, characterOf).join('') };
}
