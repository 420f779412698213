import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Workspace } from '../src/launch/workspace.js';

function slowChecksum(bytes: Uint8Array): number {
  const padded = Buffer.concat([bytes, Buffer.alloc(8 - (bytes.length % 8))]);
  let sum = 0n;
  for (let at = padded.length - 8; at >= 0; at -= 8) {
    const product = BigInt.asUintN(64, (padded.readBigUInt64LE(at) ^ sum) * 0x9e3779b1n);
    sum = BigInt.asUintN(64, (product << 31n) | (product >> 33n));
  }
  return Number(BigInt.asIntN(32, sum ^ (sum >> 32n)));
}

test('the checksum is what its comments say, whatever was in the memory before', () => {
  const workspace = new Workspace();
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 100, size: 'max' }), (bytes) => {
      workspace.bytes.set(bytes);
      expect(workspace.checksum(bytes.length)).toBe(slowChecksum(bytes));
    }),
  );
});
