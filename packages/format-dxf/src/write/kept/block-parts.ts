import { Loop } from '@grafport/curves';
import { Polygon } from '@grafport/geometry-2d';
import { Group, type Graphic } from '@grafport/graphics';
import { Unfit } from './tags.js';

/** The group with a source of this type that is reached through first children, past the groups that make an array. */
export function firstWithSource(graphic: Graphic | undefined, type: string): Group | undefined {
  for (let group = graphic; group instanceof Group; group = group.children[0]) {
    if (group.source?.type === type) return group;
    if (type === 'clip' && group.source?.type === 'block') return undefined;
    if (group.clip && group.source?.type !== 'clip') throw new Unfit();
  }
  return undefined;
}

/** The corners of an INSERT's clip, as x and y in turn. One that shows the outside is a single outline with a slit. */
export function clipOf(insert: Graphic): number[] | undefined {
  const clip = firstWithSource(insert, 'clip')?.clip;
  if (clip === undefined) return undefined;
  if (clip instanceof Polygon) return clip.points().flatMap(({ x, y }) => [x, y]);
  if (!(clip instanceof Loop) || clip.curves.length !== 2) throw new Unfit();
  const [outer, inner] = clip.curves;
  const turnAlike = new Loop([outer]).signedArea() * new Loop([inner]).signedArea() > 0;
  const rings = [outer.points(), turnAlike ? inner.points().toReversed() : inner.points()];
  return rings
    .flatMap((ring) => (ring[0].equals(ring.at(-1)) ? ring : [...ring, ring[0]]))
    .flatMap(({ x, y }) => [x, y]);
}
