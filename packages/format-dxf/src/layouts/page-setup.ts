import { Rect } from '@grafport/geometry-2d';
import type { RecordCursor } from '../tags/record-cursor.js';

const [PLOTS_WINDOW, PLOTS_LAYOUT] = [4, 5];
const USES_STANDARD_SCALE = 0x10;
const SCALED_TO_FIT = 0;
/** As a share of the paper: limits that differ by less are the paper's, rounded. */
const ROUNDING = 0.005;

/** How a LAYOUT object wants its sheet printed. Lengths are in `unit`, as the paper lies. */
export interface PageSetup {
  readonly name: string;
  /** Its place among the tabs. */
  readonly order: number;
  /** The handle of its BLOCK_RECORD. */
  readonly block: string;
  readonly unit: 'mm' | 'in';
  /** Undefined if it names no paper. */
  readonly paper: Rect | undefined;
  /** The part of the paper that the printer reaches. */
  readonly printable: Rect;
  /** Lengths on paper for each of the sheet's units; undefined if it is scaled to fit. */
  readonly scale: number | undefined;
  /** What is printed, in the sheet's units: a window, all that the sheet holds, or else what lies on the paper. */
  readonly area: Rect | 'content' | undefined;
}

/** The object's two parts use the same group codes, so each value is taken from its own part. */
export function readPageSetup(record: RecordCursor): PageSetup {
  const last = (code: number) => {
    let index = record.size - 1;
    while (index >= 0 && record.codeAt(index) !== code) index--;
    return index < 0 ? '' : record.nameAt(index);
  };
  const unit = record.integer(72, 1) === 0 ? 'in' : 'mm';
  const [left, bottom, right, top, ...rest] = [40, 41, 42, 43, 44, 45, 46, 47].map((code) =>
    Number((record.setting(code, 0) / (unit === 'in' ? 25.4 : 1)).toPrecision(7)),
  );
  const turns = record.integer(73) & 3;
  const [width, height, shiftX, shiftY] = turns % 2 === 0 ? rest : [rest[1], rest[0], rest[3], rest[2]];
  const margins = [0, 1, 2, 3].map((side) => [left, bottom, right, top][(side + 4 - turns) % 4]);
  const stated = record.setting(142, 1) / record.setting(143, 1);
  const plots = record.integer(74, PLOTS_LAYOUT);
  const fits =
    plots !== PLOTS_LAYOUT && (record.integer(70) & USES_STANDARD_SCALE) !== 0 && record.integer(75) === SCALED_TO_FIT;
  const scale = stated > 1e-9 && stated < 1e9 ? stated : 1;

  // The sheet's origin is the corner of the printable part, moved by the offset. Limits of the paper's size say so outright.
  const corner = (x: number, y: number) => [record.setting(x, 0), record.setting(y, 0)] as const;
  const limits = Rect.fromCorners(corner(10, 20), corner(11, 21));
  const areLimitsPaper =
    Math.abs(scale * limits.width - width) + Math.abs(scale * limits.height - height) < ROUNDING * (width + height);
  const [x, y] = areLimitsPaper
    ? [scale * limits.left, scale * limits.top]
    : [-margins[0] - shiftX, -margins[1] - shiftY];
  const paper = new Rect(x, y, x + width, y + height);
  const printable = new Rect(x + margins[0], y + margins[1], paper.right - margins[2], paper.bottom - margins[3]);
  const window = Rect.fromCorners(corner(48, 49), corner(140, 141));
  return {
    name: last(1),
    order: record.integer(71),
    block: last(330),
    unit,
    paper: paper.isEmpty() ? undefined : paper,
    printable: printable.isEmpty() ? paper : printable,
    scale: fits ? undefined : scale,
    area: plots === PLOTS_LAYOUT ? undefined : plots === PLOTS_WINDOW && !window.isEmpty() ? window : 'content',
  };
}

/** The scale at which a sheet with these bounds is printed, and where the paper then lies. */
export function placeOnPaper(
  { paper, printable, scale, area }: PageSetup,
  content: Rect,
): { scale: number; page: Rect | undefined } {
  if (!paper) return { scale: 1, page: undefined };
  const wanted = area instanceof Rect ? area : content;
  const scaled = (factor: number) =>
    new Rect(factor * wanted.left, factor * wanted.top, factor * wanted.right, factor * wanted.bottom);
  const roomy = paper.inset(-ROUNDING * (paper.width + paper.height));
  if (scale !== undefined) {
    const printed = scaled(scale);
    // A setup that would print a blank sheet is one that nobody has looked at.
    const touches =
      printed.left <= paper.right &&
      printed.right >= paper.left &&
      printed.top <= paper.bottom &&
      printed.bottom >= paper.top;
    if (area === undefined ? touches : roomy.contains(printed)) return { scale, page: paper };
    if (printed.width <= roomy.width && printed.height <= roomy.height)
      return { scale, page: paper.withCenter(printed.center) };
  }
  const fitted = Math.min(printable.width / wanted.width, printable.height / wanted.height);
  const factor = Number.isFinite(fitted) ? fitted : 1;
  return { scale: factor, page: paper.withCenter(scaled(factor).center) };
}
