import { expect, test } from 'vitest';
import { findBreaks } from '../api/find-breaks.js';

const breaks = (released, current) => findBreaks(new Map(Object.entries(released)), new Map(Object.entries(current)));

// Each case is a package of its own, so that one compilation serves a table. «before→after» marks the change.
// prettier-ignore
const BREAKING = [
  ['«export function f(): void;→»', 'f is removed'],
  ['«export →»interface A { x: 1 }', 'A is removed'],
  ['export «class→interface» A { x: 1 }', 'A is no longer a value'],
  ['export class A { «m(): void;→» }', 'A.m is removed'],
  ['export class A { «static s: 1;→» }', 'A.s is removed'],
  ['export class A { «[Symbol.iterator](): Iterator<1>;→» }', 'A.[Symbol.iterator] is removed'],
  ['class B<T> { «m(): T;→» } export class A extends B<1> {}', 'A.m is removed'],
  ['export class A { «→protected» m(): void; }', 'A.m is no longer public'],
  ['export class A { «→protected» constructor(); }', 'new A is no longer public'],
  ['export class A { «→readonly» x: 1; }', 'A.x has become read-only'],
  ['export «→abstract» class A {}', 'A has become abstract'],
  ['export abstract class A { «→abstract m(): void;» }', 'A.m is new, and required'],
  ['export class B {} export class A «extends B→» {}', 'A no longer extends B'],
  ['export class A { constructor(x«?→»: 1 | undefined); }', 'new A needs more arguments'],
  ['export class A { m(x: 1 «| 2→»): void; }', 'A.m(x) can no longer be 2'],
  ['export class A { get x(): 1 «→| undefined»; }', 'A.x may now be undefined'],
  ['export interface A { «x?: 1;→» y: 1 }', 'A.x is removed'],
  ['export interface A { x«?→»: 1 }', 'A.x has become required'],
  ['export interface A { x«→?»: 1 }', 'A.x has become optional'],
  ['export interface A { m(x: «string→"a"»): void }', 'A.m(x) was string, and is "a"'],
  ['export interface A<T«→ extends string»> { x: T }', 'A<T> was unknown, and is string'],
  ['export interface A { x?: 1; «→y: 1» } export function f(a: A): void;', 'A.y is new, and required'],
  ['export type A = "a" | "b" «| "c"→»;', 'A can no longer be "c"'],
  ['const T: { a: 1; b: 1; «c: 1→» }; export type A = keyof typeof T;', 'A can no longer be "c"'],
  ['export function f(x: 1): 1; «export function f(x: 2): 2;→»', 'f has lost the overload (x: 2): 2'],
  ['export function f(x: 1«, y?: 1→»): void;', 'f(y) is removed'],
  ['export function f(«...x: 1[]→x?: 1»): void;', 'f(x) is removed'],
  ['export function f(x: 1«→, y: 1»): void;', 'f needs more arguments'],
  ['export function f(x: «readonly→» 1[]): void;', 'f(x) was readonly 1[], and is 1[]'],
  ['export function f(x: { a?: 1; «b?: 1→» }): void;', 'f(x).b is removed'],
  ['export function f(x: (a: 1 «→| 2») => void): void;', 'f(x)(a) may now be 2'],
  ['export function f<T>(x: T, y: 1 «| 2→»): T;', 'f(y) can no longer be 2'],
  ['export function f(): Promise<{ a: 1; «b?: 1→» }>;', 'f().b is removed'],
  ['export function f(): «1→void»;', 'f() was 1, and is void'],
  ['export function f(x: «1→Unknown»): void;', "Cannot find name 'Unknown'."],
];

const HARMLESS = [
  'export const a: 1; «→export const b: 1;»',
  'export class A { m(other: A): this; n(other: this): this[]; «→added(): void;» }',
  'export class A { «readonly x: 1→get x(): 1»; }',
  '«→class B { m(): void }» export class A «{ m(): void }→extends B {}»',
  'export interface A { x: 1 «→| 2»; «→y?: 1» }',
  'export interface A { x: 1; «→y: 1» } export function f(a: A): A;',
  'export «interface A→type A =» { x: 1 }',
  'export interface A<T«→, U = 1»> { x: T }',
  'export type A = "a" | "b" «→| "c"»; export function f(a: A): A;',
  'export function f(x«→?»: 1 «→| 2, y?: 1»): 1 «| 2→»;',
  'export function f(«x→renamed»: «Uint8Array→ArrayBufferView»): «void→1»;',
  'export function f(x: 1): 1; «→export function f(x: 2): 2;»',
  'export function f(x: 1«): void; export function f(x:→ |» 2): void;',
  'export function f(x: (a: 1«→, b: 1») => void): void;',
  'export function f<T extends 1 «→| 2»>(x: T[]«→, y?: 1»): Promise<{ a: T; «→b: 1» }>;',
  '«→export interface O { a?: 1; b?: 1 }» export function f(x?: «{ a?: 1 }→O»): void;',
];

function breaksOfEach(cases) {
  const side = (which) => Object.fromEntries(cases.map((code, i) => [`p${i}`, code.replace(/«(.*?)→(.*?)»/g, which)]));
  const found = breaks(side('$1'), side('$2'));
  return cases.map((code, i) => [code, ...found.flatMap((line) => line.split(`p${i}: `).slice(1))]);
}

test('each removal and narrowing is found, and named', () => {
  expect(breaksOfEach(BREAKING.map(([code]) => code))).toEqual(BREAKING);
});

test('additions and widenings pass', () => {
  expect(breaksOfEach(HARMLESS)).toEqual(HARMLESS.map((code) => [code]));
});

test('a package may come, but not go', () => {
  expect(breaks({ a: 'export const x: 1;' }, { b: 'export const x: 1;' })).toEqual(['a: the package is removed']);
});

test('a name may move, as long as its old package passes it on whole', () => {
  const units = 'export type Unit = "mm" | "in"; export const UNITS: Unit[];';
  const passedOn = "import { Unit, UNITS } from 'b'; export { Unit }; export { UNITS };";
  expect(breaks({ a: units }, { a: passedOn, b: units })).toEqual([]);
  expect(breaks({ a: units }, { a: '', b: units })).toEqual(['a: Unit is removed', 'a: UNITS is removed']);
  expect(breaks({ a: units }, { a: passedOn, b: units.replace('"in"', '"ft"') })).toEqual([
    'a: Unit can no longer be "in"',
  ]);
});

test('a package that re-exported another must go on doing so, and may not hide a name behind a narrower one', () => {
  const a = 'export function f(x: 1 | 2): void;';
  const released = { a, all: "export * from 'a';" };
  expect(breaks(released, { a, all: '' })).toEqual(['all: f is removed']);
  expect(breaks(released, { a, all: "export * from 'a'; export function f(x: 1): void;" })).toEqual([
    'all: f(x) can no longer be 2',
  ]);
});
