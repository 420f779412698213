import { readFileSync } from 'node:fs';
import { read, type Options } from '@grafport/formats';
import { dxfPlugin } from '@grafport/format-dxf';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { describe, expect, it } from 'vitest';
import { ascii, block, blocks, entities, file, insert, layer, line, tables, type Tags } from '../build-dxf.js';
import { openWithText as open, save, type Saved } from './written.js';

const caseOf = (name: string) => new Uint8Array(readFileSync(new URL(`../cases/${name}.dxf`, import.meta.url)));
const convert = async (input: Tags | Uint8Array, options?: Options) => save((await open(input)).drawing, options);
const typesIn = ({ entities: written }: Saved) => written.map(({ type }) => type);
const text = (x: number, ...tags: Tags): Tags => [0, 'TEXT', 10, x, 20, 5, 40, 2, 1, 'HH', ...tags];
const CIRCLE: Tags = [0, 'CIRCLE', 10, 0, 20, 0, 40, 2];

describe('a DXF for a cutter', () => {
  it('has no warning for a stretched block, or for text that stays text', async () => {
    const input = file(blocks(block('B', CIRCLE)), entities(insert('B', 42, 2), text(9)));
    const saved = await convert(input, { join: 0.01, arcs: 0.01 });
    expect(saved.warnings).toEqual([]);
    expect(typesIn(saved)).toEqual(['LWPOLYLINE', 'TEXT']);
    expect((await convert(input, { arcs: 0.01 })).warnings).toEqual([]);
  });

  it('has no warning for a clipped block', async () => {
    const saved = await convert(caseOf('clipped-block'), { join: 0.01 });
    expect(saved.warnings).toEqual([]);
    expect(typesIn(saved)).not.toContain('INSERT');
  });

  it.each([{ join: 0.01 }, { arcs: 0.01 }, { dxfVersion: 'r12' }])('holds only the parts, with %o', async (options) => {
    const xline: Tags = [0, 'XLINE', 10, 0, 20, 0, 11, 1, 21, 1];
    const input = file(blocks(block('SPARE', line(7))), entities(CIRCLE, xline, line(300, 67, 1)));
    const saved = await convert(input, options);
    expect(typesIn(saved)).toEqual(['CIRCLE']);
    expect(saved.ofType('LINE')).toEqual([]);
    expect(saved.warnings).toHaveLength('dxfVersion' in options ? 1 : 0);
  });

  it('warns if the sheets that it leaves out were asked for', async () => {
    const { warnings } = await convert(caseOf('layout'), { join: 0.01, layout: 'all' });
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"Sheet"')]);
  });
});

describe('--color-layers', () => {
  it.each(['keep-entities', 'wipeout', 'linetype-text'])('leaves the entities of %s what they are', async (name) => {
    const input = caseOf(name);
    const saved = await convert(input, { colorLayers: true });
    const plain = await convert(input);
    expect(saved.warnings).toEqual(plain.warnings);
    expect(typesIn(saved)).toEqual(typesIn(plain));
  });

  it('puts a text on the layer of its colour, also in a block', async () => {
    const content = entities(text(0, 8, 'a'), text(9, 62, 5), insert('B', 8, 'a'));
    const saved = await convert(file(tables(layer('a', 62, 1)), blocks(block('B', text(0))), content), {
      colorLayers: true,
    });
    const colors = new Map(saved.ofType('LAYER').map((one) => [one.texts(2)[0], one.numbers(62)[0]]));
    expect(saved.ofType('TEXT').map((one) => colors.get(one.texts(8)[0]))).toEqual([1, 1, 5]);
  });

  it('warns of a text in two colours', async () => {
    const input = file(entities([0, 'MTEXT', 10, 0, 20, 0, 40, 2, 1, 'a{\\C1;b}']));
    const { warnings } = await convert(input, { colorLayers: true });
    expect(warnings).toEqual([{ message: expect.stringContaining('by --color-layers') as string, count: 1 }]);
  });
});

it('keeps the entities within --region, and warns of those on its edge', async () => {
  const saved = await convert(file(entities(text(1), text(19), text(40))), { region: '0,0,20,20' });
  expect(saved.ofType('TEXT').map((one) => one.numbers(10))).toEqual([[1]]);
  expect(saved.warnings).toEqual([{ message: expect.stringContaining('--region') as string, count: 1 }]);
  const whole = await convert(caseOf('keep-entities'), { region: '-500,-500,500,500' });
  expect(typesIn(whole)).toEqual(typesIn(await convert(caseOf('keep-entities'))));
});

it('leaves out the text in a linetype, with a warning', async () => {
  const saved = await convert(caseOf('linetype-text'));
  expect(typesIn(saved)).toEqual(['LWPOLYLINE', 'LINE']);
  expect(saved.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('text in a linetype')]);
});

it('warns of a font that only a sheet lacks if a sheet is asked for', async () => {
  const input = ascii(file(entities(line(3), [0, 'MTEXT', 67, 1, 10, 0, 20, 0, 40, 2, 1, '\\fNowhere|b0;a'])));
  const registry = createRegistry(dxfPlugin, textPlugin);
  const { warnings, notes } = await read(input, { registry });
  expect(warnings).toEqual([]);
  expect(notes.flatMap(({ lines }) => lines)).toContainEqual(expect.stringContaining('"Nowhere" is missing'));
  expect((await read(input, { registry, options: { layout: 'all' } })).warnings).toHaveLength(1);
});

it('keeps the hidden states of a dynamic block, which are not drawn and are no warning', async () => {
  const { drawing, warnings } = await open(file(blocks(block('B', line(3), line(4, 60, 1))), entities(insert('B'))));
  expect([[...drawing.curves()].length, warnings]).toEqual([1, []]);
  expect((await save(drawing)).ofType('LINE').map((one) => one.numbers(60))).toEqual([[], [1]]);
});
