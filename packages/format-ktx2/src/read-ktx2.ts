import { checkLimit, stageOf, type Work } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { MipMap } from '@grafport/texture';
import { PRIMARIES, readDescriptor, TRANSFER, type Descriptor } from './descriptor.js';
import { levelBytes, readHeader } from './header.js';
import { readMetadata } from './metadata.js';
import { toArgb, unpremultiply } from './texels.js';
import { texelFormatOf, type TexelFormat } from './vk-formats.js';

/** The texels between two pauses. */
const BATCH = 1 << 16;

/** The file's levels as they are, or a whole chain if it asks for one to be made. */
export function* readKtx2(bytes: Uint8Array, { limits, warn }: FormatContext): Work<MipMap> {
  const header = readHeader(bytes);
  const descriptor = readDescriptor(header.descriptor);
  const format = texelFormatOf(header.vkFormat, descriptor?.model);
  checkLimit(limits, 'maxPixels', header.width * header.height, `A texture of ${header.width} × ${header.height}`);
  const stored = Array.from({ length: header.levelCount }, (_, level) => {
    const [width, height] = [header.width, header.height].map((side) => Math.max(1, side >>> level));
    return { width, height, texels: levelBytes(bytes, header, level, width * height * format.channels.length) };
  });

  const transfer = transferOf(format, descriptor, warn);
  const {
    content = transfer === 'srgb' ? 'color' : 'data',
    swizzle = format.channels === 'r' ? 'rrr1' : 'rgba',
    wrap,
    orientation = 'identity',
    dpi,
  } = readMetadata(header.keyValues, warn);
  const step = format.channels.length;
  const levels: Bitmap[] = [];
  for (const { width, height, texels } of stored) {
    const data = new Uint8Array(4 * width * height);
    for (let at = 0; at < width * height; at += BATCH) {
      const argb = data.subarray(4 * at, 4 * (at + BATCH));
      toArgb(texels.subarray(step * at, step * (at + BATCH)), format.channels, swizzle, argb);
      if (descriptor?.premultiplied) unpremultiply(argb, transfer);
      yield levels.length === 0 ? at / (2 * width * height) : undefined;
    }
    const level = new Bitmap({ width, height, format: 'argb8', data, orientation });
    if (dpi) level.setResolution([dpi[0] * (width / header.width), dpi[1] * (height / header.height)]);
    levels.push(level);
  }
  const making = header.wantsLevels
    ? MipMap.fromImageInTurns(levels[0], { wrap, content, maxSize: Math.max(header.width, header.height) })
    : MipMap.fromLevelsInTurns(levels, { wrap, content });
  return yield* stageOf(making, 0.5, 1);
}

function transferOf(
  format: TexelFormat,
  descriptor: Descriptor | undefined,
  warn: FormatContext['warn'],
): 'srgb' | 'linear' {
  if (!descriptor) warn('The data format descriptor is damaged, so the Vulkan format alone decides the colours');
  else if (descriptor.primaries > PRIMARIES.srgb)
    warn('The colour primaries are not those of sRGB, but are taken to be');
  const stated = descriptor?.transfer ?? TRANSFER.unspecified;
  if (stated > TRANSFER.srgb) warn('The transfer function is neither linear nor sRGB, and is taken to be sRGB');
  return format.srgb || stated >= TRANSFER.srgb ? 'srgb' : 'linear';
}
