import type { Content, TextLetter } from './content.js';
import type { Cluster } from './shape-line.js';

/** Spreads or widens clusters to meet each `textLength`. A span that has met its own then moves as one piece. */
export function fitLengths({ letters, measures, isVertical }: Content, clusters: readonly Cluster<TextLetter>[]): void {
  /** For each letter that starts a cluster, the cluster's place in visual order. */
  const ranks = new Int32Array(letters.length).fill(-1);
  clusters.forEach(({ letter }, rank) => (ranks[letter.index] = rank));
  const fixedWidths = new Set<Cluster>();
  const fixedGaps = new Set<Cluster>();
  for (const { start, end, length, widensGlyphs } of measures) {
    const members = Array.from(
      ranks
        .slice(start, end)
        .filter((rank) => rank >= 0)
        .sort(),
      (rank) => clusters[rank],
    );
    const inner = members.slice(0, -1);
    const shifts = sum(letters.slice(start + 1, end), ({ dx, dy }) => (isVertical ? dy : dx) ?? 0);
    const excess = length - shifts - sum(members, widthOf) - sum(inner, gapOf);
    const gaps = inner.filter((cluster) => !fixedGaps.has(cluster));
    if (widensGlyphs) {
      const free = members.filter((cluster) => !fixedWidths.has(cluster));
      const natural = sum(free, widthOf) + sum(gaps, gapOf);
      const factor = natural > 0 ? Math.max(1 + excess / natural, 0) : 1;
      for (const cluster of gaps) cluster.gap *= factor;
      for (const cluster of free) [cluster.width, cluster.stretch] = [cluster.width * factor, factor];
    } else {
      for (const cluster of gaps) cluster.gap += excess / gaps.length;
    }
    for (const cluster of members) fixedWidths.add(cluster);
    for (const cluster of inner) fixedGaps.add(cluster);
  }
}

const widthOf = ({ width }: Cluster): number => width;
const gapOf = ({ gap }: Cluster): number => gap;

function sum<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}
