import { readFileSync } from 'node:fs';
import { dxfPlugin } from '@grafport/format-dxf';
import type { Drawing } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { describe, expect, it } from 'vitest';
import { block, blocks, entities, file, insert, layer, line, open, pensOf, points } from './build-dxf.js';
import { section, tables, type Tags } from './build-dxf.js';
import { boxOf, drawnOf } from './drawn.js';

const registry = createRegistry(dxfPlugin, textPlugin);
const openFile = (...sections: Tags[]) => open(file(...sections), { registry });
const openCase = (name: string) => open(readFileSync(new URL(`cases/${name}.dxf`, import.meta.url)), { registry });
const textsOf = (drawing: Drawing) => Array.from(drawing.texts(), ({ text }) => text);
const [RED, GREEN] = [new Color(1, 0, 0), new Color(0, 1, 0)];

describe('a TOLERANCE', () => {
  it('is a row of boxes from its point', async () => {
    const { drawing, warnings } = await openCase('tolerance');
    const boxes = drawnOf(drawing)
      .map(boxOf)
      .filter(([, bottom, , top]) => bottom === 26 && top === 34);
    expect([textsOf(drawing), warnings]).toEqual([['⌖', '0.1', 'A'], []]);
    expect(boxes.map(([left]) => left)).toEqual([20, boxes[0][2], boxes[1][2]]);
  });
});

describe('a LEADER', () => {
  it('runs on under its text', async () => {
    const { drawing } = await openCase('leader-underline');
    expect(drawnOf(drawing).map(boxOf)).toContainEqual([20, 10, 68, 40]);
  });

  it('gets the hook that its vertices lack', async () => {
    const leader = [0, 'LEADER', 71, 0, 73, 0, 74, 0, 75, 1, ...points(10, [0, 0], [6, 4])];
    const { drawing } = await openFile(tables([0, 'DIMSTYLE', 2, 'Standard', 41, 3]), entities(leader));
    expect(drawnOf(drawing)[0].length).toBeCloseTo(5 + 3, 9);
  });
});

describe('a MULTILEADER', () => {
  it('has its block, attributes, arrowhead and colour', async () => {
    const branch = [302, 'LEADER{', 10, 10, 20, 0, 304, 'LEADER_LINE{', 10, 0, 20, 0, 305, '}', 303, '}'];
    const content = [300, 'CONTEXT_DATA{', 140, 2, 341, 'B', 15, 10, 25, 5, 16, 3, 26, 3, ...branch, 301, '}'];
    const { drawing, warnings } = await openFile(
      tables([0, 'BLOCK_RECORD', 5, 'A', 2, '_BoxBlank'], [0, 'BLOCK_RECORD', 5, 'B', 2, 'Tag']),
      blocks(block('Tag', line(1), [0, 'ATTDEF', 5, 'C', 2, 'NUMBER', 10, 0, 20, 0, 40, 1])),
      entities([0, 'MULTILEADER', ...content, 91, 0xc3000001 | 0, 342, 'A', 330, 'C', 177, 1, 44, 0, 302, 'Ж7']),
    );
    const drawn = drawnOf(drawing);
    expect([textsOf(drawing), warnings, drawn[0].style.pen?.paint]).toEqual([['Ж7'], [], RED]);
    expect(drawn.slice(0, 3).map(boxOf)).toEqual([
      [1, 0, 10, 0],
      [-1, -1, 1, 1],
      [10, 5, 13, 5],
    ]);
  });
});

describe('an MLINE', () => {
  const vertex = (x: number, ...cuts: Tags) => [
    11,
    x,
    21,
    0,
    13,
    0,
    23,
    1,
    74,
    2,
    41,
    1,
    ...cuts,
    74,
    2,
    41,
    -1,
    41,
    0,
  ];
  const draw = async (flags: number, ...tags: Tags) => {
    const style = [0, 'MLINESTYLE', 2, 'Wall', 70, flags, 62, 3, 49, 1, 62, 1, 49, -1, 62, 3];
    return drawnOf((await openFile(entities([0, 'MLINE', 2, 'Wall', ...tags]), section('OBJECTS', style))).drawing);
  };

  it('has the fill, colours, joints and caps of its style', async () => {
    const [fill, ...lines] = await draw(1 | 2 | 16 | 1024, ...vertex(0), ...vertex(4), ...vertex(10));
    expect([Math.abs(fill.area.signedArea()), fill.style.fill]).toEqual([expect.closeTo(20 + Math.PI / 2, 6), GREEN]);
    expect(lines.slice(0, 2).map(({ style }) => style.pen?.paint)).toEqual([RED, GREEN]);
    expect(lines.slice(2).map(boxOf)).toEqual([
      [0, -1, 0, 1],
      [4, -1, 4, 1],
      [10, -1, 11, 1],
    ]);
  });

  it('is broken where it was cut', async () => {
    expect((await draw(0, ...vertex(0, 41, 1, 41, 3, 41, 5), ...vertex(10))).map(boxOf)).toEqual([
      [1, 1, 3, 1],
      [5, 1, 10, 1],
      [0, -1, 10, -1],
    ]);
  });
});

describe('a table without a block', () => {
  it('has its cells, merged or not, and their texts', async () => {
    const cells = [171, 1, 175, 2, 1, 'Parts', 171, 1, 173, 1, 171, 1, 1, 'Bolt', 171, 1, 1, 'M6'];
    const table = [0, 'ACAD_TABLE', 10, 0, 20, 0, 141, 1, 141, 2, 142, 3, 142, 4, ...cells];
    const { drawing, warnings } = await openFile(entities(table));
    expect([textsOf(drawing), warnings]).toEqual([['Parts', 'Bolt', 'M6'], []]);
    expect(drawnOf(drawing).slice(-3).map(boxOf)).toEqual([
      [0, -1, 7, 0],
      [0, -3, 3, -1],
      [3, -3, 7, -1],
    ]);
  });
});

describe('text in a linetype', () => {
  const table = tables([0, 'LTYPE', 2, 'Gas', 49, 6, 49, -1, 74, 2, 46, 0.1, 9, 'G', 49, -3], layer('Pipes', 6, 'Gas'));

  it('is in each gap, and is no line work', async () => {
    const { drawing, warnings, length } = await openCase('linetype-text');
    expect([textsOf(drawing), warnings, length]).toEqual([Array(4).fill('GAS'), [], expect.closeTo(320 + 90, 9)]);
    expect(Array.from(drawing.texts(), ({ bounds }) => Math.floor(bounds.left))).toEqual([17, 39, 61, 83]);
  });

  it('follows a circle on its layer, at the entity’s scale', async () => {
    const { drawing } = await openFile(table, entities([0, 'CIRCLE', 8, 'Pipes', 48, 2, 10, 0, 20, 0, 40, 10]));
    const texts = [...drawing.texts()];
    expect(texts.map(({ layer }) => layer)).toEqual(Array(3).fill('Pipes'));
    texts.forEach(({ bounds }, index) => {
      const angle = (14 + 20 * index) / 10;
      expect(Math.hypot(bounds.left - 10 * Math.cos(angle), bounds.top - 10 * Math.sin(angle))).toBeLessThan(0.4);
    });
  });

  it.each<[string, Tags[]]>([
    ['repeats too often', [entities(line(1e9, 6, 'Gas'))]],
    ['inherits', [blocks(block('B', line(50))), entities(insert('B', 8, 'Pipes'))]],
  ])('is left out with a warning where it %s', async (cause, sections) => {
    const { drawing, warnings, curves } = await openFile(table, ...sections);
    expect([textsOf(drawing), curves.length]).toEqual([[], 1]);
    expect(warnings).toEqual([{ message: expect.stringContaining(cause), count: 1 }]);
  });

  it('of shapes alone is a solid line', async () => {
    const zigzag = tables([0, 'LTYPE', 2, 'Z', 49, 0.0001, 49, -0.2, 74, 4, 49, -0.4]);
    const { drawing, warnings } = await openFile(zigzag, entities(line(9, 6, 'Z')));
    expect([pensOf(drawing), warnings]).toMatchObject([
      [{ dash: [] }],
      [{ message: expect.stringContaining('shapes') }],
    ]);
  });
});
