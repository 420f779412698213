import { createRegistry, defineExtensionPoint } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const tools = defineExtensionPoint('tools');
const adding = (name, ids, more = {}) => ({
  name,
  apiVersion: 1,
  setup: (host) => ids.forEach((id) => host.add(tools, { id })),
  ...more,
});
const idsIn = (registry) => registry.list(tools).map(({ id }) => id);

test('entries are found by the name of their point, required plugins first', () => {
  const registry = createRegistry(adding('shop', ['saw'], { requires: [adding('base', ['pen'])] }));
  expect(registry.get(defineExtensionPoint('tools'), 'saw')).toEqual({ id: 'saw' });
  expect(registry.find(tools, 'drill')).toBeUndefined();
  expect(registry.describe()).toEqual([
    { point: 'tools', id: 'pen', plugin: 'base' },
    { point: 'tools', id: 'saw', plugin: 'shop' },
  ]);
});

test('registries are independent', () => {
  const first = createRegistry(adding('shop', ['saw']));
  expect(idsIn(createRegistry())).toEqual([]);
  expect(idsIn(first)).toEqual(['saw']);
});

test('using a plugin twice, or a second copy of it, is harmless', () => {
  const plugin = adding('shop', ['saw']);
  expect(idsIn(createRegistry(plugin, plugin, adding('shop', ['saw'])))).toEqual(['saw']);
});

test('plugins may require each other', () => {
  const first = adding('first', ['a'], { requires: [] });
  first.requires.push(adding('second', ['b'], { requires: [first] }));
  expect(idsIn(createRegistry(first))).toEqual(['b', 'a']);
});

test('two entries with one id conflict, naming both plugins', () => {
  expect(errorOf(() => createRegistry(adding('shop', ['saw']), adding('mill', ['saw'])))).toMatchObject({
    code: 'conflict',
    message: 'Plugins "shop" and "mill" both add "saw" to tools',
  });
  expect(errorOf(() => createRegistry(adding('shop', ['saw', 'saw']))).code).toBe('conflict');
});

test('a plugin that throws leaves nothing behind, not even what it required', () => {
  const base = adding('base', ['pen']);
  const registry = createRegistry(adding('shop', ['saw']));
  const setup = (host) => {
    host.add(tools, { id: 'drill' });
    throw new Error('No licence');
  };
  expect(() => registry.use({ name: 'mill', apiVersion: 1, requires: [base], setup })).toThrow('No licence');
  expect(idsIn(registry)).toEqual(['saw']);
  expect(idsIn(registry.use(base))).toEqual(['saw', 'pen']);
});

test('an unknown id lists the known ones', () => {
  expect(errorOf(() => createRegistry(adding('shop', ['saw', 'pen'])).get(tools, 'drill'))).toMatchObject({
    code: 'unknown-plugin',
    message: 'No plugin adds "drill" to tools; known: saw, pen',
  });
});

test.each([
  [2, 'upgrade Grafport'],
  [0, 'upgrade the plugin'],
  [undefined, 'upgrade the plugin'],
])('apiVersion %s says to %s', (apiVersion, advice) => {
  expect(errorOf(() => createRegistry(adding('shop', [], { apiVersion }))).message).toContain(advice);
});

test.each([null, 'shop', () => ({}), adding('shop', [], { setup: 1 }), adding('shop', [''])])(
  '%o is no plugin',
  (plugin) => {
    expect(errorOf(() => createRegistry(plugin)).code).toBe('invalid-argument');
  },
);

test('entries cannot be added after setup has returned', () => {
  let kept;
  createRegistry({ name: 'late', apiVersion: 1, setup: (host) => void (kept = host) });
  expect(errorOf(() => kept.add(tools, { id: 'saw' })).message).toContain('before setup returns');
  expect(errorOf(() => createRegistry({ name: 'late', apiVersion: 1, async setup() {} })).message).toContain('async');
});

test('a plugin that fails does not change the order of later listings', () => {
  const paints = defineExtensionPoint('paints');
  const registry = createRegistry();
  expect(errorOf(() => registry.use(adding('shop', ['saw', 'saw']))).code).toBe('conflict');
  registry.use({ name: 'studio', apiVersion: 1, setup: (host) => host.add(paints, { id: 'red' }) });
  registry.use(adding('shop', ['saw']));
  expect(registry.describe().map(({ id }) => id)).toEqual(['red', 'saw']);
});
