// The basic block of a Khronos Data Format descriptor, after the 4 bytes that give the descriptor's length.

import { dataViewOf } from '@grafport/core';

const AT = { version: 8, blockSize: 10, model: 12, primaries: 13, transfer: 14, flags: 15, texelBytes: 20 } as const;
const SAMPLES_AT = 28;
const SAMPLE_BYTES = 16;

const MODEL_RGBA = 1;
const ALPHA_CHANNEL = 15;
const LINEAR_SAMPLE = 0x10;
const PREMULTIPLIED = 1;

export const PRIMARIES = { unspecified: 0, srgb: 1 } as const;
export const TRANSFER = { unspecified: 0, linear: 1, srgb: 2 } as const;

/** How a file's numbers stand for colours. */
export interface Descriptor {
  readonly model: number;
  readonly primaries: number;
  readonly transfer: number;
  readonly premultiplied: boolean;
}

/** Undefined if the bytes do not start with a basic block. */
export function readDescriptor(bytes: Uint8Array): Descriptor | undefined {
  if (bytes.length < SAMPLES_AT || dataViewOf(bytes).getUint32(4, true) !== 0) return undefined;
  return {
    model: bytes[AT.model],
    primaries: bytes[AT.primaries],
    transfer: bytes[AT.transfer],
    premultiplied: (bytes[AT.flags] & PREMULTIPLIED) !== 0,
  };
}

/** Describes RGBA8 with straight alpha. Linear values are no colours, so they get no primaries, as glTF asks. */
export function writeDescriptor(transfer: 'srgb' | 'linear'): Uint8Array {
  const channels = [0, 1, 2, transfer === 'srgb' ? ALPHA_CHANNEL | LINEAR_SAMPLE : ALPHA_CHANNEL];
  const bytes = new Uint8Array(SAMPLES_AT + channels.length * SAMPLE_BYTES);
  const view = dataViewOf(bytes);
  view.setUint32(0, bytes.length, true);
  view.setUint16(AT.version, 2, true);
  view.setUint16(AT.blockSize, bytes.length - 4, true);
  bytes[AT.model] = MODEL_RGBA;
  bytes[AT.primaries] = transfer === 'srgb' ? PRIMARIES.srgb : PRIMARIES.unspecified;
  bytes[AT.transfer] = TRANSFER[transfer];
  bytes[AT.texelBytes] = channels.length;
  channels.forEach((channel, i) => {
    const at = SAMPLES_AT + i * SAMPLE_BYTES;
    // The first bit (in two bytes), the count of bits less 1, and the channel; last, the value that stands for 1.
    bytes.set([8 * i, 0, 7, channel], at);
    view.setUint32(at + 12, 255, true);
  });
  return bytes;
}
