// One stretch of memory that each script and its code are read into in turn, and a checksum of it. The checksum is in
// WebAssembly because `node:zlib` and `node:crypto` take longer to load than all the checking.

// It exports `m`, a memory of 8 MB, and `sum(end: i32): i32`.
// prettier-ignore
const MODULE = [
  0, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, 6, 1, 0x60, 1, 0x7f, 1, 0x7f, // The type of the function,
  3, 2, 1, 0, // the function,
  5, 4, 1, 0, 0x80, 1, // the memory,
  7, 11, 2, 1, 0x6d, 2, 0, 3, 0x73, 0x75, 0x6d, 0, 0, // their names,
  10, 47, 1, 45, 1, 1, 0x7e, // and the code:
  0x03, 0x40, // do {
  0x20, 0, 0x41, 8, 0x6b, 0x22, 0, 0x29, 3, 0, //   word = load(end -= 8)
  0x20, 1, 0x85, 0x42, 0xb1, 0xf3, 0xdd, 0xf1, 0x09, 0x7e, 0x42, 31, 0x89, 0x21, 1, //   sum = rotl((word ^ sum) * 0x9e3779b1, 31)
  0x20, 0, 0x0d, 0, 0x0b, // } while (end)
  0x20, 1, 0x20, 1, 0x42, 32, 0x88, 0x85, 0xa7, 0x0b, // return sum ^ (sum >> 32)
];

export class Workspace {
  readonly #exports = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(MODULE))).exports as {
    m: WebAssembly.Memory;
    sum(end: number): number;
  };
  readonly bytes = Buffer.from(this.#exports.m.buffer);

  /** Of the first `length` bytes. */
  checksum(length: number): number {
    const end = (length & ~7) + 8;
    this.bytes.fill(0, length, end);
    return this.#exports.sum(end);
  }
}
