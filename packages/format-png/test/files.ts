import { crc32, deflateSync } from 'node:zlib';
import { pngPlugin } from '@grafport/format-png';
import { read, write } from '@grafport/formats';
import { createRegistry } from '@grafport/registry';
import { seededRandom } from '@grafport/testing';

const registry = createRegistry(pngPlugin);
export const fromPng = (bytes, limits?) => read(bytes, { registry, limits });
export const toPng = (image) => write(image, 'png', { registry });

export function noise(length: number, seed = 1): Uint8Array {
  const random = seededRandom(seed);
  return Uint8Array.from({ length }, () => random() * 256);
}

export const uint32 = (value: number) => [value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255];

export function chunk(type: string, data: ArrayLike<number> = []): Buffer {
  const body = Buffer.concat([Buffer.from(type), Uint8Array.from(data)]);
  return Buffer.concat([Buffer.from(uint32(data.length)), body, Buffer.from(uint32(crc32(body)))]);
}

export const header = (width, height, depth = 8, colorType = 0, interlace = 0) =>
  chunk('IHDR', [...uint32(width), ...uint32(height), depth, colorType, 0, 0, interlace]);

export const pixels = (filtered: ArrayLike<number>) => chunk('IDAT', deflateSync(Uint8Array.from(filtered)));

export const fileOf = (...chunks: Buffer[]) =>
  Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks, chunk('IEND')]);
