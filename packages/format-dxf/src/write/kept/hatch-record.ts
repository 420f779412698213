import { runAtOnce } from '@grafport/core';
import { GrafportError } from '@grafport/core';
import { Loop } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import { composeTransforms, type AnyTransform } from '@grafport/graphics';
import { readObjectAxes, toWorld, WORLD } from '../../entities/object-axes.js';
import { EntityFault } from '../../fault.js';
import { readBoundary } from '../../hatch/boundary.js';
import { heededOutlines } from '../../hatch/islands.js';
import { readPattern, type LineFamily } from '../../hatch/pattern.js';
import { TagRun } from '../../hatch/tag-run.js';
import type { KeptRecord } from '../../sources/kept-record.js';
import { openRecords } from '../../tags/open-records.js';
import { NameDecoder } from '../../text/name-decoder.js';
import { hatchesOf } from '../compose/hatches.js';
import { outlinesOf } from '../compose/outlines.js';
import type { HatchFigure, PolylineFigure, Tag } from '../document.js';
import { Motion, pointOf } from './motion.js';
import { arrangeAs } from './subclasses.js';
import { numberOf, parseTags, Unfit, valueIn, withDefaults } from './tags.js';

/** The HATCH of a record, under a transform. The reader's own code takes it apart, so no count in it is trusted. */
export function hatchOf(kept: KeptRecord, transform: AnyTransform, arcTolerance: number | undefined): HatchFigure {
  const tags = parseTags(kept.tags, kept, () => undefined);
  const { area, axes, elevation, families } = readAgain(kept.tags);
  const isLevel = axes === WORLD && elevation === 0;
  const plane = isLevel
    ? Transform.IDENTITY
    : Transform3.fromAxes(axes.x, axes.y, axes.z, toWorld(axes, 0, 0, elevation));
  const whole = composeTransforms(transform, plane);
  const [figure] = hatchesOf(area, whole, 'hatch') ?? [];
  if (!figure) throw new Unfit();

  // The pattern must be in the plane that was chosen for the outlines, whichever way that faces.
  const motion = new Motion(transform, axes.z, figure.normal);
  const name = valueIn(tags, 2) as string | undefined;
  const hasGradient = numberOf(tags, 450) === 1;
  const isSolid = hasGradient || numberOf(tags, 70) === 1 || (families.length === 0 && /^solid$/i.test(name ?? ''));
  const polylines = arcTolerance === undefined ? undefined : inArcs(area, whole, arcTolerance);
  return {
    ...figure,
    boundaries: polylines ?? figure.boundaries,
    pattern: isSolid ? undefined : { name: name || '_USER', tags: patternTags(tags, families, motion) },
    closingTags: hasGradient ? gradientTags(tags, motion) : [],
  };
}

function readAgain(text: string) {
  try {
    const record = openRecords(new TextEncoder().encode(`0\nHATCH\n${text}\n0\nEOF\n`), new NameDecoder(() => {}));
    record.advance();
    const run = new TagRun(record);
    run.skipTo(30, 91);
    const elevation = run.take(30, 0);
    const area = new Loop(runAtOnce(heededOutlines(runAtOnce(readBoundary(run)), record.integer(75))));
    return { area, elevation, axes: readObjectAxes(record), families: readPattern(run) };
  } catch (error) {
    throw error instanceof EntityFault || error instanceof GrafportError ? new Unfit() : error;
  }
}

function inArcs(area: Loop, transform: AnyTransform, arcTolerance: number): PolylineFigure[] | undefined {
  const outlines = outlinesOf(area, transform, { stored: 'polyline', arcTolerance });
  return outlines.every((outline) => outline.type === 'polyline') ? outlines : undefined;
}

function patternTags(tags: readonly Tag[], families: readonly LineFamily[], motion: Motion): Tag[] {
  const after = tags.slice(
    Math.max(
      tags.findIndex(([code]) => code === 76),
      0,
    ),
  );
  const lines = families.flatMap(({ direction, base, offset, dashes }): Tag[] => {
    const [from, step] = [motion.objectPoint(pointOf([base.x, base.y])), motion.objectOffset(offset.x, offset.y)];
    const angle = motion.angle((Math.atan2(direction.y, direction.x) * 180) / Math.PI);
    const lengths = dashes.map((length): Tag => [49, length * motion.scale]);
    return [[53, angle], [43, from.x], [44, from.y], [45, step.x], [46, step.y], [79, dashes.length], ...lengths];
  });
  const [angle, scale] = [motion.angle(numberOf(after, 52)), numberOf(after, 41, 1) * motion.scale];
  return [
    [76, numberOf(after, 76, 1)],
    [52, angle],
    [41, scale],
    [77, numberOf(after, 77)],
    [78, families.length],
    ...lines,
  ];
}

function gradientTags(tags: readonly Tag[], motion: Motion): Tag[] {
  const own = tags.slice(tags.findIndex(([code]) => code === 450));
  const angle = (motion.angle((numberOf(own, 460) * 180) / Math.PI) * Math.PI) / 180;
  const complete = withDefaults([[460, angle], ...own], [451, 0], [461, 0], [452, 0], [462, 1], [470, 'LINEAR']);
  return arrangeAs('450 451 460 461 452 462 453=463 463,63,421* 470', complete);
}
