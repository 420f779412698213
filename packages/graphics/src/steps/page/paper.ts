import { stageOf, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { Rect, Transform, type Point } from '@grafport/geometry-2d';
import type { Drawing } from '../../model/drawing.js';
import { Group } from '../../model/group.js';
import { moveDrawing } from '../place/move.js';
import { holds } from '../select/reach.js';
import { describePaper, type Paper } from './paper-size.js';
import { forPrint, printJobOf, type PrintJob } from './print-job.js';
import { spellScale, usualScale } from './scales.js';

/** A drawing that is too large by this share has only been rounded. */
const ROUNDING = 1e-9;

/** The drawing in the middle of a sheet, in millimetres: at its present size if a scale was given, and else to fit. */
export function* putOnPaper(given: Drawing, context: StepContext): Work<Drawing> {
  const job = yield* stageOf(printJobOf(given, context), 0, 0.3);
  const { content, margin, scale } = job;
  const { page = content } = job.drawing;
  const framed = scale === undefined ? page : content;
  const roomOn = ({ width, height }: Paper) =>
    Math.min((width - 2 * margin) / framed.width, (height - 2 * margin) / framed.height);
  const paper = job.papers.reduce((best, other) => (roomOn(other) > roomOn(best) ? other : best));
  const room = roomOn(paper);

  const factor = scale === undefined && room < Infinity ? room : 1;
  if (scale === undefined) {
    const data = { scale: factor, width: paper.width, height: paper.height };
    context.note({ topic: 'paper', lines: [`Scaled to ${spellScale(factor)} to fit ${describePaper(paper)}`], data });
  } else if (room < 1 - ROUNDING) {
    const size = [content.width, content.height].map((side) => Number(side.toFixed(1))).join(' × ');
    context.warn(
      `At ${spellScale(scale)} the drawing is ${size} mm, and does not fit ${describePaper(paper)} within a margin of ` +
        `${margin} mm; the largest usual scale that fits is ${spellScale(usualScale(scale * room, scale))}, or add --tile`,
    );
  }

  const sheet = new Rect(0, 0, paper.width, paper.height);
  const middle = middleOf(job, sheet).multiply(factor);
  const printed = yield* stageOf(forPrint(job.drawing, factor), 0.3, 1);
  const root = job.spills ? new Group([printed.root], { clip: printed.page }) : printed.root;
  return moveDrawing(printed.with({ root }), Transform.translation(sheet.center.subtract(middle))).with({
    page: sheet,
  });
}

/** That of the drawing's own page, unless that would push what is on it into the margin. */
function middleOf({ drawing: { page }, content, margin, scale }: PrintJob, sheet: Rect): Point {
  const keepsPage = page && (scale === undefined || holds(sheet.inset(margin).withCenter(page.center), content));
  return keepsPage ? page.center : content.center;
}
