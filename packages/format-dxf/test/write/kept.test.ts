import { readFileSync } from 'node:fs';
import type { Curve } from '@grafport/curves';
import type { Options } from '@grafport/formats';
import { Line, Transform } from '@grafport/geometry-2d';
import { Group, Shape, type Drawing } from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { block, blocks, entities, file, insert, layer, line, tables, type Tags } from '../build-dxf.js';
import { census, drawingOf, hasEzdxf, near, openWithText as open, save, type Saved } from './written.js';

const caseOf = (name: string) => new Uint8Array(readFileSync(new URL(`../cases/${name}.dxf`, import.meta.url)));
const convert = async (input: Tags | Uint8Array, options?: Options) => save((await open(input)).drawing, options);
const typesIn = ({ entities: written }: Saved) => written.map(({ type }) => type);
const messagesOf = ({ warnings }: Saved) => warnings.map(({ message }) => message);

const STEPS: Options[] = [
  {},
  { toUnit: 'in' },
  { scale: 3 },
  { rotate: 30 },
  { mirror: 'horizontal' },
  { origin: 'center' },
];

describe('keep-entities.dxf', () => {
  const input = caseOf('keep-entities');

  it('keeps what the drawing is made of', async () => {
    const saved = await convert(input);
    const inModel = (type: string) => saved.entities.filter((one) => one.type === type);
    expect(saved.warnings).toEqual([]);
    expect(inModel('POINT').map((point) => point.numbers(10, 20))).toEqual([[90, 10]]);
    expect(inModel('TEXT').flatMap((text) => text.texts(1))).toEqual(['Steel 2 mm']);
    expect(inModel('INSERT').flatMap((one) => one.texts(2))).toEqual(['Bolt', 'Bolt']);
    expect(inModel('ATTRIB').flatMap((one) => one.texts(1))).toEqual(['B-1', 'B-2']);
    expect(inModel('DIMENSION')).toHaveLength(1);
    expect(inModel('HATCH').flatMap((one) => one.numbers(70))).toEqual([0]);
  });

  it.skipIf(!hasEzdxf)('has the same entities after each step, as ezdxf counts', { timeout: 60_000 }, async () => {
    const files = new Map([['in.dxf', input]]);
    for (const [at, options] of [...STEPS, { join: 0.01 }, { arcs: 0.01 }, { monochrome: true }].entries()) {
      files.set(`${at}.dxf`, (await convert(input, options)).bytes);
    }
    const found = census(files);
    for (const name of files.keys()) expect(found[name], name).toEqual({ faults: [], counts: found['in.dxf'].counts });
  });

  it('scales a dimension’s marks, and keeps its figure', async () => {
    const settingsOf = (saved: Saved) => {
      const [name] = saved.ofType('DIMENSION')[0].texts(3);
      return (
        saved
          .ofType('DIMSTYLE')
          .find((style) => style.texts(2)[0] === name)
          ?.numbers(40, 144) ?? []
      );
    };
    const [size, factor] = settingsOf(await convert(input));
    expect(settingsOf(await convert(input, { scale: 4 }))).toEqual(near(4 * size, factor / 4));
  });

  it('keeps points and text in R12, but not the points that a dimension measures from', async () => {
    const saved = await convert(input, { dxfVersion: 'r12' });
    expect(saved.ofType('POINT').map((point) => point.numbers(10, 20))).toEqual([[90, 10]]);
    expect(saved.ofType('TEXT').flatMap((text) => text.texts(1))).toEqual(
      expect.arrayContaining(['Steel 2 mm', 'B-2']),
    );
    expect(messagesOf(saved)).toContain('DIMENSION entities were flattened, as R12 output does not keep them');
  });
});

describe('an entity that is kept', () => {
  const MIXED = file(
    blocks(block('B', [10, 1, 20, 2], line(3, 62, 0), [0, 'TEXT', 10, 1, 20, 1, 40, 1, 1, 'in'])),
    entities(
      [0, 'TEXT', 10, 5, 20, 7, 40, 2, 50, 20, 1, 'Left'],
      [0, 'TEXT', 10, 5, 20, 17, 11, 25, 21, 19, 40, 2, 72, 5, 1, 'Fit'],
      [0, 'MTEXT', 10, 30, 20, 7, 40, 2, 50, 45, 71, 5, 1, 'Two\\Plines'],
      [0, 'SOLID', 10, 0, 20, 0, 11, 4, 21, 0, 12, 0, 22, 3, 13, 5, 23, 5],
      [0, 'LEADER', 10, 0, 20, 0, 10, 9, 20, 4],
      [0, 'POINT', 10, 3, 20, -4],
      insert('B', 10, 9, 20, 9, 41, -2, 42, 3, 50, 10, 70, 2, 71, 3, 44, 20, 45, 30),
    ),
  );
  const boundsOfEach = (drawing: Drawing) =>
    drawing.root.children.flatMap((child) =>
      new Group([child], { transform: drawing.root.transform }).geometricBounds().toArray(),
    );

  it('lies where its picture does, however the drawing is turned, scaled and mirrored', async () => {
    const { drawing } = await open(MIXED);
    const motions = fc.tuple(fc.integer({ min: 0, max: 359 }), fc.integer({ min: 1, max: 9 }), fc.constantFrom(1, -1));
    const property = fc.asyncProperty(motions, async ([degrees, scale, side]) => {
      const [cos, sin] = [Math.cos, Math.sin].map((part) => scale * part((degrees * Math.PI) / 180));
      const moved = drawing.with({
        root: drawing.root.transformBy(Transform.fromAffine([side * cos, side * sin, -sin, cos, 7, -3])),
      });
      const saved = await save(moved);
      expect(typesIn(saved)).toEqual(['TEXT', 'TEXT', 'MTEXT', 'SOLID', 'LEADER', 'POINT', 'INSERT']);
      const copy = (await open(saved.bytes)).drawing;
      expect(boundsOfEach(copy)).toEqual(boundsOfEach(moved).map((value): unknown => expect.closeTo(value, 6)));
    });
    await fc.assert(property, { seed: 17, numRuns: 15 });
  });

  it('is one INSERT of the one block, whatever its scale, colour and layer', async () => {
    const saved = await convert(
      file(
        tables(layer('red', 62, 1)),
        blocks(block('B', [10, 1, 20, 2], line(3, 62, 0), line(4), line(5, 62, 1))),
        entities(insert('B', 10, 5, 20, 6, 41, -2, 62, 3), insert('B', 8, 'red', 42, -1, 70, 3, 44, 9)),
      ),
    );
    expect(
      saved
        .ofType('BLOCK')
        .slice(2)
        .map((one) => [...one.texts(2), ...one.numbers(10, 20)]),
    ).toEqual([['B', 1, 2]]);
    expect(saved.ofType('LINE').map((one) => one.numbers(62))).toEqual([[0], [], [1]]);
    expect(saved.entities.map((one) => one.numbers(10, 20, 41, 42, 70, 44))).toEqual([
      [5, 6, -2, 1],
      [0, 0, 1, -1, 3, 9],
    ]);
  });

  it('stays with the layers that are chosen, and a block with what is left of it', async () => {
    const text = (name: string): Tags => [0, 'TEXT', 8, name, 10, 0, 20, 0, 40, 1, 1, name];
    const input = file(blocks(block('B', text('a'), text('b'))), entities(insert('B', 8, 'a'), text('b')));
    const saved = await convert(input, { layers: 'a' });
    expect(saved.entities.map((one) => one.texts(2))).toEqual([['B']]);
    expect(saved.ofType('TEXT').flatMap((one) => one.texts(1))).toEqual(['a']);
  });

  it('is a note where --join expands it, as it was asked to', async () => {
    const input = file(blocks(block('B', line(3))), entities(insert('B'), insert('B', 10, 3), insert('B', 20, 9)));
    const saved = await convert(input, { join: 0.01 });
    expect(saved.ofType('INSERT').map((one) => one.numbers(20))).toEqual([[9]]);
    expect(saved.warnings).toEqual([]);
    expect(saved.notes).toContainEqual(expect.objectContaining({ topic: 'expanded', data: { count: 2 } }));
  });
});

describe('a layout', () => {
  it.each(STEPS.slice(0, 4))('shows the same after %o', async (options) => {
    const { drawing } = await open(caseOf('layout'));
    const copy = (await open((await save(drawing, options)).bytes)).drawing;
    const sheetsOf = ({ layouts }: Drawing) =>
      layouts.map(({ name, page, unit }) => ({ name, page: page?.toArray().join(), unit }));
    expect(sheetsOf(copy)).toEqual(sheetsOf(drawing));
    const boundsOf = (one: Drawing) =>
      [...one.with({ root: one.layouts[0].root }).curves()].flatMap(({ curve }) => (curve as Curve).bounds().toArray());
    expect(boundsOf(copy)).toEqual(boundsOf(drawing).map((value): unknown => expect.closeTo(value, 6)));
  });

  it('gets its entities back if model space was empty, unless they are to be cut', async () => {
    const input = file(entities(line(3, 67, 1)));
    expect((await convert(input)).entities.map((one) => one.numbers(67))).toEqual([[1]]);
    expect((await convert(input, { join: 0.01 })).entities.map((one) => one.numbers(67))).toEqual([[]]);
  });
});

describe('a source that a program made', () => {
  const picture = new Shape(new Line([0, 0], [1, 1]));
  const saveWith = (source: object) => save(drawingOf([new Group([picture], { source: { type: 'text', ...source } })]));

  it.each([
    { entity: 'TEXT', tags: '10\n0\n1\na\n0\nCIRCLE' },
    { entity: 'TEXT', tags: '10\nNaN\n1\na' },
    { entity: 'TEXT', tags: '10\n0\n1' },
    { entity: 'TEXT', tags: 7 },
    { entity: 'ENDSEC', tags: '' },
    { entity: 'STYLE', tags: '' },
    { entity: 'constructor', tags: '' },
    { entity: 'MULTILEADER', tags: '300\n{' },
    { entity: 'HATCH', tags: '92\n2' },
    { entity: 'TEXT', tags: '10\n0\n1\na', frame: [0, 0, 0, 0, 0, 0, 0, 0, 0] },
    { type: 'insert', entity: 'INSERT' },
  ])('is written as its picture, with a warning, if it is %j', async (source) => {
    const saved = await saveWith(source);
    expect(typesIn(saved)).toEqual(['LINE']);
    expect(messagesOf(saved)).toEqual([expect.stringContaining('were flattened')]);
  });

  it('cannot add a line, a handle or a group to the file', async () => {
    const uses = [{ entity: 'STYLE', name: 'a\n0\nEOF', tags: '3\nx\r0\rEOF' }];
    const saved = await saveWith({ entity: 'TEXT', tags: '10\n0\n5\nB\n102\n1\n7\n0\n1\na\r0\rEOF', uses });
    expect(saved.entities[0].texts(1)).toEqual(['a 0 EOF']);
    expect(saved.entities[0].texts(7)).toEqual(['a_0_EOF']);
    expect([5, 102].map((code) => saved.entities[0].texts(code).length)).toEqual([1, 0]);
    expect(saved.bytes).not.toContain(13);
  });
});
