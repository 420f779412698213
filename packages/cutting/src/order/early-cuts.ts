import type { Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { nest } from '../parts/nesting.js';
import { wholeOf, type Path } from '../tool-paths.js';

/** Says so if an outline is cut before a path of a later layer that it holds, since the part may be loose by then. */
export function* noteEarlyCuts(routes: readonly (readonly Path[])[], { note }: StepContext): Work {
  if (routes.length < 2) return;
  const members = routes.flatMap((route, rank) => route.map((path) => ({ path, rank })));
  const nested = yield* nest(members, ({ path }) => wholeOf(path), ({ path }) => path.closed); // prettier-ignore
  const late = nested.find(({ member, holder }) => holder && holder.member.rank < member.rank);
  if (!late?.holder) return;
  const [inner, outer] = [late, late.holder].map(({ member: { path } }) => path.layer);
  const spell = (layer: string | undefined) => (layer === undefined ? 'no layer' : `layer ${JSON.stringify(layer)}`);
  note({
    topic: 'layer-order',
    lines: [`An outline on ${spell(outer)} is cut before what it holds on ${spell(inner)}; --layers sets their order`],
    data: { outer, inner },
  });
}
