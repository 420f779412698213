/** What AutoCAD forbids in a name, and what would end a line or not survive encoding. */
const FORBIDDEN = /[<>/\\":;?*|,=`^\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\ufffd]|^\s|\s$/gu;

/** In characters. */
const LONGEST = 255;

/** What is kept of a name that needs changing, which leaves room for a number. */
const LONGEST_STEM = 120;

/** For each name, one that DXF allows and that differs from the others in more than letter case. Good names stay. */
export function allowedNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const claim = (name: string) => taken.size < taken.add(name.toUpperCase().toLowerCase()).size;
  const stays = names.map((name) => name !== '' && name.length <= LONGEST && name.search(FORBIDDEN) < 0 && claim(name));
  const copies = new Map<string, number>();
  return names.map((name, at) => {
    if (stays[at]) return name;
    const stem = name.slice(0, LONGEST_STEM).replace(FORBIDDEN, '_') || '_';
    let copy = copies.get(stem.toLowerCase()) ?? 1;
    const numbered = () => (copy === 1 ? stem : `${stem}_${copy}`);
    while (!claim(numbered())) copy++;
    copies.set(stem.toLowerCase(), copy);
    return numbered();
  });
}
