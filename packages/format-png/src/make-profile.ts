// A small ICC profile (version 4, for a display) of one curve and, for RGB, three primaries.
import { dataViewOf } from '@grafport/core';

/** The x and y of white, red, green and blue, in the order of the cHRM chunk. */
export type Chromaticities = readonly number[];

/** From a sample to light: the numbers of an ICC parametric curve (a gamma alone, or with a, b, c and d), or a function. */
export type Curve = readonly number[] | ((sample: number) => number);

type Vector = readonly number[];
/** Three columns. */
type Matrix = readonly Vector[];

const D50 = [0.9642, 1, 0.8249];
/** From XYZ to the cone responses in which one white is scaled to another. */
const BRADFORD = [
  [0.8951, -0.7502, 0.0389],
  [0.2664, 1.7135, -0.0685],
  [-0.1614, 0.0367, 1.0296],
];
const AXES = [0, 1, 2];
const IDENTITY = AXES.map((column) => AXES.map((row) => Number(row === column)));
/** Every byte falls on an entry. */
const TABLE_SIZE = 4 * 255 + 1;
const HEADER_SIZE = 128;
/** Far within what a profile's fixed-point numbers hold, and far beyond any real colour. */
const LARGEST_VALUE = 100;

const times = (matrix: Matrix, vector: Vector): Vector =>
  AXES.map((row) => AXES.reduce((sum, column) => sum + matrix[column][row] * vector[column], 0));

const determinant = ([a, b, c]: Matrix): number =>
  AXES.reduce((sum, i) => sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]), 0);

/** By Cramer's rule. */
const solve = (matrix: Matrix, vector: Vector): Vector =>
  AXES.map((column) => determinant(matrix.with(column, vector)) / determinant(matrix));

const uint16 = (value: number): number[] => [(value >> 8) & 255, value & 255];
const uint32 = (value: number): number[] => [...uint16(value >> 16), ...uint16(value)];
const fixed = (values: Vector): number[] => values.flatMap((value) => uint32(Math.round(value * 65536)));
const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));
const typed = (type: string, data: number[]): number[] => [...ascii(type), ...uint32(0), ...data];

function textTag(text: string): number[] {
  const record = [...ascii('enUS'), ...uint32(2 * text.length), ...uint32(28)];
  return typed('mluc', [...uint32(1), ...uint32(record.length), ...record, ...ascii(text).flatMap(uint16)]);
}

function curveTag(curve: Curve): number[] {
  if (typeof curve !== 'function') return typed('para', [...uint16(curve.length > 1 ? 3 : 0), 0, 0, ...fixed(curve)]);
  const levels = Array.from({ length: TABLE_SIZE }, (_, i) => Math.min(1, curve(i / (TABLE_SIZE - 1))) * 65535);
  return typed('curv', [...uint32(TABLE_SIZE), ...levels.map(Math.round).flatMap(uint16)]);
}

function assemble(space: 'GRAY' | 'RGB ', name: string, own: Record<string, number[]>): Uint8Array {
  const tags = Object.entries({ desc: textTag(name), cprt: textTag('CC0'), wtpt: typed('XYZ ', fixed(D50)), ...own });
  const start = HEADER_SIZE + 4 + 12 * tags.length;
  const body: number[] = [];
  const table = tags.flatMap(([signature, data]) => {
    const entry = [...ascii(signature), ...uint32(start + body.length), ...uint32(data.length)];
    body.push(...data, ...Array<number>(-data.length & 3).fill(0));
    return entry;
  });
  const profile = new Uint8Array(start + body.length);
  dataViewOf(profile).setUint32(0, profile.length);
  // The date is fixed, so that equal files give equal images.
  profile.set([4, 0x30, 0, 0, ...ascii(`mntr${space}XYZ `), ...[2000, 1, 1, 0, 0, 0].flatMap(uint16)], 8);
  profile.set(ascii('acsp'), 36);
  profile.set(fixed(D50), 68);
  profile.set([...uint32(tags.length), ...table, ...body], HEADER_SIZE);
  return profile;
}

export function makeGrayProfile(name: string, curve: Curve): Uint8Array {
  return assemble('GRAY', name, { kTRC: curveTag(curve) });
}

/** The XYZ of the primaries under D50, and the matrix that took them there. Undefined unless they enclose the white. */
export function colorantsOf(points: Chromaticities): { colorants: Matrix; adaptation: Matrix } | undefined {
  const [whitePoint, ...primaries] = [0, 2, 4, 6].map((i) => [points[i], points[i + 1], 1 - points[i] - points[i + 1]]);
  const white = whitePoint.map((value) => value / whitePoint[1]);
  const [from, to] = [times(BRADFORD, white), times(BRADFORD, D50)];
  const adapted = (xyz: Vector): Vector =>
    solve(
      BRADFORD,
      times(BRADFORD, xyz).map((cone, i) => (cone * to[i]) / from[i]),
    );
  const shares = solve(primaries, white);
  const colorants = primaries.map((primary, i) => adapted(primary.map((value) => value * shares[i])));
  const adaptation = IDENTITY.map(adapted);
  const isSound = [...colorants, ...adaptation].flat().every((value) => Math.abs(value) < LARGEST_VALUE);
  return isSound && shares.every((share) => share > 0) ? { colorants, adaptation } : undefined;
}

/** Undefined for chromaticities that have no {@link colorantsOf}. */
export function makeRgbProfile(name: string, curve: Curve, points: Chromaticities): Uint8Array | undefined {
  const matrices = colorantsOf(points);
  if (!matrices) return undefined;
  const [rXYZ, gXYZ, bXYZ] = matrices.colorants.map((xyz) => typed('XYZ ', fixed(xyz)));
  const chad = typed('sf32', fixed(AXES.flatMap((row) => matrices.adaptation.map((column) => column[row]))));
  const tone = curveTag(curve);
  return assemble('RGB ', name, { chad, rXYZ, gXYZ, bXYZ, rTRC: tone, gTRC: tone, bTRC: tone });
}
