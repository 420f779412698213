import type { Work } from '@grafport/core';
import { Point, Rect, type Transform } from '@grafport/geometry-2d';
import { Color } from '@grafport/imaging';
import { Loop } from '@grafport/curves';
import { shapeExtent } from '../../hit/bounds-port.js';
import { Extent, type Sides } from '../../hit/extent.js';
import type { Drawing } from '../../model/drawing.js';
import { fillRuleOf, isEmptyGeometry, type Geometry } from '../../model/geometry.js';
import { Group } from '../../model/group.js';
import { curvesOf } from '../../model/placed-curves.js';
import type { Style } from '../../model/port.js';
import { drawInTurns } from '../../model/tree/draw-in-turns.js';
import { walkGraphics } from '../../model/tree/walk.js';
import { reachOf } from '../select/reach.js';
import type { Paper } from './paper-size.js';

/** In millimetres. */
const FLATNESS = 0.1;

/** One sheet's part of a drawing. Rows count from the top of the paper. */
export interface Tile {
  readonly column: number;
  readonly row: number;
  /** In the drawing's coordinates. */
  readonly window: Rect;
  /** Only the one tile of a drawing that shows nothing is blank. */
  readonly isBlank: boolean;
}

/** Overlapping windows that cover some content, each the size of the paper within its margin. */
export class TileGrid {
  readonly columns: number;
  readonly rows: number;
  readonly #size: Point;
  readonly #pitch: Point;
  readonly #start: Point;

  constructor(
    private readonly content: Rect,
    readonly paper: Paper,
    margin: number,
    overlap: number,
  ) {
    this.#size = new Point(paper.width - 2 * margin, paper.height - 2 * margin);
    this.#pitch = this.#size.subtract([overlap, overlap]);
    const count = (length: number, pitch: number) => Math.max(1, Math.ceil((length - overlap) / pitch - 1e-9));
    this.columns = count(content.width, this.#pitch.x);
    this.rows = count(content.height, this.#pitch.y);
    const covered = new Point(this.columns * this.#pitch.x + overlap, this.rows * this.#pitch.y + overlap);
    this.#start = content.center.subtract(covered.divide(2));
  }

  get count(): number {
    return this.columns * this.rows;
  }

  /** The tiles on which something shows, in reading order. */
  *tilesOf(drawing: Drawing): Work<Tile[]> {
    const used = new Set<number>();
    yield* drawInTurns(drawing, {
      drawShape: (geometry, style, transform) => this.#mark(geometry, style, transform, used),
    });
    for (const [graphic, { outer }] of walkGraphics(drawing, { skip: (group) => !group.isFiltered })) {
      if (!(graphic instanceof Group && graphic.filter && outer)) continue;
      // A filter also draws where there is no shape.
      const reach = reachOf(graphic, outer, 'with pen');
      if (!reach.isEmpty()) for (const cell of this.#cellsOf(reach)) used.add(cell);
    }
    const tiles = Array.from(used.size > 0 ? used : [0], (cell) => {
      const [column, line] = [cell % this.columns, Math.floor(cell / this.columns)];
      const row = drawing.yAxis === 'up' ? this.rows - 1 - line : line;
      return { column, row, window: this.#windowOf(cell), isBlank: used.size === 0 };
    });
    return tiles.sort((a, b) => a.row - b.row || a.column - b.column);
  }

  #mark(geometry: Geometry, { pen, fill }: Style, transform: Transform, used: Set<number>): void {
    const paints = fill && !(fill instanceof Color && (fill.a === 0 || fill.equals(Color.WHITE)));
    if ((!pen && !paints) || isEmptyGeometry(geometry)) return;
    const extent = shapeExtent(geometry, pen, transform);
    const open = this.#cellsOf(extent).filter((cell) => !used.has(cell));
    if (open.length === 0) return;
    const bare = shapeExtent(geometry, null, transform);
    const reach = Math.max(bare.left - extent.left, bare.top - extent.top) + FLATNESS;
    const area = new Loop(curvesOf(geometry), fillRuleOf(geometry)).transformBy(transform);
    for (const run of area.curves.flatMap((curve) => curve.flatten(FLATNESS))) {
      const points = run.points();
      for (const [at, to] of points.entries()) {
        const from = points.at(at > 0 || paints ? at - 1 : 0) as Point;
        const box = new Extent().add(Rect.fromCorners(from, to).orderPoints(), reach);
        for (const cell of this.#cellsOf(box)) {
          if (!used.has(cell) && straddles(this.#shownOf(cell).inset(-reach), from, to)) used.add(cell);
        }
      }
    }
    for (const cell of paints ? open : [])
      if (!used.has(cell) && area.contains(this.#shownOf(cell).center)) used.add(cell);
  }

  /** The cells whose windows a box touches, as far as it lies in the content. */
  #cellsOf(sides: Sides): number[] {
    const box = new Extent().add(sides).limitTo(this.content.inset(-FLATNESS));
    if (box.isEmpty) return [];
    const range = (low: number, high: number, axis: 'x' | 'y', count: number) => [
      Math.max(Math.ceil((low - this.#start[axis] - this.#size[axis]) / this.#pitch[axis]), 0),
      Math.min(Math.floor((high - this.#start[axis]) / this.#pitch[axis] + 1e-3), count - 1),
    ];
    const [left, right] = range(box.left - FLATNESS, box.right, 'x', this.columns);
    const [top, bottom] = range(box.top - FLATNESS, box.bottom, 'y', this.rows);
    const cells: number[] = [];
    for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) cells.push(y * this.columns + x);
    return cells;
  }

  #windowOf(cell: number): Rect {
    const corner = this.#start.add([
      (cell % this.columns) * this.#pitch.x,
      Math.floor(cell / this.columns) * this.#pitch.y,
    ]);
    return Rect.fromCorners(corner, corner.add(this.#size));
  }

  #shownOf(cell: number): Rect {
    return new Extent().add(this.#windowOf(cell)).limitTo(this.content).toRect();
  }
}

/** Whether the line through two points meets a rect. */
function straddles({ topLeft, topRight, bottomLeft, bottomRight }: Rect, from: Point, to: Point): boolean {
  const sides = [topLeft, topRight, bottomLeft, bottomRight].map(
    ({ x, y }) => (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x),
  );
  return Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
}
