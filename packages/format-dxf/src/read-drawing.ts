import { checkArgument, stageOf, type Work } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import { cutEndlessLines, cutEndlessLinesInTurns, Drawing, Group, UNITS, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { loadAnnotator } from './annotations/annotation-survey.js';
import { PatternCutter } from './hatch/pattern.js';
import { findSheets } from './layouts/find-sheets.js';
import { SheetBuilder } from './layouts/sheet-builder.js';
import { applyDrawOrders } from './on-top/draw-order.js';
import { BlockBuilder } from './structure/block-builder.js';
import { countCopies, orderBlocks } from './structure/block-order.js';
import type { Block } from './structure/block.js';
import { Survey } from './structure/survey.js';
import { EntityLooks } from './tables/entity-looks.js';
import { Styles } from './tables/styles.js';
import { openRecords } from './tags/open-records.js';
import { NameDecoder } from './text/name-decoder.js';

/** The first pass takes about this share of the time. */
const SURVEYED = 0.15;
/** Construction lines are cut last, for which the drawing is measured. */
const BUILT_BEFORE_CUTTING = 0.75;

/** Reads a file's drawing. A first pass finds whatever would refuse the file; only the second builds geometry. */
export async function readDrawing(bytes: Uint8Array, context: FormatContext): Promise<Drawing> {
  const { options, limits } = context;
  const warn = (message: string) => context.warn(message);
  const declaredUnit = options.unit === undefined ? undefined : checkArgument.choice('unit', options.unit, UNITS);

  const names = new NameDecoder(warn);
  const records = openRecords(bytes, names);
  const survey = new Survey(records, names, warn);
  await runInTurns(stageOf(survey.run(), 0, SURVEYED), context);
  await runInTurns(applyDrawOrders(records, survey), context);
  const { header, tables, blocks, modelSpace } = survey;
  const annotator = await loadAnnotator(records, survey, context);
  const ofModel = orderBlocks(modelSpace, blocks, limits);
  const sheets = findSheets(records, survey, context);
  const ordered = [...new Set([...ofModel, ...sheets.flatMap((sheet) => sheet.ordered)])];

  const unit = declaredUnit ?? header.unit;
  if (header.unit && header.unit !== unit) {
    context.note?.({ topic: 'unit', lines: [`The file’s own unit is ${header.unit}`], data: { own: header.unit } });
  }
  const looks = new EntityLooks(tables, header.linetypeScale ?? 1, warn);
  const styles = new Styles(unit ?? 'mm', looks);
  let isUndrawn = false;
  const lackedBySheets = new Set<string>();
  const warnOfFont = (message: string) =>
    void (isUndrawn ? lackedBySheets.add(`On a sheet: ${message}`) : warn(message));
  const typesetter = await survey.text.loadTypesetter(ordered, context, warnOfFont);
  const means = {
    typesetter,
    annotator,
    styles,
    looks,
    patterns: new PatternCutter(limits.maxItems),
    forDisplay: context.forDisplay === true,
    copies: countCopies(ordered, blocks),
    entityCount: ordered.reduce((sum, { entities }) => sum + entities.length, 0),
  };
  const builder = new BlockBuilder(records, survey, means, warn);
  function* define(some: readonly Block[]): Work {
    for (const block of some) if (block.kind !== 'model' && block.kind !== 'paper') yield* builder.define(block);
  }
  const onSheets: Graphic[][] = [];
  function* build(): Work<Group> {
    yield* define(ofModel);
    const graphics = yield* builder.graphicsOf(modelSpace);
    const bundle = styles.ofModelSpace();
    const root = new Group(graphics, { bundle, source: yield* builder.sources.ofModel(ordered) });
    // A font that only sheets use changes nothing in a picture of the model.
    isUndrawn = options.layout === undefined && modelSpace.entities.length > 0;
    yield* define(ordered.slice(ofModel.length));
    for (const { block } of sheets) onSheets.push(yield* builder.graphicsOf(block));
    return root;
  }
  records.expectsNumbers = true;
  const built = survey.hasEndlessLines ? BUILT_BEFORE_CUTTING : 1;
  const root = await runInTurns(stageOf(build(), SURVEYED, built), context);
  if (lackedBySheets.size > 0) context.note?.({ topic: 'font', lines: [...lackedBySheets] });

  const layers = tables.layers.values().map((layer) => ({
    name: layer.name,
    visible: layer.visible,
    frozen: layer.frozen,
    plot: layer.plot,
    bundle: styles.ofLayer(layer, tables.colorOf(layer)),
  }));
  const cut = builder.hasEndlessLines ? cutEndlessLines : (drawing: Drawing) => drawing;
  const likelyUnit = header.isImperial ? 'in' : undefined;
  let model = new Drawing({ root, unit, likelyUnit, yAxis: 'up', layers, background: Color.WHITE });
  if (builder.hasEndlessLines) model = await runInTurns(stageOf(cutEndlessLinesInTurns(model), built, 1), context);
  const sheetBuilder = new SheetBuilder(model, builder, records);

  // The current sheet stands in for an empty model, in its own coordinates.
  const standIn = survey.paperSpaces.values().find(({ entities }) => entities.length > 0);
  const at = modelSpace.entities.length === 0 ? sheets.findIndex(({ block }) => block === standIn) : -1;
  const layouts = sheets
    .map((sheet, index) => sheetBuilder.layoutOf(sheet, onSheets[index], index === at))
    .map((layout) => ({ ...layout, root: cut(model.with(layout), layout.page).root }));
  if (at < 0) return model.with({ layouts });
  if (options.layout === undefined) warn('Model space is empty, so paper space is drawn');
  const source = { ...root.source, type: 'layout', name: sheets[at].name };
  return cut(model.with({ root: new Group(onSheets[at], { bundle: root.bundle, source }), layouts }));
}
