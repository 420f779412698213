// Ordering loose pieces into chains. The pieces are the edges of a graph, whose vertices are the junctions of their
// ends.
//   1. A depth-first walk takes out loops, since a closed outline is worth more than a long open one.
//   2. The ends that are left at each junction are paired. A speck, which is a short piece with both ends in one
//      junction, is threaded into a chain that passes there.
//   3. The links are followed to list each chain.

/** Pieces in a row, each named by the end at which it is entered: `2i` for piece `i`, or `2i + 1` against it. */
export interface Chain {
  entries: number[];
  isLoop: boolean;
}

/**
 * Puts each piece into one chain: loops for as long as there are any, then open chains. `junctions` gives the ends
 * that each end may be joined to. A chain runs the way of its earliest piece, and a loop starts with it.
 */
export function findChains(junctions: readonly number[][], isShort: readonly boolean[]): Chain[] {
  const isSpeck = (end: number): boolean => isShort[end >> 1] && junctions[end] === junctions[end ^ 1];
  const partners = new Int32Array(junctions.length).fill(-1);
  const link = (a: number, b: number): void => {
    if (a >= 0) partners[a] = b;
    if (b >= 0) partners[b] = a;
  };
  linkLoops(junctions, isSpeck, link);

  junctions.forEach((junction, first) => {
    if (junction[0] !== first) return;
    const free = junction.filter((end) => partners[end] < 0 && !isSpeck(end));
    for (let i = 1; i < free.length; i += 2) link(free[i - 1], free[i]);
    // A piece that lies wholly in the junction is threaded into a chain that passes.
    let exit = junction.find((end) => !isSpeck(end)) ?? -1;
    const onward = exit < 0 ? -1 : partners[exit];
    for (const end of junction) {
      if (end % 2 === 1 || !isSpeck(end)) continue;
      link(exit, end);
      exit = end + 1;
    }
    link(exit, onward);
  });
  return followChains(partners);
}

/** The chains in which each end is joined to its partner, or to nothing if that is −1. */
export function followChains(partners: ArrayLike<number>): Chain[] {
  const chains: Chain[] = [];
  const isTaken = new Array<number>(partners.length / 2).fill(0);
  const follow = (entry: number): number[] => {
    const entries: number[] = [];
    for (; entry >= 0 && !isTaken[entry >> 1]; entry = partners[entry ^ 1]) {
      isTaken[entry >> 1] = 1;
      entries.push(entry);
    }
    return entries;
  };
  for (let start = 0; start < partners.length; start += 2) {
    if (isTaken[start >> 1]) continue;
    const ahead = follow(start);
    const behind = follow(partners[start]).map((entry) => entry ^ 1);
    const entries = behind.length > 0 ? behind.reverse().concat(ahead) : ahead;
    chains.push({ entries, isLoop: partners[ahead[ahead.length - 1] ^ 1] === start });
  }
  return chains;
}

/** Walks from junction to junction, backing out of dead ends, and cuts off a loop whenever it meets its own trail. */
function linkLoops(
  junctions: readonly number[][],
  isSpeck: (end: number) => boolean,
  link: (a: number, b: number) => void,
): void {
  const isWalked = new Uint8Array(junctions.length / 2);
  const isOpen = (end: number): boolean => !isWalked[end >> 1] && !isSpeck(end);
  // By a junction's first end: how many of its ends have been tried, and where the trail leaves it.
  const tried = new Int32Array(junctions.length);
  const depths = new Int32Array(junctions.length).fill(-1);
  const wayOn = (exit: number): number => {
    const junction = junctions[exit];
    // Pieces that follow one another in the list were most likely drawn as one outline.
    const listed = exit % 2 === 1 ? exit + 1 : exit - 1;
    if (junctions[listed] === junction && isOpen(listed)) return listed;
    while (tried[junction[0]] < junction.length) {
      const end = junction[tried[junction[0]]++];
      if (isOpen(end)) return end;
    }
    return -1;
  };

  for (let start = 0; start < junctions.length; start += 2) {
    for (const trail: number[] = []; trail.length > 0 || isOpen(start);) {
      const entry = trail.length > 0 ? wayOn(trail[trail.length - 1] ^ 1) : start;
      if (entry < 0) {
        depths[junctions[trail.splice(-1)[0]][0]] = -1;
        continue;
      }
      isWalked[entry >> 1] = 1;
      depths[junctions[entry][0]] = trail.push(entry) - 1;
      const depth = depths[junctions[entry ^ 1][0]];
      if (depth < 0) continue;
      trail.splice(depth).forEach((end, i, loop) => {
        depths[junctions[end][0]] = -1;
        link(end ^ 1, loop[(i + 1) % loop.length]);
      });
    }
  }
}
