import { GrafportError, stageOf, type Work } from '@grafport/core';
import { runInTurns, type StepContext } from '@grafport/formats';
import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { Extent } from '../../hit/extent.js';
import { HitPort } from '../../hit/hit-port.js';
import type { Drawing } from '../../model/drawing.js';
import { Bundle } from '../../model/style/bundle.js';
import { drawInTurns } from '../../model/tree/draw-in-turns.js';
import { loadFont } from '../../text/matching.js';
import { Group } from '../../model/group.js';
import { describePaper } from './paper-size.js';
import { forPrint, printJobOf, type PrintJob } from './print-job.js';
import { spellScale } from './scales.js';
import { TileGrid, type Tile } from './tile-grid.js';
import { alignmentMarks, label, TEST_SQUARE, testSquare, tileName } from './tile-marks.js';

const MOST_TILES = 1000;
/** In millimetres. A line along a window's edge is printed whole. */
const BLEED = 0.5;
/** In millimetres: few printers reach nearer to the paper's edge. */
const LEAST_BASELINE = 5;

/** A drawing with an empty root, and a layout for each sheet. They all share the drawing's own root. */
export async function tileDrawing(given: Drawing, context: StepContext): Promise<Drawing> {
  const { format, options, warn, note } = context;
  if (format && !format.hasPages && format.holds !== 'any') {
    throw new GrafportError(
      'unsupported',
      `Format ${format.id} has only one page, so it cannot hold tiles; write a PDF`,
    );
  }
  const overlap = options.overlap as number;
  const { job, drawing, grid, tiles, square } = await runInTurns(planTiles(given, overlap, context), context);
  if (tiles[0].isBlank) warn('The drawing has nothing visible, so the page is blank');
  const font = await loadFont({}, context);
  if (!font) warn('The tiles have no labels, because no plugin supplies a font');

  const { paper } = grid;
  const page = new Rect(0, 0, paper.width, paper.height);
  const window = page.inset(job.margin);
  const upright = drawing.yAxis === 'up' ? Transform.fromAffine([1, 0, 0, -1, 0, page.height]) : Transform.IDENTITY;
  const marks = alignmentMarks(window, overlap);
  const scale = spellScale(job.scale ?? 1);
  if (!square) warn(`The paper has no room for the test square of ${TEST_SQUARE} mm`);

  const layouts = tiles.map((tile, at) => {
    const name = tileName(tile.row, tile.column);
    const place = `row ${tile.row + 1} of ${grid.rows}, column ${tile.column + 1} of ${grid.columns}`;
    const baseline = new Point(page.center.x, page.height - Math.max(job.margin - 4, LEAST_BASELINE));
    const caption = label(
      `Tile ${name}  ·  ${place}  ·  page ${at + 1} of ${tiles.length}  ·  scale ${scale}`,
      baseline,
      window.width,
      font,
    );
    const extras = [marks, caption, ...(tile === square?.tile ? [testSquare(square.corner, font)] : [])];
    const shown = new Extent()
      .add(tile.window, BLEED)
      .limitTo(job.spills && drawing.page ? drawing.page : Rect.INFINITE);
    const transform = Transform.translation(window.topLeft.subtract(tile.window.topLeft));
    const part = new Group([drawing.root], { clip: shown.toRect(), transform });
    return {
      name,
      root: new Group([part, new Group(extras, { transform: upright, role: 'annotation' })]),
      page,
      unit: 'mm' as const,
    };
  });

  const empty = grid.count - tiles.length;
  const sheets = `${tiles.length} sheet${tiles.length === 1 ? '' : 's'} of ${describePaper(paper)}`;
  const lines = [
    `Tiled at ${scale} on ${sheets}, ${grid.columns} across and ${grid.rows} down${empty > 0 ? `, without ${empty} that would be empty` : ''}`,
  ];
  note({ topic: 'tile', lines, data: { pages: tiles.length, columns: grid.columns, rows: grid.rows } });
  return drawing.with({ root: new Group([]), page: undefined, layouts });
}

/** Takes the way of laying the paper that needs the fewest tiles. */
function* planTiles(given: Drawing, overlap: number, context: StepContext) {
  const job = yield* stageOf(printJobOf(given, context), 0, 0.2);
  const drawing = yield* stageOf(forPrint(job.drawing, 1), 0.2, 0.5);
  const ways: { grid: TileGrid; tiles: Tile[] }[] = [];
  for (const [at, grid] of gridsOf(job, overlap).entries()) {
    ways.push({ grid, tiles: yield* stageOf(grid.tilesOf(drawing), 0.5 + 0.15 * at, 0.65 + 0.15 * at) });
  }
  const { grid, tiles } = ways.reduce((best, other) => (other.tiles.length < best.tiles.length ? other : best));
  const page = new Rect(0, 0, grid.paper.width, grid.paper.height);
  const square = yield* stageOf(placeTestSquare(drawing, tiles, page.inset(job.margin).inset(overlap), page), 0.8, 1);
  return { job, drawing, grid, tiles, square };
}

/** A grid for each way in which the paper may lie, if it is within the limit. */
function gridsOf({ content, papers, margin }: PrintJob, overlap: number): TileGrid[] {
  const room = Math.min(papers[0].width, papers[0].height) - 2 * margin;
  if (overlap >= room) {
    throw new GrafportError(
      'invalid-argument',
      `overlap must be less than the ${room} mm within the paper’s margins, but is ${overlap}`,
    );
  }
  const grids = papers.map((paper) => new TileGrid(content, paper, margin, overlap));
  const allowed = grids.filter(({ count }) => count <= MOST_TILES);
  if (allowed.length > 0) return allowed;
  const least = Math.min(...grids.map(({ count }) => count));
  throw new GrafportError(
    'limit',
    `The drawing needs ${least.toLocaleString('en')} tiles, over the limit of 1,000; use a smaller --scale, larger --paper or a --region`,
  );
}

/** The first place that is clear of the drawing, or else the first sheet's top left. */
function* placeTestSquare(
  drawing: Drawing,
  tiles: readonly Tile[],
  room: Rect,
  page: Rect,
): Work<{ tile: Tile; corner: Point } | undefined> {
  const slack = room.size.subtract([TEST_SQUARE, TEST_SQUARE]);
  if (slack.x < 0 || slack.y < 0) return undefined;
  const shares = [0, 1, 0.5, 0.25, 0.75];
  const corners = shares.flatMap((v) => shares.map((u) => room.topLeft.add([u * slack.x, v * slack.y])));
  const places = tiles.flatMap((tile) => corners.map((corner) => ({ tile, corner })));
  const port = new HitPort(Bundle.EMPTY, undefined);
  yield* drawInTurns(drawing, port);
  for (const place of places) {
    const { x, y } = place.corner.add([TEST_SQUARE / 2, TEST_SQUARE / 2]).subtract(page.center);
    const middle = place.tile.window.center.add([x, drawing.yAxis === 'up' ? -y : y]);
    if (port.find(middle, TEST_SQUARE * Math.SQRT1_2, 1).length === 0) return place;
    yield;
  }
  return places[0];
}
