import type { ByteCodec, Codec } from './codec.js';
import { corrupt, unsupported } from './errors.js';
import type { Layout } from './layout.js';
import { undoPredictor } from './predictor.js';
import { PREDICTOR, TAG } from './tags.js';

const BT_601 = [0.299, 0.587, 0.114];
const FULL_RANGE = [0, 255, 128, 255, 128, 255];

/** Decodes YCbCr chunks to RGB. They hold blocks of luma samples, each followed by its one Cb and one Cr. */
export function withYCbCr(codec: ByteCodec, predictor: number, layout: Layout): Codec {
  const { directory, chunkWidth } = layout;
  if (layout.bits !== 8 || layout.samples !== 3 || layout.planes !== 1) {
    throw unsupported('YCbCr colour other than three interleaved 8-bit samples');
  }
  const [across, down] = directory.numbers(TAG.chromaSubsampling, 2) ?? [2, 2];
  if (![across, down].every((step) => step === 1 || step === 2 || step === 4)) {
    throw corrupt(`The TIFF's chroma subsampling is ${across} × ${down}`);
  }
  const blockSize = across * down + 2;
  if (predictor !== PREDICTOR.none && (predictor !== PREDICTOR.horizontal || blockSize > 3)) {
    throw unsupported('a predictor on subsampled YCbCr colour');
  }
  const [red, green, blue] = directory.numbers(TAG.lumaCoefficients, 3) ?? BT_601;
  const range = directory.numbers(TAG.referenceBlackWhite, 6) ?? FULL_RANGE;
  const gains = [255, 127, 127].map((span, i) => span / (range[2 * i + 1] - range[2 * i]));
  if (![...gains, red, blue, 1 / green].every(Number.isFinite))
    throw corrupt("The TIFF's YCbCr coefficients are damaged");
  const stride = Math.ceil(chunkWidth / across) * blockSize;
  const sizeOf = (rows: number): number => Math.ceil(rows / down) * stride;

  return {
    fewestBytes: (rows) => sizeOf(rows) / codec.ratio,
    decode(input, output, rows) {
      const blocks = new Uint8Array(sizeOf(rows));
      codec.decode(
        input,
        blocks,
        sizeOf(layout.tiled ? layout.chunkHeight : Math.min(layout.chunkHeight, layout.height)),
      );
      if (predictor !== PREDICTOR.none) undoPredictor(blocks, predictor, { rowBytes: stride, samples: 3, bits: 8 });
      const rgb = new Uint8ClampedArray(output.buffer, output.byteOffset, output.length);
      for (let y = 0, to = 0; y < rows; y++) {
        for (let x = 0; x < chunkWidth; x++) {
          const block = Math.floor(y / down) * stride + Math.floor(x / across) * blockSize;
          const luma = (blocks[block + (y % down) * across + (x % across)] - range[0]) * gains[0];
          const b = luma + (blocks[block + blockSize - 2] - range[2]) * gains[1] * (2 - 2 * blue);
          const r = luma + (blocks[block + blockSize - 1] - range[4]) * gains[2] * (2 - 2 * red);
          rgb[to++] = r;
          rgb[to++] = (luma - blue * b - red * r) / green;
          rgb[to++] = b;
        }
      }
    },
  };
}
