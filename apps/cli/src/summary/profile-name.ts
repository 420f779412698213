const TAG_TABLE = 132;
const LONGEST_NAME = 200;

/** The description in an ICC profile, which is ASCII in version 2 and a list of UTF-16 texts in version 4. */
export function profileName(profile: Uint8Array): string {
  const bytes = Buffer.from(profile.buffer, profile.byteOffset, profile.length);
  const number = (at: number) => (at + 4 <= bytes.length ? bytes.readUint32BE(at) : 0);
  const word = (at: number) => bytes.toString('latin1', at, at + 4);
  const text = (encoding: string, at: number, length: number) =>
    new TextDecoder(encoding)
      .decode(bytes.subarray(at, at + length))
      .split('\0')[0]
      .trim()
      .slice(0, LONGEST_NAME);

  const tableEnd = Math.min(bytes.length, TAG_TABLE + 12 * number(TAG_TABLE - 4));
  let name = '';
  for (let entry = TAG_TABLE; entry < tableEnd && !name; entry += 12) {
    if (word(entry) !== 'desc') continue;
    const at = number(entry + 4);
    if (word(at) === 'desc') name = text('latin1', at + 12, number(at + 8));
    else if (word(at) === 'mluc') name = text('utf-16be', at + number(at + 24), number(at + 20));
  }
  return name || 'unnamed';
}
