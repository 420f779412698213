import { quoteValue } from '@grafport/core';
import type { Registry } from '@grafport/registry';
import type { Warning } from '../context.js';
import { flagOf } from './declaration.js';
import { allOptions, type OptionUse } from './uses.js';

/**
 * A warning for each option that nothing used, with what it is for and the option that was likely meant.
 *
 * @param work - What was done, such as "writing png".
 * @param usable - The options that would have had an effect.
 */
export function unusedWarnings(
  names: readonly string[],
  work: string,
  usable: readonly string[],
  registry: Registry,
): Warning[] {
  if (names.length === 0) return [];
  const all = allOptions(registry);
  return names.map((name) => {
    const uses = all.filter((use) => use.name === name);
    const partner = uses.find(({ declaration }) => declaration.needs)?.declaration.needs;
    if (partner && uses.every(({ declaration }) => declaration.needs)) {
      return {
        message: `The option ${spell(name)} has no effect without ${spell(partner)}`,
        count: 1,
        unusedOption: name,
      };
    }
    const meant =
      uses.length > 0
        ? uses.flatMap(({ declaration }) => declaration.alternatives ?? []).filter((other) => usable.includes(other))
        : likeliest(name, [...usable, ...all.map((use) => use.name)]);
    const finding =
      uses.length > 0
        ? `The option ${spell(name)} has no effect on ${work}: it is for ${purposeOf(uses)}`
        : `There is no option ${quoteValue(name)}, so it has no effect`;
    const advice = meant.length > 0 ? `; did you mean ${either(meant.map(spell))}?` : '';
    return { message: finding + advice, count: 1, unusedOption: name };
  });
}

const spell = (name: string) => `${name} (${flagOf(name)})`;

const either = (words: readonly string[]) => [...new Set(words)].join(', ').replace(/, (?!.*, )/, ' or ');

function purposeOf(uses: readonly OptionUse[]): string {
  const idsAt = (stage: string) => uses.filter((use) => use.stage === stage).map(({ id }) => id);
  const ofFormats = [
    ['reading', idsAt('read')],
    ['writing', idsAt('write')],
  ] as const;
  const ofValues = uses.flatMap(({ kinds, stage, declaration }) => {
    if (!kinds) return [];
    if (declaration.needs) return `use with ${declaration.needs}`;
    if (kinds.from !== kinds.to) return `making ${kinds.to}s of ${kinds.from}s`;
    return `${stage === 'convert' ? 'writing' : 'changing'} ${kinds.from}s`;
  });
  const formats = ofFormats.flatMap(([work, ids]) => (ids.length > 0 ? `${work} ${either(ids)}` : []));
  return [...new Set([...ofValues, ...formats])].join(', and for ');
}

/** The first of the names that a slip of the fingers would best explain, if any would. */
function likeliest(typed: string, names: readonly string[]): string[] {
  const fold = (name: string) => name.slice(0, 100).toLowerCase().replace(/[-_ ]/g, '');
  let best: string[] = [];
  let least = Math.floor(fold(typed).length / 3) + 1;
  for (const name of names) {
    const slips = editDistance(fold(typed), fold(name));
    if (slips < least) [best, least] = [[name], slips];
  }
  return best;
}

/** How many letters must be added, dropped, changed or swapped with their neighbour. */
function editDistance(a: string, b: string): number {
  const costs = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const changed = costs[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? costs[i - 2][j - 2] + 1 : Infinity;
      costs[i][j] = Math.min(costs[i - 1][j] + 1, costs[i][j - 1] + 1, changed, swapped);
    }
  }
  return costs[a.length][b.length];
}
