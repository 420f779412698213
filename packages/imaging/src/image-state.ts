import { GrafportError, type State } from '@grafport/core';
import { checkObject, checkString } from '@grafport/core/internal';
import { Point } from '@grafport/geometry-2d';
import type { Registry } from '@grafport/registry';
import { checkData, toAttributes, wholeOf, type ImageRecord, type RasterImageInit } from './image-record.js';
import { toMetadata } from './metadata.js';
import { builtInFormats } from './pixel-formats/built-in.js';
import { rowBytesOf } from './pixel-formats/layout.js';
import { pixelFormats } from './pixel-formats/pixel-format.js';

/** An image's state, without what has its default. Its arrays may be the record's own. */
export function stateOf(image: ImageRecord): Record<string, State> {
  const { width, height, format, resolution, orientation, profile, colorTable, rasterBounds, sourceOrigin, tileSize } =
    image;
  return {
    width,
    height,
    format: format.id,
    data: withoutPadding(image),
    ...(resolution && { resolution }),
    ...(orientation !== 'identity' && { orientation }),
    ...(profile && { colorProfile: profile.bytes }),
    ...(colorTable && { colorTable }),
    ...(!rasterBounds.equals(wholeOf(image)) && { rasterBounds }),
    ...(!sourceOrigin.equals(Point.ORIGIN) && { sourceOrigin }),
    ...(tileSize && { tileSize }),
    ...(image.addedAlpha && { addedAlpha: true }),
    ...(image.metadata && { metadata: image.metadata }),
  };
}

/** The pixels with zeros in the spare bits that end each row. They are copied only if that changes them. */
function withoutPadding({ data, format, width }: ImageRecord): Uint8Array {
  const rowBytes = rowBytesOf(format, width);
  const padding = (1 << (8 * rowBytes - width * format.layout.bitsPerPixel)) - 1;
  let clean = data;
  for (let at = rowBytes - 1; padding !== 0 && at < data.length; at += rowBytes) {
    if ((data[at] & padding) === 0) continue;
    if (clean === data) clean = data.slice();
    clean[at] &= ~padding;
  }
  return clean;
}

/** Checks a state. The record's `data` is the state's own. */
export function recordFromState(state: unknown, registry: Registry): ImageRecord {
  const fields = checkObject('An image’s state', state);
  const id = checkString('An image’s format', fields.format);
  const format = builtInFormats().get(id) ?? registry.find(pixelFormats, id);
  if (!format) {
    throw new GrafportError('unknown-plugin', `An image has the pixel format "${id}"; add the plugin that provides it`);
  }
  const attributes = toAttributes({ ...(state as RasterImageInit), format });
  return { ...attributes, metadata: toMetadata(fields.metadata), data: checkData(fields.data, attributes) };
}
