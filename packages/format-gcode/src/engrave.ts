// Engraving a grid of tones along any scan order. The order's cells are gathered into sweeps: straight runs of
// neighbours along a row or a column. The beam crosses each cell of a sweep from edge to edge, through its middle, and a
// cell that continues no sweep is crossed along its row.
import type { Work } from '@grafport/core';
import type { ScanOrder } from '@grafport/imaging';
import type { Settings } from './layer-settings.js';
import type { Picture } from './pictures.js';
import type { Program } from './program.js';

/** In mm: a shorter blank within a sweep is crossed at S0, because M5 and G0 would bring the machine to a stop. */
const SHORTEST_SKIP = 0.99;

/** A power below this is taken to be on a scale that needs decimals, such as 0 to 1. */
const LEAST_WHOLE_POWER = 255;

/** `count` cells from `x`, `y` on, each `dx`, `dy` from the last. */
interface Sweep {
  x: number;
  y: number;
  dx: number;
  dy: number;
  count: number;
}

/** Expects the beam to be off, and leaves it so. */
export function* engrave(
  program: Program,
  { tones, area }: Picture,
  order: ScanOrder,
  { feed, power = 0 }: Settings,
): Work {
  const { width, height, data } = tones;
  const [pitchX, pitchY] = [area.width / width, area.height / height];
  const steps = power < LEAST_WHOLE_POWER ? 1000 : 1;
  const powers = Array.from({ length: 256 }, (_, gray) =>
    Math.min(Math.round((steps * power * (255 - gray)) / 255) / steps, power),
  );
  let isLit = false;
  let done = 0;

  for (const { x, y, dx, dy, count } of sweepsOf(order, width, height)) {
    yield (done += count) / (width * height);
    const powerAt = (cell: number) => powers[data[(y + cell * dy) * width + x + cell * dx]];
    const edgeX = (cell: number) => area.left + (x + 0.5 + (cell - 0.5) * dx) * pitchX;
    const edgeY = (cell: number) => area.bottom - (y + 0.5 + (cell - 0.5) * dy) * pitchY;
    let burntTo = -Infinity;
    for (let from = 0, to = 1; from < count; from = to++) {
      const strength = powerAt(from);
      while (to < count && powerAt(to) === strength) to++;
      if (strength === 0) continue;
      if ((from - burntTo) * (dx ? pitchX : pitchY) >= SHORTEST_SKIP) {
        if (isLit) program.command('M5');
        program.rapidTo(edgeX(from), edgeY(from));
        // With M4, grbl dims the beam while the head speeds up and slows down, which keeps the tones even.
        program.switchOn('M4', 0);
        isLit = true;
      } else if (from > burntTo) program.burnTo(edgeX(from), edgeY(from), feed, 0);
      program.burnTo(edgeX(to), edgeY(to), feed, strength);
      burntTo = to;
    }
  }
  if (isLit) program.command('M5');
}

function* sweepsOf(order: ScanOrder, width: number, height: number): Generator<Sweep> {
  const grid = { width, height };
  let sweep: Sweep | undefined;
  for (let item = 0; item < width * height; item++) {
    const { x, y } = order.itemToCoordinate(grid, item);
    if (sweep?.count === 1 && Math.abs(x - sweep.x) + Math.abs(y - sweep.y) === 1) {
      [sweep.dx, sweep.dy] = [x - sweep.x, y - sweep.y];
    }
    if (sweep && x === sweep.x + sweep.count * sweep.dx && y === sweep.y + sweep.count * sweep.dy) sweep.count++;
    else {
      if (sweep) yield sweep;
      sweep = { x, y, dx: 1, dy: 0, count: 1 };
    }
  }
  if (sweep) yield sweep;
}
