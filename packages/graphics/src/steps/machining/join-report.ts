import type { Work } from '@grafport/core';
import type { FileCoordinates, Note } from '@grafport/formats';
import type { Point } from '@grafport/geometry-2d';
import type { Point3 } from '@grafport/geometry-3d';
import { endsOf } from './clusters.js';
import { nearMissesOf } from './near-misses.js';
import type { AnyCurve } from '../../model/runs.js';

/** How many open paths have their ends in the data, and in the text. */
const MOST_KEPT = 1000;
const MOST_PRINTED = 20;

/**
 * What joining gave, with the ends of the open paths in the file's coordinates.
 *
 * @param widest - For a brief text, which gives only the ends that nearly meet: how far apart these may be.
 */
export function* reportOf(
  paths: readonly { readonly curve: AnyCurve; readonly layer: string | undefined }[],
  { duplicates, sealed }: { readonly duplicates: number; readonly sealed: number },
  tolerance: number,
  { unit, scale, flipAt }: FileCoordinates,
  widest: number | undefined,
): Work<Note> {
  const open = paths.filter(({ curve }) => !curve.closed);
  const closed = sealed + paths.length - open.length;
  const inFile = (point: Point | Point3) => {
    const flat = [point.x * scale, flipAt === undefined ? point.y * scale : flipAt - point.y * scale];
    return 'z' in point ? [...flat, point.z * scale] : flat;
  };
  const openEnds = open.slice(0, MOST_KEPT).map(({ curve, layer }) => {
    const [start, end] = endsOf(curve).map(inFile);
    return { layer, start, end };
  });
  const misses = widest === undefined ? undefined : yield* nearMissesOf(open, tolerance, widest);
  const listed = misses?.map(({ layer, from, to }) => ({ layer, start: inFile(from), end: inFile(to) })) ?? openEnds;

  // Enough to see a gap that is just too wide.
  const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(tolerance * scale)), 3), 15);
  const spell = (point: number[]) => `(${point.map((value) => Number(value.toFixed(decimals))).join(', ')})`;
  const dropped = duplicates > 0 ? `; dropped ${counted(duplicates, 'duplicate')}` : '';
  const lines = [`Joined into ${counted(closed, 'closed path')} and ${counted(open.length, 'open path')}${dropped}`];
  for (const { layer, start, end } of listed.slice(0, MOST_PRINTED)) {
    const where = layer === undefined ? '' : ` on layer ${JSON.stringify(layer)}`;
    lines.push(
      `Open ends at ${spell(start)} and ${spell(end)}${unit ? ` ${unit}` : ''}${where}${misses ? ' nearly meet' : ''}`,
    );
  }
  const unlisted = (misses ?? open).length - MOST_PRINTED;
  if (unlisted > 0) lines.push(`The ends of ${unlisted} more are not listed`);
  if (misses?.length) lines.push('A larger --join closes such gaps');
  return { topic: 'join', lines, data: { closed, open: open.length, duplicates, unit, openEnds } };
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
