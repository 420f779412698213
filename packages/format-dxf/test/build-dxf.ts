import type { Curve, Curve3 } from '@grafport/curves';
import { dxfPlugin } from '@grafport/format-dxf';
import { read, type ReadSettings, type Warning } from '@grafport/formats';
import type { Drawing, PenStyle } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';

/** Group codes and values in turn. */
export type Tags = readonly (number | string)[];

export const registry = createRegistry(dxfPlugin);

export const section = (name: string, ...records: Tags[]): Tags => [
  0,
  'SECTION',
  2,
  name,
  ...records.flat(),
  0,
  'ENDSEC',
];
export const header = (...tags: Tags): Tags => section('HEADER', tags);
export const layer = (name: string, ...tags: Tags): Tags => [0, 'LAYER', 2, name, ...tags];
export const tables = (...entries: Tags[]): Tags =>
  section('TABLES', [0, 'TABLE', 2, 'LAYER'], ...entries, [0, 'ENDTAB']);
export const blocks = (...definitions: Tags[]): Tags => section('BLOCKS', ...definitions);
export const entities = (...records: Tags[]): Tags => section('ENTITIES', ...records);
export const block = (name: string, ...content: Tags[]): Tags => [0, 'BLOCK', 2, name, ...content.flat(), 0, 'ENDBLK'];
export const insert = (name: string, ...tags: Tags): Tags => [0, 'INSERT', 2, name, ...tags];
export const file = (...sections: Tags[]): Tags => [...sections.flat(), 0, 'EOF'];

/** A line from the origin along x. */
export const line = (length: number | string, ...tags: Tags): Tags => [
  0,
  'LINE',
  10,
  0,
  20,
  0,
  11,
  length,
  21,
  0,
  ...tags,
];

/** Points whose x is in group `code`. */
export const points = (code: number, ...list: number[][]): Tags =>
  list.flatMap((point) => point.flatMap((value, axis) => [code + 10 * axis, value]));

/** One tag for each value. */
export const repeated = (code: number, ...values: number[]): Tags => values.flatMap((value) => [code, value]);

export const textOf = (tags: Tags, lineEnd = '\n'): string => tags.join(lineEnd) + lineEnd;

/** The file as UTF-8. */
export const ascii = (tags: Tags): Uint8Array => new TextEncoder().encode(textOf(tags));

/** The file with one byte for each character, to spell out legacy encodings. */
export const rawBytes = (tags: Tags): Uint8Array => Buffer.from(textOf(tags), 'latin1');

/** The binary form: R12 has group codes of one byte, later versions of two. */
export function binary(tags: Tags, codeSize: 1 | 2): Uint8Array {
  const bytesOf = (array: ArrayBufferView) => new Uint8Array(array.buffer);
  const parts: Uint8Array[] = [Buffer.from('AutoCAD Binary DXF\r\n\x1a\0')];
  for (let at = 0; at < tags.length; at += 2) {
    const code = Number(tags[at]);
    const value = tags[at + 1];
    if (codeSize === 1 && code >= 255) parts.push(Uint8Array.of(255));
    parts.push(codeSize === 1 && code < 255 ? Uint8Array.of(code) : bytesOf(Uint16Array.of(code)));
    if (code === 310) parts.push(Uint8Array.of(String(value).length / 2), Buffer.from(String(value), 'hex'));
    else if (typeof value === 'string') parts.push(Buffer.from(`${value}\0`));
    else if (code === 160) parts.push(bytesOf(BigInt64Array.of(BigInt(value))));
    else if (code === 290) parts.push(Uint8Array.of(value));
    else if (code === 90 || code === 420) parts.push(bytesOf(Int32Array.of(value)));
    else if ((code >= 60 && code < 80) || code === 370) parts.push(bytesOf(Int16Array.of(value)));
    else parts.push(bytesOf(Float64Array.of(value)));
  }
  return Buffer.concat(parts);
}

/** A drawing with what tests ask of it. */
export interface Opened {
  drawing: Drawing;
  warnings: Warning[];
  curves: (Curve | Curve3)[];
  /** The layer of each curve. */
  layers: (string | undefined)[];
  length: number;
}

export async function open(source: Tags | Uint8Array, settings: Partial<ReadSettings> = {}): Promise<Opened> {
  const result = await read(source instanceof Uint8Array ? source : ascii(source), { registry, ...settings });
  if (result.kind !== 'drawing') throw new Error(`Expected a drawing, but got ${result.kind}`);
  const found = [...result.value.curves()];
  const curves = found.map(({ curve }) => curve);
  const length = curves.reduce((sum, curve) => sum + curve.arcLength(), 0);
  return { drawing: result.value, warnings: result.warnings, curves, layers: found.map(({ layer }) => layer), length };
}

/** Opens a file that has only an ENTITIES section. */
export const openEntities = (...records: Tags[]): Promise<Opened> => open(file(entities(...records)));

/** The x, y and z at a share of a curve's parameter range, rounded to nine decimals. */
export function pointAt(curve: Curve | Curve3, share: number): number[] {
  const point = curve.evaluate(curve.minParameter + share * (curve.maxParameter - curve.minParameter));
  return [point.x, point.y, 'z' in point ? point.z : 0].map((value) => Math.round(value * 1e9) / 1e9 + 0);
}

/** The pen of each visible shape, as a port gets it. */
export function pensOf(drawing: Drawing): (PenStyle | null)[] {
  const pens: (PenStyle | null)[] = [];
  drawing.draw({ drawShape: (_geometry, style) => void pens.push(style.pen) });
  return pens;
}
