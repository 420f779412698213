import type { RecordCursor } from '../tags/record-cursor.js';

/** The application under which Grafport keeps extended data. */
export const APPLICATION = 'GRAFPORT';

/** In characters: one string of extended data holds 255 bytes, and a record 16 kB. */
const PIECE = 240;
const LONGEST = 12_000;

/** The extended data that keeps a name that DXF does not allow, on the layer that is called `written` instead. */
export function trueNameTags(name: string, written: string): (number | string)[] {
  const pair = JSON.stringify([name, written]);
  const text = pair.replace(/[^\w[\]",]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  if (text.length > LONGEST) return [];
  const tags: (number | string)[] = [1001, APPLICATION];
  for (let at = 0; at < text.length; at += PIECE) tags.push(1000, `name:${text.slice(at, at + PIECE)}`);
  return tags;
}

/** The name that {@link trueNameTags} kept, unless the layer has been renamed since. */
export function readTrueName(layer: RecordCursor, written: string): string | undefined {
  const pieces = layer.extendedData(APPLICATION).filter(({ text }) => text.startsWith('name:'));
  if (pieces.length === 0) return undefined;
  const text = pieces.map((piece) => piece.text.slice('name:'.length)).join('');
  try {
    const pair: unknown = JSON.parse(
      text.replace(/%(\w{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    );
    return Array.isArray(pair) && typeof pair[0] === 'string' && pair[1] === written ? pair[0] : undefined;
  } catch {
    return undefined;
  }
}
