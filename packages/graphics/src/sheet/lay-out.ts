import { checkLimit } from '@grafport/core';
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
import { EffectPlacer } from './effect-placer.js';
import { frameSheet } from './frame.js';
import { groupNode } from './nodes.js';
import { plottedPart } from './plotted.js';
import { ShapePlacer } from './shape-placer.js';
import type { Sheet } from './sheet.js';
import { Walker } from './walker.js';

/** Lays a drawing out on its page, as seen from above. What a vector file cannot carry is a warning. */
export function layOutSheet(frame: Sheet.Frame, wanted: Sheet.Style, context: FormatContext): Sheet {
  if (!(frame?.drawing instanceof Drawing)) throw invalidArgument('frame', 'what frameSheet returns', frame);
  const style = completeStyle(wanted);
  return layOutWith(walkerFor(frame, frame.drawing.root, style, context), frame, style, context);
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
  if (!(drawing instanceof Drawing)) throw invalidArgument('The value to write', 'a Drawing', drawing);
  checkLimit(context.limits, 'maxItems', drawing.itemCount, 'The drawing');
  const plotted = plottedPart(drawing, context);
  const pages = isBook(drawing) ? plotted.layouts.map((layout) => plotted.with({ ...layout, layouts: [] })) : [plotted];
  const frames = pages.map((page) => frameSheet(page, context));
  const style = completeStyle(styleFor(frames));
  const walker = walkerFor(
    frames[0],
    isBook(drawing) ? new Group(frames.map((frame) => frame.drawing.root)) : frames[0].drawing.root,
    style,
    context,
  );
  return frames.map((frame) => layOutWith(walker, frame, style, context));
}

function walkerFor(frame: Sheet.Frame, all: Group, style: Required<Sheet.Style>, context: FormatContext): Walker {
  const { drawing, area, background } = frame;
  const page = new Rect(0, 0, area.width * style.scale, area.height * style.scale);
  const effects = new EffectPlacer(style, Math.max(page.width, page.height), context);
  const placer = new ShapePlacer(style, contrastWith(background), page, effects, context);
  return new Walker(drawing.layers, all, style, { frame, placer, effects, walkers: new Map(), nesting: 0 });
}

function layOutWith(walker: Walker, frame: Sheet.Frame, style: Required<Sheet.Style>, context: FormatContext): Sheet {
  const { drawing, area, background } = frame;
  const { scale } = style;
  const page = new Rect(0, 0, area.width * scale, area.height * scale);
  const [yScale, yStart] = style.yAxis === drawing.yAxis ? [scale, area.top] : [-scale, area.bottom];
  const place = Transform.fromAffine([scale, 0, 0, yScale, -area.left * scale, -yStart * yScale]);

  const nodes: Sheet.Node[] = [];
  walker.add(drawing.root, walker.outermost, { place, shown: page, isHidden: false, fixedPens: { count: 0 } }, nodes);
  if (walker.depth.range > frame.tolerance && context.options.view === undefined) {
    context.warn('The drawing has depth, which is lost: it is written as seen from above');
  }
  if (nodes.every((node) => node.kind === 'layer' && node.isHidden)) {
    context.warn('The drawing has nothing visible, so the page is blank');
  }
  // A cutter would take a sheet of white for a shape, so it is painted only where it is asked for or makes a difference.
  const isPaper = background.equals(Color.WHITE) && context.options.background === undefined;
  if (background.a > 0 && (!isPaper || nodes.some((node) => node.blends))) {
    const outline = { geometry: page, transform: Transform.IDENTITY };
    const paints = { fill: background, pen: undefined, opacity: 1, space: undefined };
    nodes.unshift(
      groupNode([{ kind: 'path', outline, ...paints, bounds: page, blends: false }], { role: 'annotation' }),
    );
  }

  const longSide = Math.max(page.width, page.height);
  const tolerance = Math.max(frame.tolerance * scale, 1e-12 * longSide);
  const decimals = Math.ceil(-Math.log10(Math.min(tolerance / 100, 1e-7 * longSide)) - 1e-9);
  // The rest of the tolerance is for rounding.
  return {
    width: page.width,
    height: page.height,
    tolerance: 0.95 * tolerance,
    decimals: Math.min(Math.max(decimals, 0), 100),
    nodes,
  };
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
