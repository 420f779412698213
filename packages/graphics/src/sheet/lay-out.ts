import { checkLimit, runAtOnce, stageOf, type Work } from '@grafport/core';
import {
  checkBoolean,
  checkChoice,
  checkNonNegative,
  checkObject,
  checkPositive,
  invalidArgument,
} from '@grafport/core/internal';
import type { FormatContext, WriteContext } from '@grafport/formats';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { Drawing } from '../model/drawing.js';
import { Group } from '../model/group.js';
import { isBook } from '../model/layout.js';
import { contrastWith } from '../model/style/paint.js';
import { BlockCensus } from '../model/tree/block-census.js';
import { EffectPlacer } from './effect-placer.js';
import { frameInTurns } from './frame.js';
import { groupNode } from './nodes.js';
import { plottedInTurns } from './plotted.js';
import { ShapePlacer } from './shape-placer.js';
import type { Sheet } from './sheet.js';
import { Walker } from './walker.js';

/** The share of preparing a sheet that goes to measuring the drawing. */
const MEASURING = 0.8;

/**
 * Checks what a writer was given, and lays it out as seen from above. The page is the drawing's own, or else one that
 * fits, as in `render`. It obeys the options `margin`, `background` and `tolerance`, which the format declares from
 * {@link DRAWING_OPTIONS}. What a vector file cannot carry is a warning.
 *
 * @param styleFor - Given the page's frame.
 */
export function layOutSheet(
  drawing: unknown,
  styleFor: (frame: Sheet.Frame) => Sheet.Style,
  context: FormatContext,
): Sheet {
  return collected(runAtOnce(layOutSheetInTurns(drawing, styleFor, context)));
}

/** {@link layOutSheet} as work that can pause, for a sheet that is written piece by piece. */
export function* layOutSheetInTurns(
  drawing: unknown,
  styleFor: (frame: Sheet.Frame) => Sheet.Style,
  context: FormatContext,
): Work<Sheet.InPieces> {
  const frame = yield* stageOf(frameInTurns(drawing, context), 0, MEASURING);
  const [sheet] = yield* sheetsFor([frame], styleFor(frame), context);
  return sheet;
}

/**
 * Lays out the pages of a format for print: the drawing, or each of its layouts if its root is empty. What they have in
 * common is one block. Layers that do not plot are left out, with a note.
 *
 * @param styleFor - Given the frames of all the pages.
 */
export function layOutPages(
  drawing: unknown,
  styleFor: (frames: readonly Sheet.Frame[]) => Sheet.Style,
  context: WriteContext,
): Sheet[] {
  return runAtOnce(layOutPagesInTurns(drawing, styleFor, context)).map(collected);
}

/** {@link layOutPages} as work that can pause, for pages that are written piece by piece, and in their order. */
export function* layOutPagesInTurns(
  drawing: unknown,
  styleFor: (frames: readonly Sheet.Frame[]) => Sheet.Style,
  context: WriteContext,
): Work<Sheet.InPieces[]> {
  if (!(drawing instanceof Drawing)) throw invalidArgument('The value to write', 'a Drawing', drawing);
  checkLimit(context.limits, 'maxItems', drawing.itemCount, 'The drawing');
  const plotted = yield* plottedInTurns(drawing, context);
  const pages = isBook(drawing) ? plotted.layouts.map((layout) => plotted.with({ ...layout, layouts: [] })) : [plotted];
  const frames: Sheet.Frame[] = [];
  for (const [at, page] of pages.entries()) {
    const [from, to] = [at, at + 1].map((count) => (MEASURING * count) / pages.length);
    frames.push(yield* stageOf(frameInTurns(page, context), from, to));
  }
  return yield* sheetsFor(frames, styleFor(frames), context);
}

function collected({ layOut, ...sheet }: Sheet.InPieces): Sheet {
  const nodes: Sheet.Node[] = [];
  runAtOnce(
    layOut(function* (piece) {
      for (const node of piece) nodes.push(node);
      yield;
    }),
  );
  return { ...sheet, nodes };
}

function* sheetsFor(
  frames: readonly Sheet.Frame[],
  wanted: Sheet.Style,
  context: FormatContext,
): Work<Sheet.InPieces[]> {
  const style = completeStyle(wanted);
  const [frame] = frames;
  const { drawing, area, background } = frame;
  const all = frames.length > 1 ? new Group(frames.map(({ drawing }) => drawing.root)) : drawing.root;
  const page = new Rect(0, 0, area.width * style.scale, area.height * style.scale);
  const effects = new EffectPlacer(style, Math.max(page.width, page.height), context);
  const placer = new ShapePlacer(style, contrastWith(background), page, effects, context);
  const shared = { frame, placer, effects, walkers: new Map(), nesting: 0 };
  const walker = new Walker(drawing.layers, yield* BlockCensus.of(all), style, shared);
  return frames.map((frame) => sheetOf(walker, frame, style, context));
}

function sheetOf(
  walker: Walker,
  frame: Sheet.Frame,
  style: Required<Sheet.Style>,
  context: FormatContext,
): Sheet.InPieces {
  const { drawing, area, background } = frame;
  const { scale } = style;
  const page = new Rect(0, 0, area.width * scale, area.height * scale);
  const [yScale, yStart] = style.yAxis === drawing.yAxis ? [scale, area.top] : [-scale, area.bottom];
  const place = Transform.fromAffine([scale, 0, 0, yScale, -area.left * scale, -yStart * yScale]);

  function* layOut(take: (nodes: readonly Sheet.Node[]) => Work): Work {
    const nodes: Sheet.Node[] = [];
    let [isFirst, isBlank] = [true, true];
    // A cutter would take a sheet of white for a shape, so it is painted only where it is asked for or makes a difference.
    const isPaper = background.equals(Color.WHITE) && context.options.background === undefined;
    const flush = (): Work => {
      isBlank &&= nodes.every((node) => node.kind === 'layer' && node.isHidden);
      const needsBackdrop = isFirst && background.a > 0 && (!isPaper || nodes.some((node) => node.blends));
      if (needsBackdrop) nodes.unshift(backdropOf(page, background));
      isFirst = false;
      return take(nodes.splice(0));
    };
    const mustSeeAll = isPaper && walker.blocks.hasTransferModes;
    yield* walker.addPage(drawing.root, place, page, { nodes, flush: mustSeeAll ? undefined : flush });
    yield* flush();
    if (walker.depth.range > frame.tolerance && context.options.view === undefined) {
      context.warn('The drawing has depth, which is lost: it is written as seen from above');
    }
    if (isBlank) context.warn('The drawing has nothing visible, so the page is blank');
  }

  const longSide = Math.max(page.width, page.height);
  const tolerance = Math.max(frame.tolerance * scale, 1e-12 * longSide);
  const decimals = Math.ceil(-Math.log10(Math.min(tolerance / 100, 1e-7 * longSide)) - 1e-9);
  // The rest of the tolerance is for rounding.
  return {
    frame,
    width: page.width,
    height: page.height,
    tolerance: 0.95 * tolerance,
    decimals: Math.min(Math.max(decimals, 0), 100),
    layOut,
  };
}

function backdropOf(page: Rect, fill: Color): Sheet.Node {
  const outline = { geometry: page, transform: Transform.IDENTITY };
  const paints = { fill, pen: undefined, opacity: 1, space: undefined };
  return groupNode([{ kind: 'path', outline, ...paints, bounds: page, blends: false }], { role: 'annotation' });
}

function completeStyle(style: Sheet.Style): Required<Sheet.Style> {
  const {
    scale = 1,
    yAxis = 'down',
    hairline = 0,
    thinnest = 0,
    keepsHiddenLayers = false,
    keepsGlyphs = false,
    keepsMasks = false,
    keepsFilters = false,
    keepsPatterns = false,
    keepsJpegs = false,
  } = checkObject('style', style);
  return {
    scale: checkPositive('scale', scale),
    yAxis: checkChoice('yAxis', yAxis, ['down', 'up']),
    hairline: checkNonNegative('hairline', hairline),
    thinnest: checkNonNegative('thinnest', thinnest),
    keepsHiddenLayers: checkBoolean('keepsHiddenLayers', keepsHiddenLayers),
    keepsGlyphs: checkBoolean('keepsGlyphs', keepsGlyphs),
    keepsMasks: checkBoolean('keepsMasks', keepsMasks),
    keepsFilters: checkBoolean('keepsFilters', keepsFilters),
    keepsPatterns: checkBoolean('keepsPatterns', keepsPatterns),
    keepsJpegs: checkBoolean('keepsJpegs', keepsJpegs),
  };
}
