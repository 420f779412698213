// eslint-disable-next-line grafport/package-imports
import { Buffer } from 'node:buffer';
// eslint-disable-next-line grafport/package-imports
import { gunzipSync, gzipSync, inflateSync, deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import * as portable from './index.js';
import * as native from './node.js';

const dataOf = (length: number) => Buffer.from(Uint8Array.from({ length }, (_, i) => ((i * i) >> 9) % 251));
const large = dataOf(5 * 2 ** 19 + 7);

describe.each([
  ['native', native],
  ['portable', portable],
])('%s, without blocking', (_, { deflateAsync, Deflater, inflateInPieces }) => {
  async function inflated(bytes: Uint8Array, most: number, options?: portable.StreamOptions) {
    const pieces = [];
    for await (const piece of inflateInPieces(bytes, most, options)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  it.each([0, 100, 70_000, 2 ** 20, large.length])('compresses %i bytes for zlib to expand', async (length) => {
    const data = large.subarray(0, length);
    expect(inflateSync(await deflateAsync(data, { level: 2 })).equals(data)).toBe(true);
    expect(gunzipSync(await deflateAsync(data, { gzip: true, level: 'runs' })).equals(data)).toBe(true);
  });

  it('takes pieces from one buffer, and a change of level', async () => {
    const [deflater, buffer] = [new Deflater({ level: 1 }), new Uint8Array(99_991)];
    for (let at = 0; at < large.length; at += buffer.length) {
      deflater.write(buffer.subarray(0, large.copy(buffer, 0, at)));
      if (at > 2 ** 20) deflater.level = 'runs';
      await deflater.ready();
    }
    expect(inflateSync(await deflater.finish()).equals(large)).toBe(true);
  });

  it('expands, and refuses damage and excess', async () => {
    const stream = deflateSync(large);
    expect(large.equals(await inflated(stream, large.length))).toBe(true);
    expect(large.equals(await inflated(gzipSync(large), Infinity, { gzip: true }))).toBe(true);
    await expect(inflated(stream, large.length - 1)).rejects.toThrow('inflates past');
    await expect(inflated(stream.subarray(0, -9), Infinity)).rejects.toThrow('truncated');
    stream[stream.length - 1] ^= 1;
    await expect(inflated(stream, Infinity)).rejects.toThrow('incorrect data check');
  });

  it('stops when the signal aborts', async () => {
    const stopping = () => {
      const controller = new AbortController();
      return { signal: controller.signal, progress: () => controller.abort(new Error('stopped')) };
    };
    await expect(deflateAsync(large, stopping())).rejects.toThrow('stopped');
    await expect(inflated(deflateSync(large), Infinity, stopping())).rejects.toThrow('stopped');
  });
});
