import type { FontRequest } from '@grafport/graphics';

/** The font that a style or a code names. */
export interface Face extends FontRequest {
  /** Whether its small letters show the signs of geometric tolerances. */
  readonly showsSigns?: boolean | undefined;
}

/** What the letters a to z show in AutoCAD's fonts for geometric tolerances. */
const SIGNS = '∠⟂⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂ⌀□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧⌲⌳';

/** The families of Windows and AutoCAD, by the start of their files' short names. What follows tells the style. */
const SHORT_NAMES: Readonly<Record<string, string>> = {
  arial: 'Arial',
  arialn: 'Arial Narrow',
  arialuni: 'Arial Unicode MS',
  ariblk: 'Arial Black',
  calibri: 'Calibri',
  cambria: 'Cambria',
  comic: 'Comic Sans MS',
  consola: 'Consolas',
  cour: 'Courier New',
  georgia: 'Georgia',
  gothic: 'Century Gothic',
  isocpeu: 'ISOCPEUR',
  malgun: 'Malgun Gothic',
  msjh: 'Microsoft JhengHei',
  msyh: 'Microsoft YaHei',
  segoeui: 'Segoe UI',
  simfang: 'FangSong',
  simkai: 'KaiTi',
  tahoma: 'Tahoma',
  times: 'Times New Roman',
  trebuc: 'Trebuchet MS',
  verdana: 'Verdana',
};

const STYLE_SUFFIX = /[-_ ](regular|bold|(bold[-_ ]?)?(italic|oblique))$/i;

/**
 * The face that a font file's name suggests, as in arialbd.ttf or OpenSans-BoldItalic.ttf. The file is never opened.
 * As in CAD programs, a name without an extension is a stroke font's, and no name at all means txt.
 */
export function faceOfFile(path: string): Face {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).trim();
  const stem = name.replace(/\.([ot]t[fc]|pfb|sh[xp]|lff|cxf)$/i, '');
  if (!/\.([ot]t[fc]|pfb)$/i.test(name))
    return { family: stem || 'txt', isSingleStroke: true, showsSigns: hasSigns(stem) };
  const lower = stem.toLowerCase();
  for (const suffix of ['', 'b', 'bd', 'i', 'it', 'bi', 'z']) {
    const start = lower.slice(0, lower.length - suffix.length);
    if (!lower.endsWith(suffix) || !Object.hasOwn(SHORT_NAMES, start)) continue;
    return faceOfFamily(SHORT_NAMES[start], /[bz]/.test(suffix), /[iz]/.test(suffix));
  }
  return faceOfFamily(stem.replace(STYLE_SUFFIX, ''), /bold/.test(lower), /italic|oblique/.test(lower));
}

/** The face of a TrueType family. Any font can show the tolerance signs, so their family is never missed. */
export function faceOfFamily(family: string, bold: boolean, italic: boolean): Face {
  return hasSigns(family) ? { bold, italic, showsSigns: true } : { family, bold, italic };
}

/** The face of an MTEXT's code: `\F` names a file, and `\f` a family, though some writers mix them up. */
export function faceOfCode(code: string): Face {
  const [name, ...settings] = code.slice(2, -1).split('|');
  // A big font may follow the comma. Its characters come from whichever font has them.
  const [first] = name.split(',');
  const isFile = first === '' || /[\\/]|\.[a-z]{3}$/i.test(first) || (code[1] === 'F' && !/\|b[01]/.test(code));
  const face = isFile ? faceOfFile(first) : faceOfFamily(first.replace(/^@/, ''), false, false);
  return { ...face, bold: face.bold || settings.includes('b1'), italic: face.italic || settings.includes('i1') };
}

/** The characters that a text shows in a face. */
export function spell(text: string, { showsSigns }: Face): string {
  return showsSigns ? text.replace(/[a-z]/g, (letter) => SIGNS[letter.charCodeAt(0) - 'a'.charCodeAt(0)]) : text;
}

function hasSigns(family: string): boolean {
  return /^(am|ai)?gdt_*$/i.test(family);
}
