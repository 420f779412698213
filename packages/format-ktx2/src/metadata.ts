// A file's key/value data: entries of a length, a key, a zero and a value, each padded to 4 bytes.
import { dataViewOf } from '@grafport/core';
import type { Orientation } from '@grafport/imaging';
import { MipMap } from '@grafport/texture';

const KEY = {
  orientation: 'KTXorientation',
  swizzle: 'KTXswizzle',
  writer: 'KTXwriter',
  content: 'grafport.content',
  dpi: 'grafport.dpi',
  wrap: 'grafport.wrap',
} as const;

/** The ways in which x and y run: right or left, down or up. */
const ORIENTATIONS = new Map<string, Orientation>([
  ['rd', 'identity'],
  ['ru', 'flip-vertical'],
  ['ld', 'flip-horizontal'],
  ['lu', 'rotate-180'],
]);

/** No entry that is used is longer. */
const LONGEST_ENTRY = 256;

/** Each is undefined where the file does not say. */
export interface Metadata {
  readonly orientation: Orientation | undefined;
  /** Where red, green, blue and alpha come from: four of `rgba01`. */
  readonly swizzle: string | undefined;
  readonly content: MipMap['content'] | undefined;
  readonly wrap: MipMap['wrap'] | undefined;
  /** Of the largest level. */
  readonly dpi: readonly [number, number] | undefined;
}

type Warn = (message: string) => void;

/** What is damaged is left out, with a warning. */
export function readMetadata(bytes: Uint8Array | undefined, warn: Warn): Metadata {
  const entries = readEntries(bytes, warn);
  function parsed<T>(key: string, parse: (text: string) => T | undefined): T | undefined {
    const text = entries.get(key);
    const value = text === undefined ? undefined : parse(text.trim());
    if (text !== undefined && value === undefined) warn(`The value of ${key} is not understood, and is left out`);
    return value;
  }
  return {
    orientation: parsed(KEY.orientation, parseOrientation),
    swizzle: parsed(KEY.swizzle, (text) => /^[rgba01]{4}$/.exec(text)?.[0]),
    content: parsed(KEY.content, (text) => MipMap.CONTENTS.find((content) => content === text)),
    wrap: parsed(KEY.wrap, (text) => MipMap.WRAPS.find((wrap) => wrap === text)),
    dpi: parsed(KEY.dpi, parseDpi),
  };
}

/** Takes `ru`, a single row's `r`, and KTX 1's `S=r,T=u`, which converters carry over. */
function parseOrientation(text: string): Orientation | undefined {
  const [x, y = 'd'] = text.replace(/[STR]=|,/g, '');
  return ORIENTATIONS.get(x + y);
}

function parseDpi(text: string): [number, number] | undefined {
  const [x, y, ...more] = text.split('x').map(Number);
  // Within these bounds, no level's resolution is 0 or infinite.
  return more.length === 0 && [x, y].every((dpi) => dpi > 1e-100 && dpi < 1e100) ? [x, y] : undefined;
}

function readEntries(bytes: Uint8Array | undefined, warn: Warn): Map<string, string> {
  const entries = new Map<string, string>();
  const known: readonly string[] = Object.values(KEY);
  const decoder = new TextDecoder();
  let at = 0;
  while (bytes && at + 4 <= bytes.length) {
    const length = dataViewOf(bytes).getUint32(at, true);
    if (length === 0 || at + 4 + length > bytes.length) break;
    const [key, value = ''] = decoder
      .decode(bytes.subarray(at + 4, at + 4 + Math.min(length, LONGEST_ENTRY)))
      .split('\0');
    if (known.includes(key)) entries.set(key, value);
    else if (!key.startsWith(KEY.writer)) warn('Key/value data of other programs is left out');
    at += 4 + padded(length);
  }
  if (!bytes || bytes.subarray(at).some((byte) => byte !== 0)) warn('Damaged key/value data is left out');
  return entries;
}

export function writeMetadata({ content, wrap, levels: [largest] }: MipMap): Uint8Array {
  // In the order of their keys, as the format demands.
  const entries = [
    [KEY.orientation, 'rd'],
    [KEY.writer, 'Grafport'],
    [KEY.content, content],
    ...(largest.resolutionKnown ? [[KEY.dpi, `${largest.resolution.x}x${largest.resolution.y}`]] : []),
    [KEY.wrap, wrap],
  ].map(([key, value]) => new TextEncoder().encode(`${key}\0${value}\0`));
  const bytes = new Uint8Array(entries.reduce((sum, entry) => sum + 4 + padded(entry.length), 0));
  let at = 0;
  for (const entry of entries) {
    dataViewOf(bytes).setUint32(at, entry.length, true);
    bytes.set(entry, at + 4);
    at += 4 + padded(entry.length);
  }
  return bytes;
}

const padded = (length: number): number => 4 * Math.ceil(length / 4);
