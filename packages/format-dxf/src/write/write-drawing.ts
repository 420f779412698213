import { checkArgument, GrafportError, stageOf, type Work } from '@grafport/core';
import type { FileCoordinates, WriteContext } from '@grafport/formats';
import { Rect, Transform } from '@grafport/geometry-2d';
import { composeTransforms, unitsPerInch, type Drawing, type Unit } from '@grafport/graphics';
import { INSERTION_UNITS } from '../tables/header.js';
import { Composer } from './compose/composer.js';
import { Inks } from './compose/inks.js';
import { coordinatesOf } from './coordinates.js';
import { scaleOf } from './compose/site.js';
import type { DxfDocument, Linetype } from './document.js';
import { Library } from './kept/library.js';
import { rounded, transformIn } from './kept/motion.js';
import { ownPartOf, sheetsOf, withSpacesSettled } from './kept/sheets.js';
import { fieldsOf, ifFit, itemsOf, numbersOf } from './kept/tags.js';
import { noteMisdrawn } from './misdrawn.js';
import { spellR12 } from './r12/file-tags.js';
import { noteLosses } from './r12/losses.js';
import { spellR2018 } from './r2018/file-tags.js';
import { toVersion } from './version.js';

const IMPERIAL = /^(?:in|ft|yd|mi|mil|uin|us-.*)$/;
/** The shares of the work that are done once the drawing is measured, and once its entities are known. */
const MEASURED = 0.1;
const COMPOSED = 0.7;

/** A drawing as a DXF file. */
export function* writeDrawing(drawing: Drawing, context: WriteContext): Work<Uint8Array> {
  const isR12 = toVersion(context.options.dxfVersion) === 'r12';
  const { maxItems } = context.limits;
  if (drawing.itemCount > maxItems) {
    const message = `The drawing has ${drawing.itemCount} items with its blocks expanded, but maxItems is ${maxItems}`;
    throw new GrafportError('limit', message);
  }
  const isForCutting = isR12 || context.options.arcs !== undefined;
  const settled = withSpacesSettled(drawing, isForCutting, (message) => context.warn(message));
  const { length } = settled.layouts;
  if (isR12 && length > 0) context.warn('Layouts are not written to R12', length);
  const document = yield* documentOf(isR12 ? settled.with({ layouts: [] }) : settled, isR12, context);
  if (isR12) noteLosses(document, context);
  else noteMisdrawn(document, context);
  return yield* stageOf(isR12 ? spellR12(document) : spellR2018(document), COMPOSED, 1);
}

function* documentOf(drawing: Drawing, isR12: boolean, context: WriteContext): Work<DxfDocument> {
  const warn = (message: string) => context.warn(message);
  const bounds = yield* stageOf(drawing.measureInTurns(false), 0, MEASURED);
  const coordinates = coordinatesOf(drawing, bounds);
  const { unit, scale } = coordinates;
  const toFile = transformToFile(coordinates);
  const place = (rect: Rect) =>
    Rect.fromCorners(toFile.transformPoint(rect.topLeft), toFile.transformPoint(rect.bottomRight)).orderPoints();
  const extents = place(bounds);
  const limits = place(drawing.page ?? bounds);
  const { arcs = isR12 ? defaultArcTolerance(extents, unit ?? 'mm') : undefined } = context.options;
  const arcTolerance = arcs === undefined ? undefined : checkArgument.positive('arcs', arcs);
  const { blocks, lostBlocks, linetypes, baked } = fieldsOf(drawing.root.source);
  const earlier = ifFit(() => transformIn(baked)) ?? Transform.IDENTITY;
  const model = composeTransforms(composeTransforms(toFile, drawing.root.transform), earlier);
  const modelScale = rounded(scaleOf(model)) || 1;
  const inks = new Inks(drawing, unit ?? 'mm', scale, warn, isR12 ? [] : linetypesOf(linetypes, modelScale));
  const library = new Library(inks, modelScale);
  const keepsText = !context.options.outlineText && !context.options.strokeFont;
  const repertoire = { arcTolerance, hasHatches: !isR12, hasLineweights: !isR12, sharesBlocks: !isR12, keepsText };
  const composer = new Composer(drawing, drawing.layouts.map(ownPartOf), inks, library, repertoire, warn);
  const entities = yield* stageOf(composer.modelSpace(toFile, scale), MEASURED, COMPOSED);
  const sheets = isR12 ? [] : yield* stageOf(sheetsOf(drawing, composer, inks, model, warn), COMPOSED, COMPOSED);
  if (!isR12 && arcTolerance === undefined) {
    for (const block of itemsOf(blocks)) library.refer(block);
    if (Number(lostBlocks) > 0) warn('Some blocks that nothing inserts were too large to keep');
  }
  return {
    unitCode: unit ? INSERTION_UNITS.indexOf(unit) + 1 : 0,
    isMetric: !IMPERIAL.test(unit ?? ''),
    extents,
    limits: [limits.topLeft, limits.bottomRight],
    layers: inks.layers,
    linetypes: inks.linetypes,
    blocks: composer.finishBlocks(),
    styles: library.styles,
    sheets,
    pointStyle: composer.keeper.pointStyle,
    framesWipeouts: composer.keeper.framesWipeouts,
    switches: switchesOf(drawing),
    entities,
  };
}

function switchesOf({ root, layouts }: Drawing): DxfDocument['switches'] {
  const { isFillOff, attributeMode } = fieldsOf(root.source);
  return [
    ...(isFillOff === true ? [['$FILLMODE', 0] as const] : []),
    ...(attributeMode === 0 || attributeMode === 2 ? [['$ATTMODE', attributeMode] as const] : []),
    ...(layouts.some((layout) => layout.root.source?.zoomsDashes === true) ? [['$PSLTSCALE', 0] as const] : []),
  ];
}

/** The linetypes that the root's source lists. Their dashes have grown with the model. */
function linetypesOf(listed: unknown, scale: number): Linetype[] {
  return itemsOf(listed).flatMap((linetype) => {
    const { name, dash } = fieldsOf(linetype);
    const lengths = ifFit(() => numbersOf(dash).map((length) => Math.abs(length) * scale)) ?? [];
    return typeof name === 'string' && lengths.length > 1 ? [{ name, dash: lengths }] : [];
  });
}

function transformToFile({ scale, flipAt }: FileCoordinates): Transform {
  if (flipAt !== undefined) return Transform.fromAffine([scale, 0, 0, -scale, 0, flipAt]);
  return scale === 1 ? Transform.IDENTITY : Transform.scaling(scale);
}

/** 0.01 mm, unless that is coarse or needlessly fine for the drawing, whose unit may be wrong or missing. */
function defaultArcTolerance({ width, height, center }: Rect, unit: Unit): number {
  const usual = (0.01 * unitsPerInch(unit)) / unitsPerInch('mm');
  const size = Math.max(width, height);
  return size > 0 ? Math.max(Math.min(usual, 1e-4 * size), 1e-7 * size, 1e-12 * center.length()) : usual;
}
