import { GrafportError, quoteValue, unitsPerInch, type Unit, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import type { Layout } from '../../model/layout.js';
import { Bundle } from '../../model/style/bundle.js';
import type { Style } from '../../model/port.js';
import { scaleDrawing, scaleLineweights } from '../place/rescale.js';
import { restyle } from '../restyle.js';

const MOST_LISTED = 20;

/** The drawing with one layout as its root, with its model alone, or as a book of all its layouts. */
export function* selectLayout(drawing: Drawing, name: string, context: StepContext): Work<Drawing> {
  const fold = (text: string) => text.trim().normalize().toLowerCase();
  const { layouts } = drawing;
  const found =
    layouts.find((layout) => layout.name === name) ?? layouts.find((layout) => fold(layout.name) === fold(name));
  if (found) return yield* sheetOf(drawing, found);
  if (fold(name) === 'all') return yield* bookOf(drawing, context);
  if (fold(name) === 'model') return drawing.with({ layouts: [] });
  const choice =
    layouts.length === 0 ? 'the drawing has none that shows anything' : `the layouts are ${listOf(layouts)}`;
  throw new GrafportError('invalid-argument', `There is no layout ${quoteValue(name)}; ${choice}`);
}

export function noteLayouts({ root, layouts: all }: Drawing, { note }: StepContext): void {
  const layouts = all.filter(({ name }) => root.source?.type !== 'layout' || root.source.name !== name);
  if (layouts.length === 0) return;
  const lines = [`Sheets that are not drawn: ${listOf(layouts)}; --layout takes one by its name, or "all"`];
  note({ topic: 'layouts', lines, data: { layouts: layouts.map(({ name }) => name) } });
}

function listOf(layouts: readonly Layout[]): string {
  const more = layouts.length > MOST_LISTED ? [`and ${layouts.length - MOST_LISTED} more`] : [];
  return [...layouts.slice(0, MOST_LISTED).map(({ name }) => quoteValue(name)), ...more].join(', ');
}

function sheetOf(drawing: Drawing, { root, page, unit }: Layout): Work<Drawing> {
  return scaleLineweights(drawing.with({ root, page, unit, layouts: [] }), factorOf(drawing.unit, unit));
}

function* bookOf(drawing: Drawing, { format, warn }: StepContext): Work<Drawing> {
  if (drawing.layouts.length === 0) {
    warn('The drawing has no layouts, so its model is written');
    return drawing;
  }
  if (format?.keepsLayouts) return drawing;
  if (drawing.layouts.length === 1) return yield* sheetOf(drawing, drawing.layouts[0]);
  if (format && !format.hasPages && format.holds !== 'any') {
    const message = `Format ${format.id} has only one page; write a PDF, or name one of the layouts ${listOf(drawing.layouts)}`;
    throw new GrafportError('unsupported', message);
  }
  const { unit } = drawing.layouts[0];
  const layouts: Layout[] = [];
  for (const layout of drawing.layouts) {
    const factor = factorOf(layout.unit, unit);
    const sheet = yield* scaleDrawing(yield* sheetOf(drawing, layout), factor, factor);
    const { root, page } = yield* withOwnLengths(sheet);
    layouts.push({ name: layout.name, root, page, unit });
  }
  return drawing.with({ root: new Group([]), page: undefined, unit, layouts });
}

/** Pages share their layers but not their scales, so none of their pens may take a length from a layer. */
function withOwnLengths(sheet: Drawing): Work<Drawing> {
  const bundles = new Map<Style, Bundle>();
  function leaf(graphic: Graphic, { style }: { style: Style }): Graphic {
    const { pen } = style;
    if (!pen || pen.scales) return graphic;
    const { width, dash } = pen;
    const bundle = bundles.get(style) ?? new Bundle({ ...graphic.bundle, pen: { ...graphic.bundle.pen, width, dash } });
    bundles.set(style, bundle);
    return graphic.withBundle(bundle);
  }
  return restyle(sheet, { inherited: (bundle) => bundle, leaf });
}

function factorOf(from: Unit | undefined, to: Unit | undefined): number {
  return Number((unitsPerInch(to ?? 'mm') / unitsPerInch(from ?? 'mm')).toPrecision(15));
}
