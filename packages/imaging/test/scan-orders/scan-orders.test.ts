import { Rect } from '@grafport/geometry-2d';
import { imagingPlugin, Region, ScanOrder, scanOrders, toScanOrder, type Cell, type Grid } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { deserialize, serialize } from '@grafport/streaming';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listPlaces } from '../../src/scan-orders/places.js';

const registry = createRegistry(imagingPlugin);
const IDS = registry.list(scanOrders).map(({ id }) => id);
const random = (seed) => registry.get(scanOrders, 'random').create({ seed });
const placesOf = (order: ScanOrder, grid: Grid) => Array.from(order.cells(grid), ({ x, y }) => y * grid.width + x);
const stepBetween = (a: Cell, b: Cell) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
const gridsUpTo = (most: number) =>
  Array.from({ length: most ** 2 }, (_, i) => ({ width: 1 + (i % most), height: 1 + Math.floor(i / most) }));
const HUGE = [
  [1e5, 1e5],
  [99991, 100003],
  [100001, 99998],
  [1, 2 ** 50],
  [2 ** 48 + 1, 2],
  [2 ** 25, 2 ** 25],
].map(([width, height]) => ({ width, height }));

test.each(IDS)('%s takes a grid as [width, height]', (id) => {
  const order = registry.get(scanOrders, id).create({});
  const cells = [...order.cells({ width: 4, height: 3 })];
  expect([...order.cells([4, 3])]).toEqual(cells);
  expect([order.itemToCoordinate([4, 3], 7), order.coordinateToItem([4, 3], cells[7])]).toEqual([cells[7], 7]);
  expect([order.previous([4, 3], cells[7]), order.next([4, 3], cells[7])]).toEqual([cells[6], cells[8]]);
  expect(order.orderedRegion([4, 3], 2, 5).grid).toEqual({ width: 4, height: 3 });
  expect(errorOf(() => order.cells([4] as never)).message).toMatch(/height/);
});

// The cells are   0 1 2  3
//                 4 5 6  7
//                 8 9 10 11
test.each([
  ['right-down', '0 1 2 3 4 5 6 7 8 9 10 11'],
  ['right-up', '8 9 10 11 4 5 6 7 0 1 2 3'],
  ['left-down', '3 2 1 0 7 6 5 4 11 10 9 8'],
  ['left-up', '11 10 9 8 7 6 5 4 3 2 1 0'],
  ['down-right', '0 4 8 1 5 9 2 6 10 3 7 11'],
  ['down-left', '3 7 11 2 6 10 1 5 9 0 4 8'],
  ['up-right', '8 4 0 9 5 1 10 6 2 11 7 3'],
  ['up-left', '11 7 3 10 6 2 9 5 1 8 4 0'],
  ['serpentine', '0 1 2 3 7 6 5 4 8 9 10 11'],
  ['diagonal', '0 1 4 2 5 8 3 6 9 7 10 11'],
  ['spiral', '0 1 2 3 7 11 10 9 8 4 5 6'],
])('%s runs as its name says', (id, places) => {
  expect(placesOf(toScanOrder(id), { width: 4, height: 3 }).join(' ')).toBe(places);
});

test('there are thirteen orders', () => expect(IDS).toHaveLength(13));

describe.each(IDS)('%s', (id) => {
  const order = registry.get(scanOrders, id).create();

  test('is a bijection on every small grid', () => {
    for (const grid of [...gridsUpTo(13), { width: 97, height: 31 }]) {
      const cells = [...order.cells(grid)];
      expect(cells.length).toBe(grid.width * grid.height);
      expect(cells.findIndex((cell, item) => order.coordinateToItem(grid, cell) !== item)).toBe(-1);
      expect(listPlaces(order, grid).join()).toBe(placesOf(order, grid).join());
    }
  });

  test('converts both ways on huge grids', () => {
    for (const grid of HUGE) {
      const last = grid.width * grid.height - 1;
      const property = fc.property(fc.integer({ min: 0, max: last }), (item) => {
        const cell = { x: item % grid.width, y: Math.floor(item / grid.width) };
        const back = order.itemToCoordinate(grid, order.coordinateToItem(grid, cell));
        return (
          order.coordinateToItem(grid, order.itemToCoordinate(grid, item)) === item && stepBetween(back, cell) === 0
        );
      });
      fc.assert(property, { examples: [[0], [last], [Math.floor(last / 2)], [Math.floor(last / 2) + 1]] });
    }
  });

  test('steps through a rect where it lies, and stops at both ends', () => {
    const rect = new Rect(-2, 7, 3, 10);
    const cells = Array.from(order.cells({ width: 5, height: 3 }), ({ x, y }) => ({ x: x - 2, y: y + 7 }));
    expect(cells.map((cell) => order.next(rect, cell))).toEqual([...cells.slice(1), undefined]);
    expect(cells.map((cell) => order.previous(rect, cell))).toEqual([undefined, ...cells.slice(0, -1)]);
  });

  test('streams, and equals only itself', () => {
    const region = order.orderedRegion(HUGE[0], 5, 1e10);
    const back = deserialize(serialize(region, { registry }), { registry }) as Region;
    expect(back.equals(region)).toBe(true);
    expect(back.order.hash()).toBe(order.hash());
    expect(IDS.filter((other) => toScanOrder(other).equals(back.order))).toEqual([id]);
  });
});

test.each(['hilbert', 'spiral', 'serpentine'])('%s steps only across edges', (id) => {
  const order = toScanOrder(id);
  for (const grid of [...gridsUpTo(id === 'hilbert' ? 36 : 12), { width: 301, height: 4 }, { width: 6, height: 301 }]) {
    const cells = [...order.cells(grid)];
    expect(cells.findIndex((cell, i) => i > 0 && stepBetween(cell, cells[i - 1]) !== 1)).toBe(-1);
  }
  for (const grid of HUGE) {
    const cellAt = (item: number) => order.itemToCoordinate(grid, item);
    const items = fc.integer({ min: 1, max: grid.width * grid.height - 1 });
    fc.assert(fc.property(items, (item) => stepBetween(cellAt(item), cellAt(item - 1)) === 1));
  }
});

test('hilbert is the classical curve on a power of two', () => {
  const curve = (side: number): number[][] => {
    if (side === 1) return [[0, 0]];
    const half = side / 2;
    const quarter = curve(half);
    return [
      ...quarter.map(([x, y]) => [y, x]),
      ...quarter.map(([x, y]) => [x, y + half]),
      ...quarter.map(([x, y]) => [x + half, y + half]),
      ...quarter.map(([x, y]) => [side - 1 - y, half - 1 - x]),
    ];
  };
  expect([...toScanOrder('hilbert').cells({ width: 32, height: 32 })]).toEqual(curve(32).map(([x, y]) => ({ x, y })));
});

test('random scatters evenly, and its seed decides how', () => {
  const grid = { width: 64, height: 64 };
  const cells = [...random(1).cells(grid)];
  const meanStep = cells.slice(1).reduce((sum, cell, i) => sum + stepBetween(cell, cells[i]), 0) / 4095;
  // Two independent points of a square lie a third of its side apart, on each axis.
  expect(meanStep / 64).toBeCloseTo(2 / 3, 1.7);
  const seeds = [0, 1, 2, -1, 2 ** 32, 2 ** 32 + 1];
  expect(new Set(seeds.map((seed) => placesOf(random(seed), grid).join())).size).toBe(seeds.length);
  const back = deserialize(serialize(random(1), { registry }), { registry }) as ScanOrder;
  expect([...back.cells(grid)]).toEqual(cells);
  expect(back.equals(random(2))).toBe(false);
});

test('a region holds its items in order, without the last', () => {
  const region = toScanOrder('serpentine').orderedRegion({ width: 3, height: 2 }, 2, 5);
  expect(Array.from(region, ({ x, y }) => `${x},${y}`)).toEqual(['2,0', '2,1', '1,1']);
  expect([region.size, region.isEmpty(), [...region].length]).toEqual([3, false, 3]);
  expect([region.contains([2, 0]), region.contains([0, 1]), region.contains([3, 0])]).toEqual([true, false, false]);
  expect([...toScanOrder('hilbert').cells({ width: 0, height: 4 })]).toEqual([]);
});

test('a subclass streams through its entry, and is named where that is missing', () => {
  class Plain extends ScanOrder {
    readonly id = 'acme.plain';
    itemToCoordinate = ({ width }, item) => ({ x: item % width, y: Math.floor(item / width) });
    coordinateToItem = ({ width }, { x, y }) => y * width + x;
  }
  const setup = (host) => host.add(scanOrders, { id: 'acme.plain', create: () => new Plain() });
  const bytes = serialize(new Plain(), { registry });
  const extended = createRegistry(imagingPlugin, { name: 'acme', apiVersion: 1, setup });
  expect(deserialize(bytes, { registry: extended })).toBeInstanceOf(Plain);
  const error = errorOf(() => deserialize(bytes, { registry }));
  expect([error.code, error.message]).toEqual(['unknown-plugin', expect.stringContaining('acme.plain')]);
});

const spiral = toScanOrder('spiral');
const GRID = { width: 3, height: 2 };
test.each([
  ['out-of-range', () => spiral.itemToCoordinate(GRID, 6)],
  ['out-of-range', () => spiral.itemToCoordinate({ width: 0, height: 2 }, 0)],
  ['out-of-range', () => spiral.coordinateToItem(GRID, { x: 3, y: 0 })],
  ['out-of-range', () => spiral.next(new Rect(1, 1, 3, 3), { x: 0, y: 0 })],
  ['out-of-range', () => spiral.orderedRegion(GRID, 4, 3)],
  ['out-of-range', () => spiral.orderedRegion(GRID, 0, 7)],
  ['out-of-range', () => spiral.cells({ width: 2 ** 30, height: 2 ** 30 })],
  ['invalid-argument', () => spiral.itemToCoordinate(GRID, NaN)],
  ['invalid-argument', () => spiral.coordinateToItem(GRID, null)],
  ['invalid-argument', () => spiral.next(new Rect(0.5, 0, 2.5, 2), { x: 1, y: 1 })],
  ['invalid-argument', () => spiral.cells(undefined)],
  ['invalid-argument', () => new Region(null, GRID, 0, 1)],
  ['invalid-argument', () => toScanOrder('zigzag')],
  ['invalid-argument', () => random(0.5)],
])('bad input %# is %s', (code, call) => expect(errorOf(call).code).toBe(code));
