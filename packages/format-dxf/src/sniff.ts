/** What a binary file starts with. Four control characters follow. */
export const BINARY_SIGNATURE = 'AutoCAD Binary DXF';

const HEAD_BYTES = 4096;

/** The start of a file, a character for each byte. Without its byte-order mark and NULs, UTF-16 looks like ASCII. */
export function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, HEAD_BYTES))
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, '')
    .replaceAll('\0', '');
}

/** Whether the bytes start as DXF does: with the binary signature, or with any comments and then a section. */
export function sniffDxf(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  if (head.startsWith(BINARY_SIGNATURE)) return true;
  const lines = head.split(/\r{0,2}\n|\r/).map((line) => line.trim());
  let hasComment = false;
  // The last line is not taken for a group code, since the head may end in the middle of it.
  for (let index = 0; index < lines.length - 1; index++) {
    if (lines[index] === '') continue;
    const code = Number(lines[index++]);
    if (code === 999) hasComment = true;
    else if (code !== 0) return false;
    else if (index < lines.length - 1) return lines[index].toUpperCase() === 'SECTION';
    else return 'SECTION'.startsWith(lines[index].toUpperCase());
  }
  return hasComment;
}
