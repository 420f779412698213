import sharp from 'sharp';

/** One of the profiles that come with sharp. */
export async function sharpProfile(name: 'p3' | 'cmyk'): Promise<Uint8Array> {
  const blank = sharp({ create: { width: 1, height: 1, channels: 3, background: 'white' } });
  const file = await blank
    .toColourspace(name === 'cmyk' ? 'cmyk' : 'srgb')
    .withIccProfile(name)
    .jpeg()
    .toBuffer();
  return new Uint8Array((await sharp(file).metadata()).icc ?? []);
}

/** The least gray profile that ICC.1 allows a reader to use: a header, and one curve with a whole `gamma`. */
export function grayProfile(gamma: number): Uint8Array {
  const bytes = new Uint8Array(160);
  const view = new DataView(bytes.buffer);
  const texts = { 12: 'mntrGRAYXYZ ', 36: 'acsp', 132: 'kTRC', 144: 'curv' };
  const numbers = {
    0: 160,
    8: 0x02100000,
    68: 0xf6d6,
    72: 0x10000,
    76: 0xd32d,
    128: 1,
    136: 144,
    140: 14,
    152: 1,
    156: gamma << 24,
  };
  for (const [at, text] of Object.entries(texts)) bytes.set(new TextEncoder().encode(text), Number(at));
  for (const [at, number] of Object.entries(numbers)) view.setUint32(Number(at), number);
  return bytes;
}

/** The XYZ of an RGB profile's red, green and blue. */
export function primariesOf(profile: Uint8Array): number[][] {
  const bytes = Buffer.from(profile);
  return ['rXYZ', 'gXYZ', 'bXYZ'].map((tag) => {
    const at = bytes.readUint32BE(bytes.indexOf(tag) + 4);
    return [8, 12, 16].map((offset) => bytes.readInt32BE(at + offset) / 65536);
  });
}
