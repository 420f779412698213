export const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

const HEADER_TYPE = [0x49, 0x48, 0x44, 0x52];

/** Also true of a damaged signature, so that the reader can say what is wrong. */
export function sniffPng(bytes: Uint8Array): boolean {
  return (
    SIGNATURE.slice(0, 4).every((byte, i) => bytes[i] === byte) ||
    (HEADER_TYPE.every((byte, i) => bytes[12 + i] === byte) && bytes[11] === 13)
  );
}
