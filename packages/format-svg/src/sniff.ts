/** In characters: what most files need, and enough for a licence in a comment. */
const SHORT_HEAD = 512;
const LONG_HEAD = 262_144;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}

/** Tells UTF-16 and UTF-32 by the byte-order mark, or by the zeros in the first character. */
export function wideEncodingOf([a, b, c, d]: Uint8Array): { width: 2 | 4; isLittleEndian: boolean } | undefined {
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) {
    return { width: c === 0 && d === 0 ? 4 : 2, isLittleEndian: true };
  }
  if ((a === 0xfe && b === 0xff) || a === 0) return { width: a === 0 && b === 0 ? 4 : 2, isLittleEndian: false };
  return undefined;
}

/** Whether the first element is `svg`. Any gzip file is taken for an .svgz, since only unpacking it could tell. */
export function sniffSvg(bytes: Uint8Array): boolean {
  return isGzip(bytes) || (firstName(bytes, SHORT_HEAD) ?? firstName(bytes, LONG_HEAD)) === 'svg';
}

/** That of the DOCTYPE or the first element; empty if the text is not markup, undefined if the head has no name. */
function firstName(bytes: Uint8Array, characters: number): string | undefined {
  const { width, isLittleEndian } = wideEncodingOf(bytes) ?? { width: 1, isLittleEndian: true };
  const end = Math.min(bytes.length, characters * width);
  let head = '';
  for (let at = isLittleEndian ? 0 : width - 1; at < end; at += width) {
    const code = bytes[at];
    if (head !== '' || code === 0x3c) head += String.fromCharCode(code);
    else if (code > 0x20 && code < 0xbb) return '';
  }
  const markup = head.replace(/<!--[^]*?(-->|$)/g, '');
  const first = /<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>[]/i.exec(markup);
  return first?.[1];
}
