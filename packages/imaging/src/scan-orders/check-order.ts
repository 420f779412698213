import { invalidArgument } from '@grafport/core/internal';
import type { ScanOrder } from './scan-order.js';

/** Goes by its methods, since an order may extend the class of another copy of this package. */
export function checkScanOrder(order: unknown): ScanOrder {
  const { itemToCoordinate, coordinateToItem } = (order ?? {}) as Partial<ScanOrder>;
  if (typeof itemToCoordinate !== 'function' || typeof coordinateToItem !== 'function') {
    throw invalidArgument('The scan order', 'a ScanOrder, with itemToCoordinate and coordinateToItem', order);
  }
  return order as ScanOrder;
}
