import { damagedCopies, seededRandom } from '@grafport/testing';
import { TiffDirectory } from '@grafport/image-io';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { createLzwDecoder } from '../src/lzw-kernel.js';
import { decodeLzw } from '../src/lzw.js';
import { TAG } from '../src/tags.js';

const HEIGHT = 16;

/** Pixels in which a byte differs from the last with the chance `change`, and libtiff's one strip of them. */
async function stripOf(width: number, change: number, predictor: 'none' | 'horizontal') {
  const random = seededRandom(width);
  let last = 0;
  const pixels = Uint8Array.from({ length: 3 * width * HEIGHT }, () =>
    random() < change ? (last = 256 * random()) : last,
  );
  const source = sharp(pixels, { raw: { width, height: HEIGHT, channels: 3 } });
  const file = await source.tiff({ compression: 'lzw', predictor }).toBuffer();
  const directory = TiffDirectory.read(file);
  const [start = 0, length = 0] = [TAG.stripOffsets, TAG.stripByteCounts].map((tag) => directory.number(tag));
  return { pixels, strip: file.subarray(start, start + length) };
}

function outcome(decode: typeof decodeLzw, input: Uint8Array, size: number): string {
  const output = Buffer.alloc(size);
  try {
    decode(input, output);
    return output.toString('base64');
  } catch (error) {
    return String(error);
  }
}

const widths = fc.integer({ min: 1, max: 900 });
const changes = fc.constantFrom(0, 0.002, 0.1, 1);

it('restores what libtiff compressed, with and without the predictor', async () => {
  await fc.assert(
    fc.asyncProperty(widths, changes, fc.boolean(), async (width, change, isDifferenced) => {
      const { pixels, strip } = await stripOf(width, change, isDifferenced ? 'horizontal' : 'none');
      const decode = createLzwDecoder(isDifferenced ? { rowBytes: 3 * width, samples: 3, bits: 8 } : undefined);
      expect(outcome(decode, strip, pixels.length)).toBe(Buffer.from(pixels).toString('base64'));
    }),
    { numRuns: 40 },
  );
});

it('agrees with its plain twin on damaged data, and on output that ends early', async () => {
  const decode = createLzwDecoder();
  await fc.assert(
    fc.asyncProperty(widths, changes, fc.nat(40), async (width, change, short) => {
      const { pixels, strip } = await stripOf(width, change, 'none');
      for (const input of [strip, ...damagedCopies(strip, 12, width)]) {
        expect(outcome(decode, input, pixels.length - short)).toBe(outcome(decodeLzw, input, pixels.length - short));
      }
    }),
    { numRuns: 30 },
  );
});

it('agrees with it where the table is full and is not cleared', () => {
  const random = seededRandom(2);
  let bits = '';
  for (let free = 258; free < 6000; free++) {
    const width = Math.min(Math.floor(Math.log2(free)) + 1, 12);
    const code = free > 4000 && random() < 0.3 ? Math.min(free - 1, 4095) : Math.floor(1 + 255 * random());
    bits += code.toString(2).padStart(width, '0');
  }
  const input = Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => parseInt(byte, 2));
  expect(outcome(decodeLzw, input, 6000)).toHaveLength(8000);
  expect(outcome(createLzwDecoder(), input, 6000)).toBe(outcome(decodeLzw, input, 6000));
});
