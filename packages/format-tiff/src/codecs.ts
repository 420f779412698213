import type { Work } from '@grafport/core';
import { inflate, inflateInPieces } from '@grafport/deflate';
import { runInTurns, type FormatContext } from '@grafport/formats';
import type { ByteCodec, Codec } from './codec.js';
import { truncated, unsupported } from './errors.js';
import { faxCodec } from './fax/decode.js';
import { jpegCodec } from './jpeg.js';
import { rowBytes, type Layout } from './layout.js';
import { decodeLzw } from './lzw.js';
import { createLzwDecoder, kernelUndoes } from './lzw-kernel.js';
import { decodePackBits } from './pack-bits.js';
import { COMPRESSION, PHOTOMETRIC, PREDICTOR, TAG } from './tags.js';
import { withYCbCr } from './ycbcr.js';

const DEFLATE: ByteCodec = {
  ratio: 1032,
  takesPredictor: true,
  decode: (input, output, most) => copyWhole(inflate(input, most), output),
};

const BYTE_CODECS: Readonly<Record<number, ByteCodec>> = {
  [COMPRESSION.none]: { ratio: 1, takesPredictor: false, decode: copyWhole },
  [COMPRESSION.packBits]: { ratio: 64, takesPredictor: false, decode: decodePackBits },
  [COMPRESSION.lzw]: { ratio: 2731, takesPredictor: true, decode: decodeLzw },
  [COMPRESSION.deflate]: DEFLATE,
  [COMPRESSION.oldDeflate]: DEFLATE,
};

const UNREAD_COMPRESSIONS: Readonly<Record<number, string>> = {
  6: 'old-style JPEG',
  9: 'JBIG',
  10: 'mixed raster content',
  32766: 'NeXT',
  32771: 'word-aligned CCITT',
  32809: 'ThunderScan',
  32909: 'PixarLog',
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34661: 'JBIG',
  34676: 'SGILog',
  34677: 'SGILog',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};

/** Room for a strip that is padded to a declared height beyond the image's. */
const MOST_PADDING = 1 << 20;
/** A chunk of more bytes than this is decoded in pieces, where its compression allows. */
const LARGE_CHUNK = 1 << 22;

export function chooseCodec(layout: Layout, context: FormatContext): Codec {
  const { compression, chunkHeight, height } = layout;
  if (compression >= COMPRESSION.ccittRle && compression <= COMPRESSION.group4) return faxCodec(layout, context);
  if (compression === COMPRESSION.jpeg) return jpegCodec(layout, context);
  const codec = BYTE_CODECS[compression];
  if (!codec) {
    const name = UNREAD_COMPRESSIONS[compression];
    throw unsupported(name ? `${name} compression` : `compression ${compression}`);
  }
  const predictor = (codec.takesPredictor && layout.directory.number(TAG.predictor)) || PREDICTOR.none;
  if (layout.photometric === PHOTOMETRIC.yCbCr && layout.samples > 1) return withYCbCr(codec, predictor, layout);
  const stride = rowBytes(layout, layout.chunkWidth);
  const whole = stride * chunkHeight;
  const most = Math.min(layout.tiled ? context.limits.maxBytes : stride * height + MOST_PADDING, whole);
  const fewestBytes = (rows: number) => (rows * stride) / codec.ratio;
  if (stride * Math.min(chunkHeight, height) > LARGE_CHUNK) {
    if (codec === DEFLATE)
      return { predictor, fewestBytes, decode: (input, output) => inflateLarge(input, output, most, context) };
    if (compression === COMPRESSION.none)
      return { fewestBytes, decode: (input, output) => runInTurns(copyLarge(input, output), context) };
  }
  if (compression !== COMPRESSION.lzw) {
    return { predictor, fewestBytes, decode: (input, output) => codec.decode(input, output, most) };
  }
  const shape = { rowBytes: stride, samples: layout.samples / layout.planes, bits: layout.bits };
  return kernelUndoes(predictor, shape)
    ? { fewestBytes, decode: createLzwDecoder(shape) }
    : { predictor, fewestBytes, decode: createLzwDecoder() };
}

function copyWhole(input: Uint8Array, output: Uint8Array): void {
  if (input.length < output.length) throw truncated('pixel');
  output.set(input.subarray(0, output.length));
}

function* copyLarge(input: Uint8Array, output: Uint8Array): Work {
  for (let at = 0; at < output.length; at += LARGE_CHUNK) {
    copyWhole(input.subarray(at), output.subarray(at, at + LARGE_CHUNK));
    yield;
  }
}

async function inflateLarge(
  input: Uint8Array,
  output: Uint8Array,
  most: number,
  { signal }: FormatContext,
): Promise<void> {
  let at = 0;
  for await (const piece of inflateInPieces(input, most, { signal })) {
    if (at < output.length) output.set(piece.subarray(0, output.length - at), at);
    at += piece.length;
  }
  if (at < output.length) throw truncated('pixel');
}
