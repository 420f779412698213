import { checkArray, invalidArgument } from '@grafport/core/internal';
import { geometry2dPlugin } from '@grafport/geometry-2d';
import { collectibleTypes, type Plugin, type StateContext } from '@grafport/registry';
import { Color } from './color.js';
import { setMetadata } from './derive.js';
import { recordFromState } from './image-state.js';
import { builtInFormats } from './pixel-formats/built-in.js';
import { pixelFormats } from './pixel-formats/pixel-format.js';
import { Bitmap, snapshotOf, type RasterImage } from './raster-image.js';
import { registerScanOrders } from './scan-orders/index.js';

function colorFromState(state: unknown): Color {
  if (checkArray('A colour’s state', state).length !== 4) throw invalidArgument('A colour’s state', '4 numbers', state);
  return new Color(...(state as [number, number, number, number]));
}

function bitmapFromState(state: unknown, { registry }: StateContext): Bitmap {
  const record = recordFromState(state, registry);
  const bitmap = new Bitmap({ ...record, colorProfile: record.profile?.bytes });
  setMetadata(bitmap, record.metadata);
  return bitmap;
}

function snapshotFromState(state: unknown, { registry }: StateContext): RasterImage {
  const record = recordFromState(state, registry);
  return snapshotOf({ ...record, data: record.data.slice() });
}

/** Registers colours and images. */
export const imagingPlugin: Plugin = {
  name: '@grafport/imaging',
  apiVersion: 1,
  requires: [geometry2dPlugin],
  setup(host) {
    host.add(collectibleTypes, { id: 'grafport.Color', version: 1, fromState: colorFromState });
    host.add(collectibleTypes, { id: 'grafport.Bitmap', version: 1, fromState: bitmapFromState });
    host.add(collectibleTypes, { id: 'grafport.RasterImage', version: 1, fromState: snapshotFromState });
    for (const format of builtInFormats().values()) host.add(pixelFormats, format);
    registerScanOrders(host);
  },
};
