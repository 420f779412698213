import {
  HookLineDirection,
  LeaderCreationType,
  type CadLeaderTemplate,
  type DimensionStyle,
  type Leader,
} from '@node-projects/acad-ts';
import { extendedData } from '../tags/record.js';
import type { EntityOutput, TemplateOf } from './entity.js';
import { writePlane } from './plane.js';

type LeaderTemplate = TemplateOf<Leader, CadLeaderTemplate>;

/** A leader gets a hook if it reaches its text at more than 15 degrees. */
const COSINE_OF_STEEPEST = Math.cos(Math.PI / 12);

/** The groups of a dimension style, by which an entity's extended data overrides them. */
const [DIMSCALE, DIMASZ] = [40, 41];

export function writeLeader(template: LeaderTemplate, output: EntityOutput): void {
  const { out, names } = output;
  const { cadObject: leader, annotationHandle } = template;
  const hook = startOfHook(template, output);
  const vertices = hook ? [...leader.vertices.slice(0, -1), hook, ...leader.vertices.slice(-1)] : leader.vertices;
  // From R2010 on, only the text has its size.
  const size = leader.textWidth ? undefined : output.sizeOfText(annotationHandle ?? 0);
  out.tags(100, 'AcDbLeader', 3, names.of(template.dimstyleHandle), 71, leader.arrowHeadEnabled, 72, leader.pathType);
  out.tags(73, leader.creationType, 74, leader.hookLineDirection === HookLineDirection.Same, 75, hook !== undefined);
  out.tags(40, size?.height ?? leader.textHeight, 41, size?.width ?? leader.textWidth, 76, vertices.length);
  out.each(10, vertices);
  out.tags(340, annotationHandle || undefined);
  writePlane(out, leader);
  out.tags(211, leader.horizontalDirection, 212, leader.blockOffset, 213, leader.annotationOffset);
}

/** DXF has a vertex for the level stretch before the text, which is as long as an arrowhead. DWG leaves it out. */
function startOfHook(template: LeaderTemplate, { names }: EntityOutput) {
  const { vertices, creationType, horizontalDirection: level, hookLineDirection } = template.cadObject;
  if (vertices.length < 2 || creationType > LeaderCreationType.CreatedWithToleranceAnnotation) return undefined;
  const [before, end] = vertices.slice(-2);
  const [x, y, z] = [end.x - before.x, end.y - before.y, end.z - before.z];
  if (Math.abs(x * level.x + y * level.y + z * level.z) >= COSINE_OF_STEEPEST * Math.hypot(x, y, z)) return undefined;

  const style = names.entry(template.dimstyleHandle) as Partial<DimensionStyle> | undefined;
  const overrides = extendedData(template, names, 'ACAD');
  const overridden = (group: number) =>
    overrides.find(({ code }, at) => code === 1040 && overrides[at - 1]?.value === group)?.value as number | undefined;
  const length = (overridden(DIMASZ) ?? style?.arrowSize ?? 0) * ((overridden(DIMSCALE) ?? style?.scaleFactor) || 1);
  const step = hookLineDirection === HookLineDirection.Same ? length : -length;
  return step ? { x: end.x + step * level.x, y: end.y + step * level.y, z: end.z + step * level.z } : undefined;
}
