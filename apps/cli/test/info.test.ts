import { readFileSync } from 'node:fs';
import { Drawing, Ellipse, Group, Line, Polyline, Rect, Shape, write } from 'grafport';
import { expect, test } from 'vitest';
import { lineDxf, sandbox } from './sandbox.js';

test('--json describes a drawing', () => {
  const { out } = sandbox({ 'a.dxf': lineDxf({ layer: 'Cut' }) }).run('info a.dxf --json');
  expect(JSON.parse(out)).toEqual({
    kind: 'drawing',
    format: 'dxf',
    unit: 'mm',
    layers: expect.arrayContaining([{ name: 'Cut', visible: true, length: 100, closed: 0, open: 1, area: 0 }]),
    length: 100,
    bounds: [0, 0, 80, 60],
    colors: ['#000000'],
    layouts: [],
    warnings: [],
  });
});

test('the unit is null unless the file or --unit gives one, which rescales nothing', () => {
  const { run } = sandbox({ 'a.dxf': lineDxf({ unit: 0 }) });
  expect(JSON.parse(run('info a.dxf --json').out).unit).toBeNull();
  expect(JSON.parse(run('info a.dxf --json --unit ft').out)).toMatchObject({ unit: 'ft', length: 100 });
});

test('a layer’s name cannot drive the terminal', () => {
  const { run } = sandbox({ 'a.dxf': lineDxf({ layer: 'a\\U+001B[2J\\U+009Bb' }) });
  const { out } = run('info a.dxf');
  expect(out).toMatch(/Size +80 × 60 mm\n/);
  expect(out).toContain('a\\u001b[2J\\u009bb');
  expect(JSON.parse(run('info a.dxf --json').out).layers).toContainEqual(
    expect.objectContaining({ name: 'a\u001b[2J\u009bb', visible: true }),
  );
});

test('an input that cannot be read exits with 1', () => {
  expect(sandbox().run('info a.dxf')).toMatchObject({
    status: 1,
    out: '',
    err: 'a.dxf: error: Cannot read it: there is no such file or folder\n',
  });
});

const plate = readFileSync(new URL('inch-plate.dxf', import.meta.url));
const svg = (body, size = 'width="100mm" height="100mm" viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;

test('a part is quoted by layer', () => {
  const { run } = sandbox({ 'a.dxf': plate });
  const { out } = run('info a.dxf --join 0.01');
  expect(out).toMatch(
    /Layer +Length \(in\) +Closed +Open +Area \(in²\)\nCUT +13.571 +2 +0 +7.804\nMARK +1 +0 +1 +0\nTotal +14.571 +2 +1 +7.804\n$/,
  );
  expect(JSON.parse(run('info a.dxf --json --join 0.01').out).layers[0].length).toBeCloseTo(12 + Math.PI / 2, 9);
});

test('pixels are told in millimetres, in JSON only where the size is known', () => {
  const square = '<rect x="1000" y="1000" width="5000" height="5000" fill="none" stroke="red"/>';
  const { run } = sandbox({ 'a.svg': svg(square, 'width="100mm" height="100mm" viewBox="0 0 10000 10000"') });
  expect(run('info a.svg').out).toMatch(
    /Size +50 × 50 mm\n[^]*Page +100 × 100 mm\nLength +200 mm\n[^]*\(no layer\) +200 +1 +0 +2500\n/,
  );
  expect(JSON.parse(run('info a.svg --json').out)).toMatchObject({
    unit: 'mm',
    length: expect.closeTo(200),
    bounds: [10, 10, 60, 60].map((edge) => expect.closeTo(edge)),
    unlistedLayers: [{ length: expect.closeTo(200), area: expect.closeTo(2500) }],
  });
  expect(JSON.parse(run('info a.svg --json --to-unit px').out).unit).toBe('px');
  const unsized = sandbox({ 'a.svg': svg(square, 'viewBox="0 0 10000 10000"') }).run;
  expect(JSON.parse(unsized('info a.svg --json').out)).toMatchObject({ unit: 'px', length: 20000 });
  expect(JSON.parse(unsized('info a.svg --json --svg-dpi 2540').out)).toMatchObject({ length: expect.closeTo(200) });
});

test('all line work is in the table, all that is drawn in the size, and the foreground among the colours', async () => {
  const root = new Group([
    new Group(
      [
        new Shape(
          new Polyline([
            [0, 0],
            [3, 0],
            [3, 4],
            [0, 0],
          ]),
        ),
      ],
      { layer: 'stray' },
    ),
    new Shape(new Line([0, 0], [2, 0]), { pen: { paint: 'foreground' } }),
    new Shape(new Line([1, 1], [1, 1])),
    new Group([new Shape(new Rect(0, 0, 30, 40), { fill: '#FF000080', pen: null })], { role: 'hatch' }),
    new Group([new Shape(new Rect(0, 0, 99, 99), { fill: 'blue' })], { layer: 'off' }),
  ]);
  const layouts = [{ name: 'Sheet', root, page: new Rect(0, 0, 11, 8), unit: 'in' as const }];
  const drawing = new Drawing({
    root,
    unit: 'mm',
    background: 'black',
    layers: [{ name: 'off', visible: false }],
    layouts,
  });
  const { run } = sandbox({ 'a.graf': (await write(drawing, 'graf')).bytes });
  const { out } = run('info a.graf');
  expect(out).toMatch(/Size +30 × 40 mm\n.*\nLine work +3 × 4 mm\nLayout +Sheet, 11 × 8 in\n/);
  expect(out).toMatch(/off \(hidden\) +0 +0 +0 +0\nstray +12 +1 +0 +6\n\(no layer\) +2 +0 +1 +0\n/);
  expect(JSON.parse(run('info a.graf --json').out)).toMatchObject({
    bounds: [0, 0, 3, 4],
    colors: ['#000000', '#ffffff', '#ff0000'],
    layers: [{ name: 'off' }],
    unlistedLayers: [
      { name: 'stray', closed: 1 },
      { name: null, open: 1 },
    ],
    layouts: [{ name: 'Sheet', width: 11, height: 8, unit: 'in' }],
  });
});

test('a gradient gives its stops, and paint that does not show gives no colour', () => {
  const body = `<linearGradient id="g"><stop stop-color="lime"/><stop offset="1" stop-color="blue"/></linearGradient>
    <path d="M0 0L9 9" stroke="red"/><rect width="5" height="5" fill="url(#g)" stroke="#123" stroke-opacity="0"/>`;
  const { out } = sandbox({ 'a.svg': svg(body) }).run('info a.svg --json');
  expect(JSON.parse(out).colors).toEqual(['#ff0000', '#00ff00', '#0000ff']);
});

test('a bad file does not stop the rest', () => {
  const { run } = sandbox({ 'a.dxf': lineDxf(), 'bad.dxf': '', 'c.dxf': plate });
  const { status, out } = run('info a.dxf bad.dxf c.dxf --json');
  expect([status, JSON.parse(out)]).toMatchObject([
    1,
    [
      { file: 'a.dxf', length: 100 },
      { file: 'bad.dxf', error: 'The file is empty' },
      { file: 'c.dxf', unit: 'in' },
    ],
  ]);
  expect(run('info .').out).toMatch(/^File +a.dxf\n[^]*\n\nFile +c.dxf\n/);
});

test('only a few open ends are listed', () => {
  const lines = Array.from({ length: 30 }, (_, y) => `<path d="M0 ${y}h9" stroke="red" fill="none"/>`);
  const { err } = sandbox({ 'a.svg': svg(lines.join('')) }).run('info a.svg --join 0.01');
  expect([err.match(/Open ends/g).length, err]).toEqual([3, expect.stringContaining('27 more')]);
});

test('a --unit that contradicts the file gives a note, which --strict allows', () => {
  const { run } = sandbox({ 'a.dxf': plate, 'a.svg': svg('<path d="M0 0h9v9"/>'), 'none.dxf': lineDxf({ unit: 0 }) });
  run('convert a.dxf -o a.graf');
  for (const line of ['info a.dxf', 'info a.svg', 'info a.graf', 'convert a.dxf -o b.dxf']) {
    const noted = { status: 0, err: expect.stringMatching(/^[^\n]*"(in|mm)".*--to-unit cm\n$/) };
    expect(run(`${line} --unit cm --strict`), line).toMatchObject(noted);
  }
  expect([run('info a.dxf --unit inch').err, run('info none.dxf --unit cm').err]).toEqual(['', '']);
});

test('bounds that are told in millimetres also come in the numbers that --region takes', () => {
  const size = 'width="100mm" height="60mm" viewBox="0 0 200 120"';
  const { run } = sandbox({ 'a.svg': svg('<rect x="-20" y="40" width="100" height="60"/>', size), 'a.dxf': plate });
  const [, region] = /Bounds in px (\S+)\n/.exec(run('info a.svg').out);
  expect(run(`info a.svg --region ${region}`).out).toMatch(/Page +50(.001)? × 30(.001)? mm\nLength +160 mm/);
  expect(run('info a.dxf').out).not.toContain('Bounds in');
});

async function infoOf(layers, flags = '') {
  const root = new Group(Object.entries(layers).map(([layer, graphics]) => new Group(graphics, { layer })));
  const drawing = new Drawing({ root, unit: 'mm', layers: Object.keys(layers).map((name) => ({ name })) });
  const { run } = sandbox({ 'a.graf': (await write(drawing, 'graf')).bytes });
  const { out, ...rest } = run(`info a.graf --json --strict${flags}`);
  return { ...rest, ...JSON.parse(out) };
}

test('an area has its holes subtracted and its islands added, and a copy counts once', async () => {
  const { out } = sandbox({ 'a.dxf': plate }).run('info a.dxf --json');
  expect(JSON.parse(out).layers[0].area).toBeCloseTo(8 - Math.PI / 16, 9);
  const { layers } = await infoOf({ rings: [9, 6, 3, 9].map((radius) => new Shape(new Ellipse([5e6, 5e6], radius))) });
  expect(layers[0].area).toBeCloseTo((81 - 36 + 9) * Math.PI, 5);
});

test('an area that is too much work is null, with a note', async () => {
  const bars = Array.from({ length: 150 }, (_, at) => new Rect(2 * at, -1, 2 * at + 1, 301));
  const mesh = bars.flatMap((bar) => [bar, new Rect(bar.top, bar.left, bar.bottom, bar.right)]);
  expect(
    await infoOf({ mesh: mesh.map((bar) => new Shape(bar)), part: [new Shape(new Rect(0, 0, 2, 3))] }),
  ).toMatchObject({
    status: 0,
    layers: [{ area: null, closed: 300 }, { area: 6 }],
    err: 'a.graf: The area of "mesh" is not measured: the outlines cross too often\n',
  });
});

test('layers measure what the clips show, and length and bounds do so only with --region', async () => {
  const shapes = [new Line([0, 5], [100, 5]), new Rect(1, 1, 3, 4), new Rect(50, 1, 53, 4)].map(
    (one) => new Shape(one),
  );
  const cut = [new Group(shapes, { clip: new Rect(0, 0, 10, 10) })];
  expect(await infoOf({ cut })).toMatchObject({
    length: 122,
    bounds: [0, 1, 100, 5],
    layers: [{ length: expect.closeTo(20, 9), closed: 1, open: 1, area: 6 }],
  });
  expect(await infoOf({ cut: shapes }, ' --region 0,0,8,8')).toMatchObject({
    length: expect.closeTo(18, 9),
    bounds: [0, 1, expect.closeTo(8, 9), 5],
  });
});
