import { unionInTurns } from '@grafport/areas';
import { quoteValue, type Work } from '@grafport/core';
import { Loop, type Curve } from '@grafport/curves';
import { causeOf } from '../failure.js';
import { tryInTurns } from './in-time.js';
import { MOST_POINTS, type LineWork, type Tally } from './line-work.js';
import { shortList } from './summary.js';

/** Parts to be cut have next to no crossings. A layer with more than this is a picture, whose area means little. */
const MOST_CROSSINGS = 50_000;

/** Sets the area of each tally, or null where it cannot be had. Returns the lines of a note that says why. */
export function* measureAreas({ total, byLayer, outlines }: LineWork): Work<string[]> {
  // The small layers first, so that a large one takes only its own time.
  const layers = Array.from(outlines, ([name, { curves, points }]) => ({
    name,
    curves,
    tally: byLayer.get(name) as Tally,
    points,
    failure: undefined as string | undefined,
  })).sort((a, b) => a.points - b.points);
  if (layers.length === 0) return [];
  for (const { tally } of layers) tally.area = null;
  function* measureLayers(): Work {
    for (const layer of layers) {
      try {
        if (layer.points > MOST_POINTS)
          layer.failure = `there are more than ${MOST_POINTS.toLocaleString('en')} points`;
        else layer.tally.area = yield* areaWithin(layer.curves);
      } catch (error) {
        const isLimit = (error as { code?: string }).code === 'limit';
        layer.failure = isLimit ? 'the outlines cross too often' : causeOf(error);
      }
    }
  }
  const stopped = yield* tryInTurns(measureLayers());

  const failed = new Map<string | undefined, string[]>();
  for (const { name, tally, failure = stopped } of layers) {
    total.area = total.area === null || tally.area === null ? null : total.area + tally.area;
    if (tally.area !== null) continue;
    if (!failed.has(failure)) failed.set(failure, []);
    failed.get(failure)?.push(name === undefined ? '(no layer)' : quoteValue(name));
  }
  return Array.from(failed, ([failure, names]) => `The area of ${shortList(names)} is not measured: ${failure}`);
}

/** An outline within another is a hole, and one within that an island. A copy would cancel its original, so it is dropped. */
function* areaWithin(outlines: readonly Curve[]): Work<number> {
  const byHash = new Map<number, Curve[]>();
  for (const curve of outlines) {
    const alike = byHash.get(curve.hash()) ?? [];
    if (!alike.some((other) => other.equals(curve))) byHash.set(curve.hash(), [...alike, curve]);
  }
  const area = new Loop([...byHash.values()].flat(), 'even-odd');
  return (yield* unionInTurns([area], { limits: { maxItems: MOST_CROSSINGS } })).signedArea();
}
