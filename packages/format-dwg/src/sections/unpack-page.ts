import { damaged } from '../damage.js';

const END = 0x11;

/**
 * Unpacks a page of R2004's LZ77 until it ends or `target` is full. Runs of literal bytes alternate with copies of
 * earlier ones, and a copy's two lowest bits are the length of the next run, if that is short.
 */
export function unpackPage(source: Uint8Array, target: Uint8Array): void {
  let from = 0;
  let to = 0;
  const next = () => {
    if (from >= source.length) throw damaged('a compressed page ends too soon');
    return source[from++];
  };
  /** A length of 0 goes on in the next bytes, each zero among which adds 255. */
  const lengthIn = (opcode: number, mask: number) => {
    if (opcode & mask) return opcode & mask;
    let length = mask;
    let byte;
    while ((byte = next()) === 0) length += 255;
    return length + byte;
  };
  const copyLiterals = (count: number) => {
    for (const end = Math.min(to + count, target.length); to < end;) target[to++] = next();
  };

  while (to < target.length) {
    const opcode = next();
    if (opcode === END) return;
    if (opcode < 0x10) {
      copyLiterals(lengthIn(opcode, 0x0f) + 3);
      continue;
    }
    let length, distance;
    let low = opcode;
    if (opcode >= 0x40) {
      length = (opcode >> 4) - 1;
      distance = (((opcode >> 2) & 3) | (next() << 2)) + 1;
    } else {
      const isFar = opcode < 0x20;
      length = lengthIn(opcode, isFar ? 0x07 : 0x1f) + 2;
      low = next();
      distance = ((low >> 2) | (next() << 6)) + (isFar ? 0x4000 + ((opcode & 8) << 11) : 1);
    }
    if (distance > to) throw damaged('a compressed page cannot be unpacked');
    for (const end = Math.min(to + length, target.length); to < end; to++) target[to] = target[to - distance];
    copyLiterals(low & 3);
  }
}
