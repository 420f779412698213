import { unsupported } from './header.js';

/** The Vulkan formats that are written. */
export const RGBA8 = { linear: 37, srgb: 43 } as const;

/** An uncompressed format of one byte a channel. */
export interface TexelFormat {
  /** In their order in a texel, such as `bgra`. */
  readonly channels: string;
  readonly srgb: boolean;
}

/** By the number of their UNORM format. Vulkan numbers each one's SRGB twin 6 higher. */
const CHANNELS: Readonly<Record<number, string>> = {
  9: 'r',
  16: 'rg',
  23: 'rgb',
  30: 'bgr',
  37: 'rgba',
  44: 'bgra',
  // A8B8G8R8 packed in a little-endian word.
  51: 'rgba',
};

type Family = readonly [first: number, last: number, name: string];

const COMPRESSED: readonly Family[] = [
  [131, 134, 'BC1 (DXT1)'],
  [135, 136, 'BC2 (DXT3)'],
  [137, 138, 'BC3 (DXT5)'],
  [139, 140, 'BC4'],
  [141, 142, 'BC5'],
  [143, 144, 'BC6H'],
  [145, 146, 'BC7'],
  [147, 152, 'ETC2'],
  [153, 156, 'EAC'],
  [157, 184, 'ASTC'],
  [1_000_054_000, 1_000_054_007, 'PVRTC'],
  [1_000_066_000, 1_000_066_013, 'ASTC HDR'],
];

const UNCOMPRESSED: readonly Family[] = [
  [1, 8, 'packed'],
  [9, 57, 'signed or integer'],
  [58, 69, '10-bit'],
  [70, 97, '16-bit'],
  [98, 109, '32-bit'],
  [110, 121, '64-bit'],
  [122, 123, 'packed floating-point'],
  [124, 130, 'depth or stencil'],
];

/** Basis Universal has no Vulkan format: only the descriptor's colour model names it. */
const BASIS_MODELS: Readonly<Record<number, string>> = { 163: 'ETC1S', 166: 'UASTC', 167: 'UASTC HDR' };

/** @throws `unsupported`, with the format's name, if it cannot be read. */
export function texelFormatOf(vkFormat: number, model: number | undefined): TexelFormat {
  const channels = CHANNELS[vkFormat] ?? CHANNELS[vkFormat - 6];
  if (channels) return { channels, srgb: !(vkFormat in CHANNELS) };
  const nameIn = (families: readonly Family[]) => families.find(([a, b]) => a <= vkFormat && vkFormat <= b)?.[2];
  const basis = BASIS_MODELS[model ?? 0];
  const compression = basis ? `Basis Universal ${basis}` : nameIn(COMPRESSED);
  if (compression) throw unsupported(`a KTX2 file compressed with ${compression}`);
  throw unsupported(`a KTX2 file of ${nameIn(UNCOMPRESSED) ?? 'unknown'} texels (Vulkan format ${vkFormat})`);
}
