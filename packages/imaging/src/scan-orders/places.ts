import { GrafportError } from '@grafport/core';
import { describe } from '@grafport/core/internal';
import { BuiltInOrder } from './built-in-order.js';
import type { Grid } from './grid.js';
import type { ScanOrder } from './scan-order.js';

/**
 * `y * width + x` for every item, for work that takes memory for each cell anyway.
 *
 * @throws `invalid-argument` if a third party's order leaves the grid or comes to a cell twice.
 */
export function listPlaces(order: ScanOrder, { width, height }: Grid): Uint32Array {
  const places = new Uint32Array(width * height);
  if (places.length === 0) return places;
  if (order instanceof BuiltInOrder) {
    order.listPlaces(width, height, places);
    return places;
  }
  const grid = Object.freeze({ width, height });
  const seen = new Uint8Array(places.length);
  for (let item = 0; item < places.length; item++) {
    const { x, y } = order.itemToCoordinate(grid, item) ?? {};
    const isInside = Number.isInteger(x) && Number.isInteger(y) && x >= 0 && y >= 0 && x < width && y < height;
    if (!isInside || seen[y * width + x]++) {
      const rule = `Scan order ${describe(order.id)} must visit each of ${width} × ${height} cells once`;
      const fault = isInside ? 'for the second time' : 'which is none of them';
      throw new GrafportError('invalid-argument', `${rule}, but item ${item} is (${x}, ${y}), ${fault}`);
    }
    places[item] = y * width + x;
  }
  return places;
}
