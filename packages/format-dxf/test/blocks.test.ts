import { Curve, Curve3 } from '@grafport/curves';
import { Group, type Graphic } from '@grafport/graphics';
import { read } from '@grafport/formats';
import { rejectionOf } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import {
  ascii,
  block,
  blocks,
  entities,
  file,
  insert,
  line,
  open,
  pointAt,
  points,
  registry,
  type Tags,
} from './build-dxf.js';

const DASH = block('Dash', line(1));

const withBlocks = (definitions: Tags[], ...records: Tags[]) => file(blocks(...definitions), entities(...records));

async function endsOf(definitions: Tags[], ...records: Tags[]): Promise<number[][]> {
  const { curves, warnings } = await open(withBlocks(definitions, ...records));
  expect(warnings).toEqual([]);
  return curves.map((curve) => pointAt(curve, 1));
}

/** Blocks B0 to B`depth - 1`, each of which inserts the next `copies` times. The last inserts Dash. */
function chain(depth: number, copies: number): Tags {
  return Array.from({ length: depth }, (_, level) => {
    const next = insert(level + 1 < depth ? `B${level + 1}` : 'Dash');
    return block(`B${level}`, ...Array.from({ length: copies }, () => next));
  }).flat();
}

function distinctGraphics(graphic: Graphic, found = new Set<Graphic>()): Set<Graphic> {
  if (found.has(graphic)) return found;
  found.add(graphic);
  if (graphic instanceof Group) for (const child of graphic.children) distinctGraphics(child, found);
  return found;
}

describe('INSERT', () => {
  it('subtracts the base point, scales, turns and moves, in that order', async () => {
    const based = block('B', [10, 1, 20, 1], [0, 'LINE', 10, 1, 20, 1, 11, 2, 21, 3]);
    expect(await endsOf([based], insert('B', 10, 10, 20, 20, 41, -2, 42, 3, 50, 90))).toEqual([[4, 18, 0]]);
  });

  it('nests, in any letter case and order of definition', async () => {
    const outer = block('Outer', insert('DASH', 10, 1, 20, 0, 41, 2));
    expect(await endsOf([outer, DASH], insert('outer', 50, 90))).toEqual([[0, 3, 0]]);
  });

  it('stays flat when it is seen from below, and leaves the plane when it is raised', async () => {
    const below = insert('Dash', 10, 5, 20, 0, 43, 7, ...points(210, [0, 0, -1]));
    const { curves } = await open(withBlocks([DASH], below, insert('Dash', 30, 2)));
    expect(curves.map((curve) => curve.constructor)).toEqual([Curve, Curve3]);
    expect(curves.map((curve) => pointAt(curve, 1).join())).toEqual(['-6,0,0', '1,0,2']);
  });

  it('scales the z of a block in space, and reads a scale of 0 as 1', async () => {
    expect(await endsOf([block('B', line(1, 31, 2))], insert('B', 41, 0, 43, 3))).toEqual([[1, 0, 6]]);
  });

  it('turns an array, but does not scale its spacing', async () => {
    const ends = await endsOf([DASH], insert('Dash', 41, 2, 42, -4, 50, 90, 70, 2, 71, 2, 44, 10, 45, 20));
    expect(ends.map((end) => end.join())).toEqual(['0,2,0', '0,12,0', '-20,2,0', '-20,12,0']);
  });

  it('draws coinciding copies once, and takes a count of 0 as 1', async () => {
    expect(await endsOf([DASH], insert('Dash', 70, 5, 71, 0))).toEqual([[1, 0, 0]]);
  });

  it('places every copy of a long row', async () => {
    const ends = await endsOf([DASH], insert('Dash', 70, 2500, 44, 2));
    expect(ends.map(([x]) => x)).toEqual(Array.from({ length: 2500 }, (_, index) => 2 * index + 1));
  });

  it('stores a block, and the row of an array, once', async () => {
    const arrays = [insert('Dash', 70, 1000, 71, 1000, 44, 2, 45, 2), insert('Dash', 70, 5e6, 44, 2)];
    const { value } = await read(ascii(withBlocks([DASH], ...arrays)), { registry });
    const { root } = value as { root: Group } & typeof value;
    const graphics = [...distinctGraphics(root)];
    expect(root.itemCount).toBe(6e6);
    expect(graphics.filter((graphic) => !(graphic instanceof Group))).toHaveLength(1);
    expect(graphics.length).toBeLessThan(6000);
  });

  it.each<[Tags, Tags, string]>([
    [[], insert('Nut'), 'the block "Nut" is not defined'],
    [block('Site', [70, 4, 1, 'site.dwg']), insert('Site'), 'the block "Site" refers to another file'],
    [block('B', [10, 'x'], line(1)), insert('B'), 'the block "B" has no valid base point'],
    [
      DASH,
      insert('Dash', 41, 1e-300, 44, 1e99, 70, 2),
      'INSERT was left out because its numbers make no valid geometry',
    ],
    [block('B'), [...insert('B', 66, 1), 0, 'ATTRIB', 1, 'A', 0, 'SEQEND'], 'ATTRIB was left out because no font'],
  ])('warns of what it cannot draw: %j', async (definition, record, message) => {
    const { warnings, length } = await open(withBlocks([definition], record, line(2)));
    expect(warnings).toEqual([{ message: expect.stringContaining(message), count: 1 }]);
    expect(length).toBe(2);
  });
});

describe('the BLOCKS section', () => {
  it('may lack ENDBLK, and may follow the entities', async () => {
    const unended = blocks([0, 'BLOCK', 2, 'A'], line(1), [0, 'BLOCK', 2, 'B'], line(2));
    expect((await open(file(entities(insert('A'), insert('B'), insert('B')), unended))).length).toBe(5);
  });

  it('may hold model space and layouts', async () => {
    const spaces = [block('*MODEL_SPACE', line(1)), block('*Paper_Space0', [0, 'VIEWPORT'], line(4))];
    const { length, warnings, drawing } = await open(withBlocks(spaces, line(2)));
    expect(length).toBe(3);
    expect(drawing.layouts.map(({ root }) => root.geometricBounds().width)).toEqual([4]);
    expect(warnings).toEqual([]);
  });

  it('is not judged by blocks that nothing inserts', async () => {
    expect(await endsOf([block('Unused', [0, 'TEXT'], insert('Unused'))], line(1))).toEqual([[1, 0, 0]]);
  });
});

describe('expansion', () => {
  it('refuses a block that inserts itself', async () => {
    const direct = await rejectionOf(open(withBlocks([block('A', insert('a'))], insert('A'))));
    expect(direct).toMatchObject({ code: 'corrupt', message: 'The block "A" inserts itself' });
    const indirect = await rejectionOf(
      open(withBlocks([block('A', insert('B')), block('B', insert('A'))], insert('A'))),
    );
    expect(indirect.message).toBe('The block "A" inserts itself, through the block "B"');
  });

  it.each<[string, Tags[], Tags, string]>([
    ['an array of 10^9', [DASH], insert('Dash', 70, 1e5, 71, 1e4, 44, 1, 45, 1), '1,000,000,000 items'],
    ['such an array of nothing', [block('E')], insert('E', 70, 1e5, 71, 1e4, 44, 1, 45, 1), '1,000,000,000 items'],
    ['nested doubling', [DASH, chain(100, 2)], insert('B0'), 'limits.maxItems'],
    ['deep nesting', [DASH, chain(30_000, 1)], insert('B0'), '30,001 levels'],
  ])('refuses %s', async (_, definitions, record, message) => {
    const error = await rejectionOf(open(withBlocks(definitions, record)));
    expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining(message) });
  });

  it('goes exactly as far as the limits allow', async () => {
    const tags = withBlocks([DASH, chain(3, 2)], insert('B0'));
    expect((await open(tags, { limits: { maxItems: 8, maxDepth: 4 } })).length).toBe(8);
    expect((await rejectionOf(open(tags, { limits: { maxItems: 7 } }))).code).toBe('limit');
    expect((await rejectionOf(open(tags, { limits: { maxDepth: 3 } }))).code).toBe('limit');
  });

  it('does not overflow the stack when depth is unlimited', async () => {
    const tags = withBlocks([DASH, chain(30_000, 1)], insert('B0'));
    expect((await rejectionOf(open(tags, { limits: { maxDepth: Infinity } }))).code).toBe('limit');
  });
});
