import { checkLimit, GrafportError, type Work } from '@grafport/core';
import { prepare, runInTurns, type FormatContext } from '@grafport/formats';
import { attachColorProfile, attachMetadata } from '@grafport/image-io';
import { Bitmap, profileColorModel } from '@grafport/imaging';
import { corrupt, isCritical, readChunks } from './chunks.js';
import { readProfile } from './color-space.js';
import { PALETTE, readHeader, type Header } from './header.js';
import { METADATA_CHUNKS, readMetadata } from './metadata.js';
import { readScanlines } from './scanlines.js';
import { toPixels } from './to-pixels.js';
import { isXmp, readXmp } from './xmp.js';

interface Contents {
  readonly header: Header;
  /** The IDAT chunks, joined. */
  readonly compressed: Uint8Array;
  /** The first of each other chunk that matters. */
  readonly chunks: ReadonlyMap<string, Uint8Array>;
}

export async function readPng(file: Uint8Array, context: FormatContext): Promise<Bitmap> {
  const { limits, warn } = context;
  const { header, compressed, chunks } = await runInTurns(readContents(file, context), context);
  const colors = { palette: chunks.get('PLTE'), transparency: chunks.get('tRNS') };
  const rows = await readScanlines(compressed, header, context);
  const pixels = await runInTurns(toPixels(rows, header, colors, warn), context);
  const { resolution, orientation } = readMetadata(chunks, warn);
  const isWidenedGray = header.samples <= 2 && pixels.format === 'rgba16';
  const isGray = header.samples <= 2 && header.colorType !== PALETTE && !isWidenedGray;
  const profile = readProfile(chunks, isGray ? 'gray' : 'rgb', limits, warn);
  const appliesProfile = profile && isWidenedGray && profileColorModel(profile) === 'gray';
  if (appliesProfile) await applyGrayProfile(pixels.data, profile, context);
  const image = new Bitmap({ width: header.width, height: header.height, ...pixels, resolution, orientation });
  if (!appliesProfile) attachColorProfile(image, profile, warn);
  const text = chunks.get('iTXt');
  attachMetadata(image, { exif: chunks.get('eXIf'), xmp: text && readXmp(text, limits, warn) });
  return image;
}

/** Grey with alpha at 16 bits is read as RGBA, which a grey profile cannot describe, so it is matched to sRGB here. */
async function applyGrayProfile(data: Uint8Array, profile: Uint8Array, context: FormatContext): Promise<void> {
  const levels = new Uint8Array(Uint16Array.from({ length: 65_536 }, (_, level) => level).buffer);
  const ramp = new Bitmap({ width: 65_536, height: 1, format: 'gray16', data: levels, colorProfile: profile });
  const { warnings } = await prepare(ramp, { registry: context.registry });
  for (const { message } of warnings) context.warn(message);
  const matched = new Uint16Array(ramp.matchColors().convert('gray16').data.slice().buffer);
  const samples = new Uint16Array(data.buffer);
  for (let i = 0; i < samples.length; i += 4) samples[i] = samples[i + 1] = samples[i + 2] = matched[samples[i]];
}

function* readContents(file: Uint8Array, { limits, warn }: FormatContext): Work<Contents> {
  let header: Header | undefined;
  let compressed: Uint8Array | undefined;
  let size = 0;
  const chunks = new Map<string, Uint8Array>();
  for (const { type, data } of readChunks(file, warn)) {
    if (!header) {
      if (type === 'CgBI') throw new GrafportError('unsupported', "Apple's CgBI variant of PNG cannot be read");
      if (type !== 'IHDR') throw corrupt(`damaged: it starts with a ${type} chunk, not IHDR`);
      header = readHeader(data);
      checkLimit(limits, 'maxPixels', header.width * header.height, `An image of ${header.width} × ${header.height}`);
    } else if (type === 'IDAT') {
      // The first chunk is used where it lies, since it is often the only one.
      if (compressed?.buffer === file.buffer) {
        const first: Uint8Array = compressed;
        (compressed = new Uint8Array(file.length)).set(first);
      }
      if (compressed) compressed.set(data, size);
      else compressed = data;
      size += data.length;
      yield;
    } else if (type === 'PLTE' || type === 'tRNS' || METADATA_CHUNKS.includes(type) || isXmp({ type, data })) {
      if (!chunks.has(type)) chunks.set(type, data);
    } else if (type === 'IHDR') {
      throw corrupt('damaged: it has a second IHDR chunk');
    } else if (isCritical(type)) {
      throw new GrafportError('unsupported', `The PNG file depends on a ${type} chunk, which is not known`);
    }
  }
  if (!header) throw corrupt('damaged: it has no IHDR chunk');
  if (!compressed) throw corrupt('damaged: it has no image data (no IDAT chunk)');
  return { header, compressed: compressed.subarray(0, size), chunks };
}
