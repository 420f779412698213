import { fileFormats, read } from '@grafport/formats';
import { errorOf } from '@grafport/testing';
import {
  Bitmap,
  createDefaultRegistry,
  Drawing,
  Group,
  isCollectible,
  Point,
  Rect,
  runAtOnce,
  Shape,
  type Registry,
  type State,
} from 'grafport';
import { expect, it } from 'vitest';
import { adopt as adoptInTurns } from '../src/adopt.js';

const adopt = (value: State, registry: Registry) => runAtOnce(adoptInTurns(value, registry));

const registry = createDefaultRegistry();

/** Keeps the contract of a Collectible without being one of our classes, as a value from another copy does. */
const stranger = (typeId: string, state: State) => ({ typeId, toState: () => state }) as unknown as State;

function estrange(state: State): State {
  if (typeof state !== 'object' || state === null || ArrayBuffer.isView(state)) return state;
  if (isCollectible(state)) return stranger(state.typeId, estrange(state.toState()));
  if (Array.isArray(state)) return state.map(estrange);
  return Object.fromEntries(Object.entries(state).map(([key, field]) => [key, estrange(field)]));
}

const shape = new Shape(new Rect(1, 2, 3, 4), { fill: 'red' });

it('makes what a plugin reads from our own classes', async () => {
  const drawing = new Drawing({ root: new Group([shape]), unit: 'mm', layers: [{ name: 'cut' }] });
  const extended = createDefaultRegistry().use({
    name: 'acme',
    apiVersion: 1,
    setup: (host) =>
      host.add(fileFormats, { id: 'acme', extensions: ['.acme'], holds: 'drawing', read: () => estrange(drawing) }),
  });
  const { value } = await read(Uint8Array.of(1), { registry: extended, format: 'acme' });
  expect(value).toBeInstanceOf(Drawing);
  expect(drawing.equals(value)).toBe(true);
});

it('keeps what is shared', () => {
  const child = estrange(shape);
  const { children } = adopt(stranger('grafport.Group', { children: [child, child] }), registry) as Group;
  expect(children[0]).toBeInstanceOf(Shape);
  expect(children[1]).toBe(children[0]);
});

it('leaves alone our own values, plain data and unknown types', () => {
  const values = [
    shape,
    new Point(1, 2),
    new Bitmap({ width: 1, height: 1 }),
    { a: [1] },
    null,
    stranger('acme.Star', 5),
  ];
  for (const value of values) expect(adopt(value, registry)).toBe(value);
});

it('takes groups that nest as deep as groups may', () => {
  let root = estrange(shape);
  for (let i = 0; i < 2000; i++) root = stranger('grafport.Group', { children: [root] });
  expect((adopt(root, registry) as Group).depth).toBe(2000);
});

it('refuses a wrong state, and a value that holds itself', () => {
  expect(errorOf(() => adopt(stranger('grafport.Point', ['1', 2]), registry)).code).toBe('invalid-argument');
  const children: State[] = [];
  children.push(stranger('grafport.Group', { children }));
  expect(errorOf(() => adopt(children[0], registry)).message).toContain('holds itself');
});
