import { readFileSync } from 'node:fs';
import { read, write } from 'grafport';
import sharp from 'sharp';

export const bytesOf = (name) => readFileSync(new URL(`cases/${name}`, import.meta.url));
export const open = async (file) => (await read(typeof file === 'string' ? bytesOf(file) : file)).value;

/** Reads a file or a case and writes it, as the command does. */
export async function convert(file, format, options = {}) {
  const source = await read(typeof file === 'string' ? bytesOf(file) : file);
  const { bytes, warnings } = await write(source.value, format, { options });
  return { bytes, messages: [...source.warnings, ...warnings].map(({ message }) => message) };
}

/** The sRGB that sharp shows in the middle of a file. */
export async function shown(bytes): Promise<number[]> {
  const { data, info } = await sharp(bytes).toColourspace('srgb').raw().toBuffer({ resolveWithObject: true });
  const at = ((info.height >> 1) * info.width + (info.width >> 1)) * info.channels;
  return [...data.subarray(at, at + 3)];
}

/** The stored colour in the middle of an image, from 0 to `top`. */
export function middleOf(image, top = 255): number[] {
  const { r, g, b, a } = image.pixel(image.width >> 1, image.height >> 1);
  return [r, g, b, a].map((value) => Math.round(value * top));
}

export const distance = (a, b) => Math.max(...b.map((value, i) => Math.abs(a[i] - value)));
