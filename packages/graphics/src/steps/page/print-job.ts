import { checkLimit, GrafportError, stageOf, unitsPerInch, type Work } from '@grafport/core';
import { assumeUnit, type StepContext } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { cutEndlessLines } from '../../drafting/endless-lines.js';
import { BoundsPort } from '../../hit/bounds-port.js';
import { Extent } from '../../hit/extent.js';
import type { Drawing } from '../../model/drawing.js';
import { drawInTurns } from '../../model/tree/draw-in-turns.js';
import { checkMeasurable } from '../../sheet/framing.js';
import { plottedPart } from '../../sheet/plotted.js';
import { scaleDrawing } from '../place/rescale.js';
import { parseScale } from '../place/scale-factor.js';
import { holds } from '../select/reach.js';
import { orientationsOf, parsePaper, type Paper } from './paper-size.js';
import { DEFAULT_LINEWEIGHT, withoutHairlines } from './print-pens.js';

/** A share of the page's long side. Less than this beyond the page is a bleed. */
const MUCH = 0.25;

/** What printing on one sheet and on many have in common. All lengths are in millimetres. */
export interface PrintJob {
  /** What is printed, in millimetres. */
  readonly drawing: Drawing;
  /** The bounds of what shows. */
  readonly content: Rect;
  /** Whether some of the drawing lies off its page, and must stay hidden. */
  readonly spills: boolean;
  /** The ways in which the paper may lie. */
  readonly papers: readonly Paper[];
  readonly margin: number;
  /** The one that the step `scale` has applied, if it has. */
  readonly scale: number | undefined;
}

export function* printJobOf(given: Drawing, context: StepContext): Work<PrintJob> {
  const { options, limits } = context;
  const paper = parsePaper(options.paper);
  const margin = options.margin as number;
  if (2 * margin >= Math.min(paper.width, paper.height)) {
    throw new GrafportError(
      'invalid-argument',
      `A margin of ${margin} mm leaves no room on paper of size ${paper.name}`,
    );
  }
  checkLimit(limits, 'maxItems', given.itemCount, 'The drawing');
  const factor = Number((25.4 / unitsPerInch(assumeUnit(given, context.warn))).toPrecision(15));
  const background = given.background ?? Color.WHITE;
  const scaling = scaleDrawing(cutEndlessLines(plottedPart(given, context)), factor, factor);
  const drawing = (yield* stageOf(scaling, 0, 0.5)).with({
    unit: 'mm',
    background,
    layouts: [],
  });

  const bounds = yield* stageOf(boundsOf(drawing), 0.5, 1);
  const { page = bounds } = drawing;
  const shown = new Extent().add(bounds).limitTo(page);
  const content = shown.isEmpty ? page : shown.toRect();
  checkMeasurable(content.width + content.height);
  if (
    Math.max(bounds.width - content.width, bounds.height - content.height) >
    MUCH * Math.max(page.width, page.height)
  ) {
    const lines = ['Much of the drawing lies off its own page, and is not printed; --region chooses what is'];
    context.note({ topic: 'page', lines });
  }
  const scale = options.scale === undefined ? undefined : parseScale(options.scale);
  return {
    drawing,
    content,
    spills: !holds(page, bounds),
    papers: orientationsOf(paper, options.orientation),
    margin,
    scale,
  };
}

/** The drawing at `factor` times its size, with pens that show on paper. */
export function* forPrint(drawing: Drawing, factor: number): Work<Drawing> {
  const scaled = yield* stageOf(scaleDrawing(drawing, factor), 0, 0.3);
  return yield* stageOf(withoutHairlines(scaled, DEFAULT_LINEWEIGHT), 0.3, 1);
}

/** Without lineweights, which do not scale with the drawing, and may reach into the margin. */
function* boundsOf(drawing: Drawing): Work<Rect> {
  const port = new BoundsPort(true);
  yield* drawInTurns(drawing, {
    drawShape: (geometry, style, transform) =>
      port.drawShape(geometry, style.pen?.scales === false ? { ...style, pen: null } : style, transform),
    beginGroup: (effects) => port.beginGroup(effects),
    endGroup: () => port.endGroup(),
  });
  return port.bounds;
}
