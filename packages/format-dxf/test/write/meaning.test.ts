import { Curve } from '@grafport/curves';
import { Ellipse, Line } from '@grafport/geometry-2d';
import { Drawing, Group, Shape, walkGraphics, type Graphic } from '@grafport/graphics';
import { corpusFiles, hasCorpus, readCorpusFile } from '@grafport/testing';
import { deserialize, read, serialize, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { open } from '../build-dxf.js';
import { audit, drawingOf, hasEzdxf, measure, save } from './written.js';

const line = (length: number) => new Shape(new Line([0, 0], [length, 0]));
const named = (name: string, length = 1) => new Group([line(length)], { name });
const copyOf = (drawing: Drawing) => deserialize(serialize(drawing)) as Drawing;
const file = (...tags: (string | number)[]) => new TextEncoder().encode(`${tags.join('\n')}\n0\nEOF\n`);
const section = (name: string, ...tags: (string | number)[]) => [0, 'SECTION', 2, name, ...tags, 0, 'ENDSEC'];

/** The names of the blocks beside the two spaces, and of those that model space inserts. */
async function namesIn(drawing: Drawing, options = {}): Promise<{ blocks: string[]; inserts: string[] }> {
  const { ofType, entities } = await save(drawing, options);
  const blocks = ofType('BLOCK').flatMap((block) => block.texts(2));
  return { blocks: blocks.filter((name) => name[0] !== '*'), inserts: entities.flatMap((entity) => entity.texts(2)) };
}

describe('the names of blocks', () => {
  const block = (name: string) => [0, 'BLOCK', 2, name, 0, 'LINE', 10, 0, 20, 0, 11, 1, 21, 0, 0, 'ENDBLK'];
  const insert = (name: string, x: number) => [0, 'INSERT', 2, name, 10, x, 20, 0];
  const original = file(
    ...section('BLOCKS', ...['Bolt', 'Once', '*U7'].flatMap(block)),
    ...section('ENTITIES', ...['BOLT', 'bolt', 'Once', '*U7'].flatMap(insert)),
  );

  it.each([{}, { arcs: 0.01 }, { layers: '0' }])(
    'survive DXF to DXF with %j, also of one inserted once',
    async (options) => {
      const { drawing } = await open(original);
      expect(await namesIn(drawing, options)).toEqual({
        blocks: ['Bolt', 'Once'],
        inserts: ['Bolt', 'Bolt', 'Once', '*U3'],
      });
    },
  );

  it.each([{ join: 0.01 }, { dxfVersion: 'r12' }])('go where %j expands the blocks', async (options) => {
    expect(await namesIn((await open(original)).drawing, options)).toEqual({ blocks: [], inserts: [] });
  });

  it('belong to the moved copies of a group, and first to one that is not mirrored', async () => {
    const bolt = named('bolt');
    const copies = [bolt.scaleBy([1, -1]), bolt.translateBy([3, 0]), bolt.rotateBy(90)];
    expect((await namesIn(drawingOf(copies))).inserts).toEqual(['bolt_2', 'bolt', 'bolt']);
  });

  it('leave the root as model space', async () => {
    expect((await namesIn(new Drawing({ root: named('plan') }))).blocks).toEqual([]);
  });

  const awkward = ['a', 'A', 'x\n  0\nEOF', '*Model_Space', '$MODEL_SPACE', '', 'BLOCK_1', 'Größe', 'y'.repeat(300)];
  const unnamed = new Group([line(100)]);
  const crowd = drawingOf([unnamed, unnamed, ...awkward.map((name, at) => named(name, at + 1))]);

  it('are made legal and unique, and stay text', async () => {
    expect((await namesIn(crowd)).inserts).toEqual([
      ...['BLOCK_1_2', 'BLOCK_1_2', 'a', 'A_2', 'x_  0_EOF', '_Model_Space_2', '_MODEL_SPACE', '_', 'BLOCK_1', 'Größe'],
      'y'.repeat(120),
    ]);
    expect(measure((await open((await save(crowd)).bytes)).drawing).length).toBe(245);
  });

  it.skipIf(!hasEzdxf)('pass ezdxf’s audit', async () => {
    expect(audit(new Map([['names.dxf', (await save(crowd)).bytes]]))).toEqual({
      'names.dxf': { faults: [], length: 245 },
    });
  });

  it('do not make a deep tree unwritable', async () => {
    let tree: Graphic = line(1);
    for (let level = 0; level < 600; level++) tree = new Group([tree], { name: `level ${level}` });
    const { bytes, warnings } = await save(drawingOf([tree]));
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/were expanded/) as string }]);
    expect(measure((await open(bytes)).drawing).length).toBe(1);
  });
});

describe('a shape’s source', () => {
  const circle = Curve.arc(new Ellipse([0, 0], 2), 0, 360);
  const shapes = [undefined, 'spline', 'polyline'].map(
    (type) => new Shape(circle, {}, { source: type ? { type } : undefined }),
  );
  const typesIn = async (drawing: Drawing) => (await save(drawing)).entities.map(({ type }) => type);

  it('decides the entity, also after reading, a transform and .graf', async () => {
    const { drawing } = await open((await save(drawingOf(shapes))).bytes);
    const moved = [...walkGraphics(drawing)].flatMap(([one]) =>
      one instanceof Shape ? [one.translateBy([1, 0])] : [],
    );
    expect(await typesIn(copyOf(drawingOf(moved)))).toEqual(['CIRCLE', 'SPLINE', 'LWPOLYLINE']);
  });
});

describe('whether a layer plots', () => {
  const layer = (name: string, ...tags: number[]) => [0, 'LAYER', 2, name, ...tags];
  const table = [...layer('0'), ...layer('notes', 290, 0), ...layer('cut', 290, 1), ...layer('Defpoints')];
  const original = file(...section('TABLES', 0, 'TABLE', 2, 'LAYER', ...table, 0, 'ENDTAB'), ...section('ENTITIES'));

  it('is read and written as group 290', async () => {
    const { drawing } = await open(original);
    expect(drawing.layers.map(({ plot }) => plot)).toEqual([true, false, true, false]);
    expect((await save(drawing)).ofType('LAYER').map((entry) => entry.numbers(290))).toEqual([[], [0], [], [0]]);
  });

  it('is a note in R12', async () => {
    const { notes } = await save((await open(original)).drawing, { dxfVersion: 'r12' });
    expect(notes).toMatchObject([{ data: { lost: ['plot flags'] } }]);
  });
});

it('writes a layout that a program made, and warns of it in R12', async () => {
  const drawing = drawingOf([line(1)], { layouts: [{ name: 'A4', root: line(2) }] });
  const saved = await save(drawing);
  expect(saved.ofType('LAYOUT').map((layout) => layout.texts(1)[1])).toEqual(['Model', 'A4']);
  expect(saved.entities.map((entity) => entity.numbers(67))).toEqual([[], [1]]);
  const { warnings } = await save(drawing, { dxfVersion: 'r12' });
  expect(warnings).toMatchObject([{ message: 'Layouts are not written to R12', count: 1 }]);
});

describe('a drawing and its copy through .graf', () => {
  async function writeTheSame(drawing: Drawing, options = {}): Promise<boolean> {
    const [direct, copied] = [
      await write(drawing, 'dxf', { options }),
      await write(copyOf(drawing), 'dxf', { options }),
    ];
    return Buffer.from(copied.bytes).equals(direct.bytes);
  }

  it.each([{}, { join: 0.01 }])(
    'write the same bytes with %j, though the copy’s identity is another object',
    async (options) => {
      const spline = new Shape(Curve.arc(new Ellipse([1, 2], 0.3), 10, 100), {}, { source: { type: 'spline' } });
      expect(await writeTheSame(drawingOf([spline]), options)).toBe(true);
    },
  );

  const folders = ['dxf', 'cad', ...['diagrams', 'effects', 'real', 'suite', 'text'].map((folder) => `svg/${folder}`)];
  it.skipIf(!hasCorpus).each(folders)(
    'write the same bytes for the corpus in %s',
    { timeout: 300_000 },
    async (folder) => {
      const names = corpusFiles(folder, folder.startsWith('svg') ? '.svg' : '.dxf');
      const differing: string[] = [];
      let compared = 0;
      for (const name of names) {
        // Some files are there to be refused.
        const drawing = await read(readCorpusFile(folder, name)).then(
          ({ value }) => value as Drawing,
          () => undefined,
        );
        if (!drawing) continue;
        compared++;
        if (!(await writeTheSame(drawing))) differing.push(name);
      }
      expect(differing).toEqual([]);
      expect(compared).toBeGreaterThan(0.9 * names.length);
    },
  );
});
