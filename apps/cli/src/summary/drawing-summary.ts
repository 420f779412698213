import { runAtOnce, stageOf, unitsPerInch, type Work } from '@grafport/core';
import { BlockIndex } from '@grafport/graphics';
import type { Drawing, Layout, Options, Rect, Unit } from 'grafport';
import { colorsIn } from './colors.js';
import { tryInTime } from './in-time.js';
import { measureAreas } from './layer-areas.js';
import { emptyTally, measureLineWork, type LineWork, type Tally } from './line-work.js';
import { shortList, type Summary } from './summary.js';
import { tableLines } from './table.js';

/** Nobody orders a part in these, so people are told millimetres. */
const SCREEN_AND_TYPE_UNITS: readonly (Unit | undefined)[] = ['px', 'pt', 'pc'];

/** Spells a drawing's lengths for people. */
interface Ruler {
  readonly unit: string;
  number(length: number): string;
  area(area: number): string;
  size(width: number, height: number): string;
}

/** The table's columns, after the layer's name. */
const COLUMNS: readonly { heading(ruler: Ruler): string; cell(tally: Tally, ruler: Ruler): string }[] = [
  { heading: ({ unit }) => `Length (${unit})`, cell: ({ length }, ruler) => ruler.number(length) },
  { heading: () => 'Closed', cell: ({ closed }) => String(closed) },
  { heading: () => 'Open', cell: ({ open }) => String(open) },
  { heading: ({ unit }) => `Area (${unit}²)`, cell: ({ area }, ruler) => (area === null ? '?' : ruler.area(area)) },
];

export function* summarizeDrawing(drawing: Drawing, options: Options, format: string): Work<Summary> {
  const { all, shown, failure } = yield* stageOf(measureWithClips(drawing), 0, 0.6);
  const lines = [
    ...(failure ? [`What the clips hide is measured too: ${failure}`] : []),
    ...(yield* measureAreas(shown)),
  ];
  yield 0.8;
  const { total, byLayer } = shown;
  const {
    bounds,
    total: { length },
  } = options.region === undefined ? all : shown;
  const layers = drawing.layers.map(({ name, visible }) => ({ name, visible, ...(byLayer.get(name) ?? emptyTally()) }));
  const listed = new Set<string | undefined>(layers.map(({ name }) => name));
  const unlisted = [...byLayer].flatMap(([name, tally]) => (listed.has(name) ? [] : { name: name ?? null, ...tally }));
  const layouts = drawing.layouts.map((layout) => measureLayout(drawing, layout));
  const colors = colorsIn(drawing);
  yield 0.9;

  const whole = drawing.geometricBounds();
  const ruler = rulerFor(drawing.unit, whole);
  const told = drawing.unit && drawing.unit !== ruler.unit ? `${drawing.unit}, told here in ${ruler.unit}` : undefined;
  const rows: Summary['rows'] = [
    ['Unit', told ?? drawing.unit ?? 'not stated'],
    ...sizeRows(whole, shown.bounds, ruler),
  ];
  if (told && (whole.width > 0 || whole.height > 0)) rows.push([`Bounds in ${drawing.unit}`, asRegion(whole)]);
  if (drawing.page) rows.push(['Page', ruler.size(drawing.page.width, drawing.page.height)]);
  for (const { name, width, height, unit } of layouts) {
    rows.push(['Layout', `${name}, ${rulerFor(unit ?? undefined, { width, height }).size(width, height)}`]);
  }
  const [spelt, speltShown] = [length, total.length].map((value) => `${ruler.number(value)} ${ruler.unit}`);
  rows.push(
    ['Length', spelt === speltShown ? spelt : `${spelt}, of which the clips show ${speltShown}`],
    ['Colours', shortList(colors)],
  );

  const row = (label: string, tally: Tally) => [label, ...COLUMNS.map((column) => column.cell(tally, ruler))];
  const body = [
    ...layers.map((layer) => row(layer.visible ? layer.name : `${layer.name} (hidden)`, layer)),
    ...unlisted.map((layer) => row(layer.name ?? '(no layer)', layer)),
  ];
  if (body.length > 1) body.push(row('Total', total));
  const headings = ['Layer', ...COLUMNS.map((column) => column.heading(ruler))];
  const inMillimetres = hasMeasuredPixels(drawing, options, format);
  const scale = inMillimetres ? unitsPerInch('mm') / unitsPerInch('px') : 1;
  const scaled = (tally: Tally) => ({
    ...tally,
    length: tally.length * scale,
    area: tally.area && tally.area * scale ** 2,
  });
  return {
    fields: {
      unit: inMillimetres ? 'mm' : (drawing.unit ?? null),
      layers: layers.map(scaled),
      ...(unlisted.length > 0 && { unlistedLayers: unlisted.map(scaled) }),
      length: length * scale,
      bounds: bounds && bounds.map((edge) => edge * scale),
      colors,
      layouts,
    },
    rows,
    table: body.length > 0 ? tableLines([headings, ...body]) : undefined,
    notes: lines.length > 0 ? [{ topic: 'measure', lines }] : [],
  };
}

/** An SVG file of known size is read in pixels only for want of a unit that fits its numbers. */
function hasMeasuredPixels({ unit, unitGuessed }: Drawing, options: Options, format: string): boolean {
  return /^svgz?$/.test(format) && unit === 'px' && !unitGuessed && !options.unit && !options.toUnit;
}

/** All the line work, and what the clips show of it. If clipping fails, they are the same. */
function* measureWithClips(drawing: Drawing): Work<{ all: LineWork; shown: LineWork; failure: string | undefined }> {
  const all = yield* measureLineWork(drawing.curves(), drawing.itemCount);
  let shown = all;
  const hasClips = new BlockIndex(drawing.root).groups.some(({ clip }) => clip);
  const failure = hasClips
    ? tryInTime(() => (shown = runAtOnce(measureLineWork(drawing.curves({ clip: true }), drawing.itemCount))))
    : undefined;
  return { all, shown, failure };
}

function measureLayout(drawing: Drawing, layout: Layout) {
  const { width, height } = layout.page ?? drawing.with(layout).geometricBounds();
  return { name: layout.name, width, height, unit: layout.unit ?? null };
}

/** The size of all that is drawn, and that of the line work where it differs. */
function sizeRows(whole: Rect, lineWork: number[] | null, ruler: Ruler): Summary['rows'] {
  if (!lineWork && !(whole.width > 0 || whole.height > 0)) return [];
  const size = ruler.size(whole.width, whole.height);
  const [from, to] = [whole.topLeft, whole.bottomRight].map(({ x, y }) => `(${ruler.number(x)}, ${ruler.number(y)})`);
  const rows: Summary['rows'] = [
    ['Size', size],
    ['Bounds', `${from} to ${to}`],
  ];
  const ofLineWork = lineWork && ruler.size(lineWork[2] - lineWork[0], lineWork[3] - lineWork[1]);
  return ofLineWork && ofLineWork !== size ? [...rows, ['Line work', ofLineWork]] : rows;
}

/** As `--region` takes it, rounded outwards so that nothing is cut off. */
function asRegion(bounds: Rect): string {
  const decimals = decimalsFor(Math.max(bounds.width, bounds.height));
  const rounded = (value: number, at: number) =>
    (at < 2 ? Math.floor : Math.ceil)(value * 10 ** decimals) / 10 ** decimals;
  return bounds.toArray().map(rounded).join();
}

/** Three, or as many as show four digits of the size. */
function decimalsFor(size: number): number {
  return Math.min(Math.max(3, 3 - Math.floor(Math.log10(size || 1))), 100);
}

function rulerFor(own: Unit | undefined, extent: { width: number; height: number }): Ruler {
  const unit = SCREEN_AND_TYPE_UNITS.includes(own) ? 'mm' : own;
  const scale = own && unit ? unitsPerInch(unit) / unitsPerInch(own) : 1;
  const decimals = decimalsFor(Math.max(extent.width, extent.height) * scale);
  const number = (length: number) => String(Number((length * scale).toFixed(decimals)));
  const area = (value: number) => String(Number((value * scale ** 2).toFixed(decimalsFor(value * scale ** 2))));
  const name = unit ?? 'units';
  return { unit: name, number, area, size: (width, height) => `${number(width)} × ${number(height)} ${name}` };
}
