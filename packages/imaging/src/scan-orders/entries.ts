import { checkChoice, checkObject } from '@grafport/core/internal';
import { defineExtensionPoint, type ExtensionPoint } from '@grafport/registry';
import { checkScanOrder } from './check-order.js';
import { DiagonalOrder } from './diagonal.js';
import { HilbertOrder } from './hilbert.js';
import { RandomOrder } from './random.js';
import { RasterOrder, type Sweep } from './raster.js';
import type { ScanOrder, ScanOrderOptions } from './scan-order.js';
import { SpiralOrder } from './spiral.js';

/** An entry of {@link scanOrders}. */
export interface ScanOrderEntry {
  /** The `id` of the orders that it makes. */
  readonly id: string;
  /** Makes the order. Given an order's own `options`, it makes an equal one. */
  create(options?: ScanOrderOptions): ScanOrder;
}

/** A {@link ScanOrder}, an entry of {@link scanOrders}, or the id of a built-in order. */
export type ScanOrderLike = ScanOrder | ScanOrderEntry | string;

/**
 * The scan orders that can be made by id, and read back from a stream.
 *
 * ```ts
 * registry.get(scanOrders, 'random').create({ seed: 7 });
 * ```
 */
export const scanOrders: ExtensionPoint<ScanOrderEntry> = /* @__PURE__ */ defineExtensionPoint('scanOrders');

export function builtInScanOrders(): ScanOrderEntry[] {
  const raster = (id: string, sweep: Sweep) => ({ id, create: () => new RasterOrder(id, sweep) });
  return [
    raster('right-down', {}),
    raster('right-up', { upward: true }),
    raster('left-down', { leftward: true }),
    raster('left-up', { leftward: true, upward: true }),
    raster('down-right', { byColumns: true }),
    raster('down-left', { byColumns: true, leftward: true }),
    raster('up-right', { byColumns: true, upward: true }),
    raster('up-left', { byColumns: true, leftward: true, upward: true }),
    raster('serpentine', { alternates: true }),
    { id: 'diagonal', create: () => new DiagonalOrder() },
    { id: 'spiral', create: () => new SpiralOrder() },
    { id: 'hilbert', create: () => new HilbertOrder() },
    { id: 'random', create: (options = {}) => new RandomOrder(checkObject('The options', options).seed) },
  ];
}

/** The order that any scan order argument stands for. */
export function toScanOrder(order: ScanOrderLike = 'right-down'): ScanOrder {
  if (typeof order === 'string') {
    const entries = builtInScanOrders();
    const ids = entries.map(({ id }) => id);
    return entries[ids.indexOf(checkChoice('A scan order’s id', order, ids))].create();
  }
  const entry = order as Partial<ScanOrderEntry> | null;
  return checkScanOrder(typeof entry?.create === 'function' ? entry.create() : order);
}
