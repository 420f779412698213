import { checkArray, checkObject, invalidArgument } from '@grafport/core/internal';
import { geometry2dPlugin } from '@grafport/geometry-2d';
import { collectibleTypes, type Plugin } from '@grafport/registry';
import { Bitmap, type BitmapInit } from './bitmap.js';
import { Color } from './color.js';

function colorFromState(state: unknown): Color {
  if (checkArray('A colour’s state', state).length !== 4) throw invalidArgument('A colour’s state', '4 numbers', state);
  return new Color(...(state as [number, number, number, number]));
}

function bitmapFromState(state: unknown): Bitmap {
  const { data } = checkObject('A bitmap’s state', state);
  if (data === undefined) throw invalidArgument('A bitmap’s data', 'bytes', data);
  return new Bitmap(state as BitmapInit);
}

/** Registers colours and images. */
export const imagingPlugin: Plugin = {
  name: '@grafport/imaging',
  apiVersion: 1,
  requires: [geometry2dPlugin],
  setup(host) {
    host.add(collectibleTypes, { id: 'grafport.Color', version: 1, fromState: colorFromState });
    host.add(collectibleTypes, { id: 'grafport.Bitmap', version: 1, fromState: bitmapFromState });
  },
};
