export { scanOrders, toScanOrder, type ScanOrderEntry, type ScanOrderLike } from './entries.js';
export type { Cell, CellLike, Grid, GridLike } from './grid.js';
export { Region } from './region.js';
export { registerScanOrders } from './register.js';
export { ScanOrder, type ScanOrderOptions } from './scan-order.js';
