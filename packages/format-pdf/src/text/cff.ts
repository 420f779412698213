// The smallest CID-keyed font in the Compact Font Format: no hints, no subroutines, and each glyph's CID is its index.
// In order: the header; the lists of names, top dictionaries, strings and subroutines; the charset; the choice of a
// font dictionary for each glyph; the charstrings; the one font dictionary; and its private dictionary.

import { bigEndian } from './charstring.js';

type Bytes = readonly number[];

const OPERATORS = {
  fontBox: [5],
  charset: [15],
  charstrings: [17],
  private: [18],
  nominalWidth: [21],
  collection: [12, 30],
  cidCount: [12, 34],
  fontDictionaries: [12, 36],
  fontChoice: [12, 37],
};
/** Lower numbers name the format's standard strings. */
const FIRST_STRING = 391;

/** A font of at least two glyphs, of which the first is `.notdef`. The name must be ASCII. */
export function cffFont(name: string, box: readonly number[], charstrings: readonly Bytes[]): Uint8Array {
  const count = charstrings.length;
  const charset = [2, 0, 1, ...bigEndian(count - 2, 2)];
  const fontChoice = [3, 0, 1, 0, 0, 0, ...bigEndian(count, 2)];
  const glyphs = list(charstrings);
  const privateDictionary = entry('nominalWidth', 0);
  const fontDictionaries = (privateAt: number) => list([entry('private', privateDictionary.length, privateAt)]);
  const head = (offsets: readonly number[]) => [
    ...[1, 0, 4, 4],
    ...list([ascii(name)]),
    ...list([
      [
        ...entry('collection', FIRST_STRING, FIRST_STRING + 1, 0),
        ...entry('cidCount', count),
        ...entry('fontBox', ...box),
        ...entry('charset', offsets[0]),
        ...entry('fontChoice', offsets[1]),
        ...entry('charstrings', offsets[2]),
        ...entry('fontDictionaries', offsets[3]),
      ],
    ]),
    ...list([ascii('Adobe'), ascii('Identity')]),
    ...[0, 0],
  ];
  // Every number in a dictionary takes five bytes, so no length depends on an offset.
  let end = 0;
  const offsets = [head([0, 0, 0, 0]), charset, fontChoice, glyphs, fontDictionaries(0)].map(
    ({ length }) => (end += length),
  );
  return Uint8Array.from(head(offsets).concat(charset, fontChoice, glyphs, fontDictionaries(end), privateDictionary));
}

function entry(operator: keyof typeof OPERATORS, ...values: number[]): Bytes {
  return [...values.flatMap((value) => [29, ...bigEndian(value, 4)]), ...OPERATORS[operator]];
}

/** What the format calls an INDEX: a count, the offsets, and the items. */
function list(items: readonly Bytes[]): Bytes {
  let end = 1;
  const offsets = [1, ...items.map(({ length }) => (end += length))];
  const size = Math.ceil(end.toString(16).length / 2);
  return [...bigEndian(items.length, 2), size].concat(
    offsets.flatMap((offset) => bigEndian(offset, size)),
    items.flat(),
  );
}

function ascii(text: string): Bytes {
  return Array.from(text, (letter) => letter.charCodeAt(0));
}
