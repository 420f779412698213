import { Group } from '@grafport/graphics';

/** Makes a function that tells whether a group holds, at any depth, a group that passes a test. It searches each once. */
export function searchFor(test: (group: Group) => boolean): (group: Group) => boolean {
  const known = new Map<Group, boolean>();
  return function holds(group: Group): boolean {
    let found = known.get(group);
    if (found !== undefined) return found;
    found = false;
    // A plain loop takes least of the stack.
    for (const child of group.children) found ||= child instanceof Group && (test(child) || holds(child));
    if (group.depth > 1) known.set(group, found);
    return found;
  };
}
