import { Group } from '@grafport/graphics';

/** About this many shapes are drawn between two pauses. */
const SLICE = 2000;

/** Groups that, drawn in turn, look like the given one. */
export function* slicesOf(group: Group): Generator<Group, void, undefined> {
  const { bundle, children } = group;
  const isComposited =
    group.mask || group.filter || (bundle.opacity ?? 1) < 1 || (bundle.transferMode ?? 'normal') !== 'normal';
  if (group.itemCount <= SLICE || isComposited) return yield group;
  for (let start = 0; start < children.length;) {
    const first = children[start];
    if (first instanceof Group && first.itemCount > SLICE) {
      for (const slice of slicesOf(first)) yield group.with({ children: [slice] });
      start++;
      continue;
    }
    let end = start;
    for (let items = 0; end < children.length; end++) {
      const child = children[end];
      items += child instanceof Group ? child.itemCount : 1;
      if (items > SLICE) break;
    }
    yield group.with({ children: children.slice(start, end) });
    start = end;
  }
}
