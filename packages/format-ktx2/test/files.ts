import { ktx2Plugin } from '@grafport/format-ktx2';
import { read, write, type Options, type Value } from '@grafport/formats';
import { Bitmap } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import type { MipMap } from '@grafport/texture';
import * as ktx from 'ktx-parse';

export const registry = createRegistry(ktx2Plugin);

export const save = async (value: Value, options: Options = {}) =>
  (await write(value, 'ktx2', { registry, options })).bytes;

export async function open(bytes: Uint8Array) {
  const { value, warnings } = await read(bytes, { registry });
  return { texture: value as MipMap, warnings: warnings.map(({ message }) => message) };
}

export const texelsOf = (texture: MipMap) => texture.levels.map((level) => [...level.toRgba8()]);

export function checkerboard(width: number, height: number): Bitmap {
  const data = Uint8Array.from({ length: width * height }, (_, i) => 255 * (((i % width) + Math.floor(i / width)) % 2));
  return new Bitmap({ width, height, format: 'gray8', data });
}

/** A file as ktx-parse writes it: one sRGB texel, unless told otherwise. */
export function foreignFile(
  fields: Partial<ktx.KTX2Container> = {},
  levels: number[][] = [[1, 2, 3, 4]],
  descriptor: Partial<ktx.KTX2DataFormatDescriptorBasicFormat> = {},
): Uint8Array {
  const container = ktx.createDefaultContainer();
  Object.assign(container.dataFormatDescriptor[0], { bytesPlane: [4, 0, 0, 0, 0, 0, 0, 0] }, descriptor);
  return ktx.write({
    ...container,
    vkFormat: ktx.VK_FORMAT_R8G8B8A8_SRGB,
    pixelWidth: 1,
    pixelHeight: 1,
    levelCount: levels.length,
    levels: levels.map((level) => ({ levelData: Uint8Array.from(level), uncompressedByteLength: level.length })),
    ...fields,
  });
}
