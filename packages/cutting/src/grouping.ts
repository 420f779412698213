import type { Work } from '@grafport/core';
import type { Rect } from '@grafport/geometry-2d';
import { Boxes } from './boxes.js';

/** The members that share each key, in their order. */
export function groupBy<Member, Key>(
  members: readonly Member[],
  keyOf: (member: Member, at: number) => Key,
): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  members.forEach((member, at) => {
    const key = keyOf(member, at);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  });
  return groups;
}

/** The sets of members that are linked by a chain of pairs that meet. Only pairs whose bounds touch are asked about. */
export function* clustersOf<Member extends { readonly bounds: Rect }>(
  members: readonly Member[],
  meet: (a: Member, b: Member) => boolean,
): Work<Member[][]> {
  const leaders = Int32Array.from(members, (_, at) => at);
  function leaderOf(at: number): number {
    while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]];
    return at;
  }
  const boxes = new Boxes(members.map(({ bounds }) => bounds));
  const linkToEarlier = (member: Member, at: number) => {
    for (const other of boxes.touching(member.bounds)) {
      if (other < at && leaderOf(other) !== leaderOf(at) && meet(members[other], member)) {
        leaders[leaderOf(at)] = leaderOf(other);
      }
    }
  };
  for (let at = 0; at < members.length; at++) {
    yield at / members.length;
    linkToEarlier(members[at], at);
  }
  return [...groupBy(members, (_, at) => leaderOf(at)).values()];
}
