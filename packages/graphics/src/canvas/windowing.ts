// A canvas keeps coordinates in single precision, so nothing far outside it may reach it.
import type { Sides } from '../hit/extent.js';
import type { Run } from '../hit/flatten-near.js';

/** A part of a run, and how far along the whole it starts. */
export interface Stretch extends Run {
  readonly start: number;
}

/** A polygon with the same inside within the window. */
export function cropPolygon(xy: readonly number[], window: Sides): readonly number[] {
  if (isWithin(xy, window)) return xy;
  const { left, top, right, bottom } = window;
  return cropSide(cropSide(cropSide(cropSide(xy, 0, left, 1), 0, right, -1), 1, top, 1), 1, bottom, -1);
}

/** The parts of a run that lie in the window. Without `keepsStart`, a closed run's last part goes on into its first. */
export function cropRun(run: Run, window: Sides, keepsStart: boolean): Stretch[] {
  const { xy, smooth } = run;
  if (isWithin(xy, window)) return [{ ...run, start: 0 }];
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  let travelled = 0;
  for (let i = 0; i + 2 < xy.length; i += 2) {
    const [x, y, dx, dy] = [xy[i], xy[i + 1], xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]];
    const across = spanBetween(x, dx, window.left, window.right);
    const down = spanBetween(y, dy, window.top, window.bottom);
    const from = Math.max(0, across[0], down[0]);
    const to = Math.min(1, across[1], down[1]);
    const length = Math.hypot(dx, dy);
    if (from < to) {
      if (!open)
        stretches.push(
          (open = {
            xy: [x + from * dx, y + from * dy],
            smooth: [false],
            closed: false,
            start: travelled + from * length,
          }),
        );
      open.xy.push(x + to * dx, y + to * dy);
      open.smooth.push(smooth[i / 2 + 1]);
    }
    if (!(from < to && to === 1)) open = undefined;
    travelled += length;
  }
  if (run.closed && !keepsStart && open && stretches.length > 1 && stretches[0].start === 0) {
    const [first] = stretches.splice(0, 1);
    for (let i = 2; i < first.xy.length; i += 2) {
      open.xy.push(first.xy[i], first.xy[i + 1]);
      open.smooth.push(first.smooth[i / 2]);
    }
  }
  return stretches;
}

/** The dashes of a stretch, each as a run. */
export function dashesOf({ xy, smooth, start }: Stretch, dash: readonly number[], offset: number): Run[] {
  const period = dash.reduce((sum, length) => sum + length);
  let index = 0;
  let left = dash[0] - ((((start + offset) % period) + period) % period);
  while (left < 0) left += dash[++index % dash.length];
  const runs: Run[] = [{ xy: [xy[0], xy[1]], smooth: [false], closed: false }];
  const startsInGap = index % 2;
  function extend(x: number, y: number, isSmooth: boolean): void {
    const run = runs[runs.length - 1];
    if (run.xy.at(-2) === x && run.xy.at(-1) === y) return;
    run.xy.push(x, y);
    run.smooth.push(isSmooth);
  }
  for (let i = 0; i + 2 < xy.length; i += 2) {
    const [dx, dy] = [xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]];
    const length = Math.hypot(dx, dy);
    for (; left < length; left += dash[++index % dash.length]) {
      const [x, y] = [xy[i] + (dx * left) / length, xy[i + 1] + (dy * left) / length];
      extend(x, y, false);
      runs.push({ xy: [x, y], smooth: [false], closed: false });
    }
    left -= length;
    extend(xy[i + 2], xy[i + 3], smooth[i / 2 + 1]);
  }
  return runs.filter((_, i) => i % 2 === startsInGap);
}

function isWithin(xy: readonly number[], { left, top, right, bottom }: Sides): boolean {
  for (let i = 0; i < xy.length; i += 2) {
    if (!(xy[i] >= left && xy[i] <= right && xy[i + 1] >= top && xy[i + 1] <= bottom)) return false;
  }
  return true;
}

/** The parameters between which `start + t × step` lies from `least` to `most`. */
function spanBetween(start: number, step: number, least: number, most: number): [from: number, to: number] {
  if (step === 0) return start >= least && start <= most ? [0, 1] : [1, 0];
  const [a, b] = [(least - start) / step, (most - start) / step];
  return a < b ? [a, b] : [b, a];
}

function cropSide(xy: readonly number[], axis: 0 | 1, limit: number, inward: number): number[] {
  const kept: number[] = [];
  for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
    const was = (xy[before + axis] - limit) * inward;
    const is = (xy[i + axis] - limit) * inward;
    if (was < 0 !== is < 0) {
      const other = xy[before + 1 - axis] + ((xy[i + 1 - axis] - xy[before + 1 - axis]) * was) / (was - is);
      kept.push(axis === 0 ? limit : other, axis === 0 ? other : limit);
    }
    if (is >= 0) kept.push(xy[i], xy[i + 1]);
  }
  return kept;
}
