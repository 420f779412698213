/** Files that people hand us by mistake, or whose plugin is missing, so that an error can name them. */
const SIGNATURES: readonly (readonly [start: RegExp, name: string, advice?: string])[] = [
  [/^AC(10\d\d|[12]\.\d)/, 'a DWG file', 'save it as DXF from your CAD program'],
  [/^\(DWF V/, 'a DWF file', 'save the drawing as DXF from your CAD program'],
  [/^ISO-10303-21/, 'a STEP file', 'export a drawing as DXF from your CAD program'],
  [/^%PDF-/, 'a PDF file'],
  [/^%!PS/, 'a PostScript file'],
  [/^.PNG\r\n/s, 'a PNG file'],
  [/^\xff\xd8\xff/, 'a JPEG file'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF file'],
  [/^(II\+\0|MM\0\+)/, 'a BigTIFF file'],
  [/^....ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, 'a HEIC file'],
  [/^....ftypavi[fs]/s, 'an AVIF file'],
  [/^8BPS/, 'a Photoshop file'],
  [/^PK..[^ -~]\0/s, 'a ZIP archive', 'unpack it first'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, 'an HTML page'],
  [/^(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg[\s>]/, 'an SVG file'],
];

/** Says what a file is, if its first bytes tell. */
export function describeForeignFile(bytes: Uint8Array): { name: string; advice?: string } | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  const match = SIGNATURES.find(([start]) => start.test(head));
  return match && { name: match[1], advice: match[2] };
}
