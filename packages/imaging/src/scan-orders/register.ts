import type { State } from '@grafport/core';
import { checkObject, checkString } from '@grafport/core/internal';
import { collectibleTypes, type Plugin, type StateContext } from '@grafport/registry';
import { checkScanOrder } from './check-order.js';
import { builtInScanOrders, scanOrders } from './entries.js';
import type { Grid } from './grid.js';
import { Region } from './region.js';
import type { ScanOrder, ScanOrderOptions } from './scan-order.js';

function scanOrderFromState(state: State, { registry }: StateContext): ScanOrder {
  const { id, options } = checkObject('A scan order’s state', state as unknown);
  if (options !== undefined) checkObject('A scan order’s options', options);
  const entry = registry.get(scanOrders, checkString('A scan order’s id', id));
  return checkScanOrder(entry.create(options as ScanOrderOptions | undefined));
}

function regionFromState(state: unknown): Region {
  const { order, from, to } = checkObject('A region’s state', state);
  return new Region(order as ScanOrder, state as Grid, from as number, to as number);
}

/** Adds the built-in orders, and the types that stream any order and its regions. */
export function registerScanOrders(host: Parameters<Plugin['setup']>[0]): void {
  for (const entry of builtInScanOrders()) host.add(scanOrders, entry);
  host.add(collectibleTypes, { id: 'grafport.ScanOrder', version: 1, fromState: scanOrderFromState });
  host.add(collectibleTypes, { id: 'grafport.Region', version: 1, fromState: regionFromState });
}
