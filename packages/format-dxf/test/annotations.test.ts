import { describe, expect, it } from 'vitest';
import {
  block,
  blocks,
  entities,
  file,
  header,
  line,
  open,
  openEntities,
  points,
  repeated,
  tables,
  type Tags,
} from './build-dxf.js';
import { boxOf, drawnOf, rolesOf } from './drawn.js';

const corners = (...list: number[][]): Tags => list.flatMap((corner, index) => points(10 + index, corner));
const vertex = (point: number[], ...tags: Tags): Tags => [0, 'VERTEX', ...points(10, point), ...tags];

/** What a file draws, none of which may be line work or cause a warning. */
async function draw(...sections: Tags[]) {
  const { drawing, curves, warnings } = await open(file(...sections));
  expect([curves, warnings]).toEqual([[], []]);
  return drawnOf(drawing);
}

describe('roles', () => {
  it('come back from our own extended data only', async () => {
    const noted = (application: string, role: string) =>
      line(1, 1001, 'ACAD', 1000, 'x', 1001, application, 1000, role);
    const { drawing, length } = await openEntities(
      noted('GRAFPORT', 'role:text'),
      noted('OTHER', 'role:text'),
      noted('GRAFPORT', 'role:hatch'),
    );
    expect([rolesOf(drawing.root), length]).toEqual([['text', undefined, 'hatch'], expect.closeTo(1, 12)]);
  });
});

describe('dimensions and tables', () => {
  const picture = blocks(block('*D1', line(5), [0, 'POINT', 8, 'Defpoints', 10, 9, 20, 9]));

  it('are drawn from their blocks', async () => {
    const drawn = await draw(
      picture,
      entities(
        [0, 'DIMENSION', 2, '*D1', 10, 7, 20, 7],
        [0, 'ARC_DIMENSION', 2, '*D1', 12, 1, 22, 2],
        [0, 'ACAD_TABLE', 2, '*D1', 10, 1, 20, 1, 11, 0, 21, 1],
      ),
    );
    expect(drawn.map(boxOf)).toEqual([
      [0, 0, 5, 0],
      [1, 2, 6, 2],
      [1, 1, 1, 6],
    ]);
  });

  it('are one counted warning without', async () => {
    const { warnings } = await openEntities([0, 'DIMENSION', 2, '*D1'], [0, 'DIMENSION']);
    expect(warnings).toEqual([{ message: expect.stringContaining('is missing'), count: 2 }]);
  });
});

describe('leaders', () => {
  const styles = tables([0, 'DIMSTYLE', 2, 'S', 40, 2, 41, 1.5], [0, 'BLOCK_RECORD', 5, 'A1', 2, 'Tick']);
  const leader = (...tags: Tags) => entities([0, 'LEADER', 3, 'S', ...points(10, [0, 0], [10, 0], [10, 5]), ...tags]);
  const override = (...tags: Tags): Tags => [1001, 'ACAD', 1000, 'DSTYLE', 1002, '{', ...tags, 1002, '}'];

  it.each<[Tags, number[][]]>([
    [[], [[0, -0.5, 3, 0.5]]],
    [[71, 0], []],
    [override(1070, 41, 1040, 3), [[0, -1, 6, 1]]],
    [override(1070, 341, 1005, 'A1'), [[-3, 0, 0, 0]]],
  ])('have the arrowhead of their style: %j', async (tags, arrow) => {
    expect((await draw(styles, blocks(block('Tick', line(1))), leader(...tags))).map(boxOf)).toEqual([
      [0, 0, 10, 5],
      ...arrow,
    ]);
  });

  it('run from the arrowhead over the landing to the dogleg in a MULTILEADER', async () => {
    const branch = [
      302,
      'LEADER{',
      10,
      10,
      20,
      0,
      11,
      0,
      21,
      1,
      40,
      2,
      304,
      'LEADER_LINE{',
      10,
      0,
      20,
      0,
      305,
      '}',
      303,
      '}',
    ];
    const drawn = await draw(entities([0, 'MULTILEADER', 300, 'CONTEXT_DATA{', 140, 3, ...branch, 301, '}', 170, 1]));
    expect(drawn.map(boxOf)).toEqual([
      [0, 0, 10, 0],
      [0, -0.5, 3, 0.5],
      [10, 0, 10, 2],
    ]);
  });
});

describe('faces and meshes', () => {
  it.each(['SOLID', 'TRACE'])('fill a %s, whose corners zigzag', async (type) => {
    const [{ area, style }] = await draw(entities([0, type, ...corners([0, 0], [4, 0], [0, 3], [4, 3])]));
    expect([area.signedArea(), style.pen]).toEqual([expect.closeTo(12, 9), null]);
  });

  const rectangle = [
    [0, 0],
    [4, 0],
    [4, 3],
    [0, 3],
  ];
  const face = (...list: number[]) => vertex([0, 0], 70, 128, ...list.flatMap((corner, index) => [71 + index, corner]));
  it.each<[string, Tags, number]>([
    ['a 3DFACE', [0, '3DFACE', ...corners(...rectangle), 70, 2], 11],
    [
      'a polyface mesh',
      [0, 'POLYLINE', 70, 64, ...rectangle.flatMap((at) => vertex(at, 70, 192)), ...face(-1, 2, 3), ...face(1, 3, 4)],
      15,
    ],
    [
      'a polygon mesh',
      [0, 'POLYLINE', 70, 16, 71, 2, 72, 2, ...[0, 1, 3, 2].flatMap((at) => vertex(rectangle[at], 70, 64))],
      14,
    ],
    [
      'a MESH',
      [0, 'MESH', 92, 4, ...points(10, ...rectangle), 93, 8, ...repeated(90, 3, 0, 1, 2, 3, 0, 2, 3), 94, 0],
      19,
    ],
  ])('draw each visible edge of %s once', async (_, record, length) => {
    expect((await draw(entities(record)))[0].length).toBeCloseTo(length, 9);
  });
});

describe('other marks', () => {
  const point = entities([0, 'POINT', 10, 5, 20, 5]);

  it('draw a POINT as a dot, or as the header says', async () => {
    expect(await draw(point)).toMatchObject([{ length: 0, style: { pen: { cap: 'round' } } }]);
    expect(await draw(header(9, '$PDMODE', 70, 1), point)).toEqual([]);
    const marker = await draw(header(9, '$PDMODE', 70, 34, 9, '$PDSIZE', 40, 2), point);
    expect(marker.map(boxOf)).toEqual([
      [3, 5, 7, 5],
      [5, 3, 5, 7],
      [4, 4, 6, 6],
    ]);
  });

  it('draw each line of an MLINE', async () => {
    const station = (x: number) => [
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
      41,
      0,
      75,
      0,
      74,
      2,
      41,
      -2,
      41,
      0,
      75,
      0,
    ];
    const { drawing } = await openEntities([0, 'MLINE', ...station(0), ...station(5)]);
    expect(drawnOf(drawing).map(boxOf)).toEqual([
      [0, 1, 5, 1],
      [0, -2, 5, -2],
    ]);
  });
});

describe('an empty model space', () => {
  it('gives way to one layout', async () => {
    const { length, warnings, drawing } = await open(
      file(blocks(block('*Paper_Space0', line(2))), entities(line(1, 67, 1))),
    );
    expect(length).toBeCloseTo(1, 12);
    expect(warnings.map(({ message }) => message)).toEqual(['Model space is empty, so paper space is drawn']);
    expect(drawing.layouts.map(({ root }) => root.geometricBounds().width)).toEqual([1, 2]);
  });
});
