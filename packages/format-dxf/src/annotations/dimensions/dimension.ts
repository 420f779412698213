import { Point } from '@grafport/geometry-2d';
import { readObjectAxes } from '../../entities/object-axes.js';
import { readPoint } from '../../entities/points.js';
import { EntityFault } from '../../fault.js';
import type { Typesetter } from '../../lettering/typesetter.js';
import type { RecordCursor } from '../../tags/record-cursor.js';
import type { Annotation } from '../annotation.js';
import { Arrowhead } from '../arrowheads.js';
import type { Catalog } from '../catalog.js';
import type { LabelFormat } from '../label.js';
import { directionTo, inPlane, leftOf, planeThrough } from '../plane.js';
import { Sketch } from '../sketch.js';
import { arcLengthFigure, threePointFigure, twoLineFigure } from './angular.js';
import { Drafter, levelOf, type TextPlacing } from './drafter.js';
import type { Figure } from './figure.js';
import { linearFigure, ordinateFigure } from './linear.js';
import { diameterFigure, joggedFigure, radiusFigure } from './radial.js';
import type { DimensionStyle } from './style.js';
import { wordingOf } from './wording.js';

// Group 70.
const KIND = 15;
const MEASURES_X = 64;
const TEXT_WAS_MOVED = 128;

const NO_ARC_SIGN = 2;
const USUAL_LINES = 4;

/** A dimension of any kind that has no block, drawn from its points and its style. */
export const dimension: Annotation = {
  plan(record, catalog, needs) {
    const style = catalog.dimensionStyle();
    needs.text(style.textStyle, wordingOf(readUserText(record), readFigure(record, style), style));
    needs.items(USUAL_LINES);
    for (const arrow of arrowsOf(style, catalog)) arrow.plan(needs);
    for (const line of ['LTYPE', 'LTEX1', 'LTEX2'] as const) {
      needs.linetype(catalog.resolveLinetype(style.look(line).linetype));
    }
  },

  draw(record, catalog, context) {
    const style = catalog.dimensionStyle();
    const figure = readFigure(record, style);
    const sketch = new Sketch(record, context);
    const wording = wordingOf(readUserText(record), figure, style);
    const label = sketch.label(wording.trim() && `\\A1;${wording}`, labelFormatOf(style, context.typesetter));
    figure.draw(new Drafter(sketch, style, arrowsOf(style, catalog), label, readPlacing(record)));
    return sketch.finish(planeThrough(readObjectAxes(record), readPoint(record, 10)));
  },
};

/** How a dimension style sets text. A text style's own height wins, and is not scaled. */
export function labelFormatOf(style: DimensionStyle, typesetter: Typesetter): LabelFormat {
  const { height, isHeightFixed } = typesetter.style(style.textStyle);
  return { styleName: style.textStyle, height: isHeightFixed ? height : style.size('TXT'), color: style.color('CLRT') };
}

function readFigure(record: RecordCursor, style: DimensionStyle): Figure {
  const axes = readObjectAxes(record);
  // Only point 16 is in the object's own coordinates.
  const points = (code: number) =>
    code === 16 ? new Point(record.number(16), record.number(26)) : inPlane(axes, readPoint(record, code));
  const flags = record.integer(70);
  if (record.type === 'LARGE_RADIAL_DIMENSION') return joggedFigure(points);
  if (record.type === 'ARC_DIMENSION') {
    return arcLengthFigure(points, style.number('ARCSYM') === NO_ARC_SIGN ? '' : '⌒');
  }
  switch (flags & KIND) {
    case 0:
      return linearFigure(points, Point.fromPolar(record.number(50, 0)), record.number(52, 0));
    case 1:
      return linearFigure(points, directionTo(points(13), points(14)), record.number(52, 0));
    case 2:
      return twoLineFigure(points);
    case 3:
      return diameterFigure(points, record.number(40, 0));
    case 4:
      return radiusFigure(points, record.number(40, 0));
    case 5:
      return threePointFigure(points);
    case 6: {
      const level = levelOf(record.number(51, 0));
      return ordinateFigure(points, flags & MEASURES_X ? level : leftOf(level));
    }
    default:
      throw new EntityFault('its kind is unknown, and the block that holds its picture is missing');
  }
}

/** A single blank means no text, and so does a full stop. */
function readUserText(record: RecordCursor): string {
  const text = record.text(1);
  return text === '.' || (text === '' && record.isBlank(1)) ? ' ' : text;
}

/** Programs that leave the text's place to the reader write the origin. */
function readPlacing(record: RecordCursor): TextPlacing {
  const middle = new Point(record.number(11, 0), record.number(21, 0));
  const isPlaced = middle.length() > 0 || (record.has(11) && (record.integer(70) & TEXT_WAS_MOVED) !== 0);
  const [rotation, horizontal] = [record.number(53, 0), record.number(51, 0)];
  return {
    middle: isPlaced ? middle : undefined,
    direction: rotation === 0 ? undefined : levelOf(horizontal - rotation),
    level: levelOf(horizontal),
  };
}

function arrowsOf(style: DimensionStyle, catalog: Catalog): [Arrowhead, Arrowhead] {
  const arrow = (own: 'BLK1' | 'BLK2') =>
    style.size('TSZ') > 0
      ? new Arrowhead('Oblique', 2 * style.size('TSZ'), catalog)
      : new Arrowhead(style.arrow(style.isOn('SAH') ? own : 'BLK'), style.size('ASZ'), catalog);
  return [arrow('BLK1'), arrow('BLK2')];
}
