import type { Block } from './document.js';

/** What AutoCAD forbids in a name, and what would end a line or not survive encoding. */
const FORBIDDEN = /[<>/\\":;?*|,=`^\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\ufffd]|^\s|\s$/gu;

/** What a version allows in a name. Lengths are in characters. */
export interface NameRules {
  readonly forbidden: RegExp;
  readonly longest: number;
  /** What is kept of a name that needs changing, which leaves room for a number. */
  readonly longestStem: number;
}

const MODERN: NameRules = { forbidden: FORBIDDEN, longest: 255, longestStem: 120 };

/** For each name, one that DXF allows and that differs from the others in more than letter case. Good names stay. */
export function allowedNames(names: readonly string[], { forbidden, longest, longestStem } = MODERN): string[] {
  const taken = new Set<string>();
  const claim = (name: string) => taken.size < taken.add(name.toUpperCase().toLowerCase()).size;
  const stays = names.map((name) => name !== '' && name.length <= longest && name.search(forbidden) < 0 && claim(name));
  const copies = new Map<string, number>();
  return names.map((name, at) => {
    if (stays[at]) return name;
    const stem = name.slice(0, longestStem).replace(forbidden, '_') || '_';
    let copy = copies.get(stem.toLowerCase()) ?? 1;
    const numbered = () => (copy === 1 ? stem : `${stem}_${copy}`);
    while (!claim(numbered())) copy++;
    copies.set(stem.toLowerCase(), copy);
    return numbered();
  });
}

/** Up to R12 these are the blocks of model space and paper space, and readers still take them for that. */
const SPACE = /^\$(?=model_space$|paper_space\d*$)/i;

/** The name of each block in the file. A block's own name goes first to a true copy; one that has none is numbered. */
export function nameBlocks(blocks: readonly Block[], rules?: NameRules): string[] {
  const rankOf = ({ name, isDistorted }: Block) => (name === undefined ? 2 : Number(isDistorted));
  const wishes = blocks
    .filter(({ family }) => family === undefined)
    .map((block) => ({ block, name: block.name?.replace(SPACE, '_') ?? `BLOCK_${block.index + 1}` }))
    .sort((a, b) => rankOf(a.block) - rankOf(b.block));
  const names = allowedNames(
    wishes.map(({ name }) => name),
    rules,
  );
  const inOrder = blocks.map(({ family, index }) => `${family}${index + 1}`);
  wishes.forEach(({ block }, at) => (inOrder[block.index] = names[at]));
  return inOrder;
}
