import fc from 'fast-check';
import { createRegistry, fileFormats, svgPlugin, write, type Drawing, type Options } from 'grafport';
import { expect, it } from 'vitest';
import { caseFile, cut, CUT, open, PEN, svg } from './cut.js';

const SQUARE = `<rect x="10" y="10" width="10" height="10" ${PEN}/>`;
const clipped = (clip: string, body: string) =>
  svg(`<clipPath id="c">${clip}</clipPath><g clip-path="url(#c)">${body}</g>`);

it.each([
  ['transparent', 40, true, 'transparent'],
  ['white-page', 40, true, 'backdrop'],
  ['clipped', 40, false, 'clips'],
  ['clip-hides-nothing', 40, true, ''],
  ['filled-without-z', 140, true, 'closed along'],
])('cuts %s as one path of %d mm', async (name, length, closed, note) => {
  for (const options of [CUT, {}]) {
    const { paths, warnings, notes } = await cut(caseFile(name), options);
    expect([paths, warnings]).toEqual([[[length, closed]], []]);
    expect(notes).toContain(note);
    expect(notes.includes('clips')).toBe(name === 'clipped');
  }
});

it.each([
  ['off-page', ['--region page']],
  ['perforation', ['--split-dashes']],
  ['filled-text', ['--outline-text', 'nothing to cut']],
  ['nothing-to-cut', ['nothing to cut']],
])('warns of %s', async (name, words) => {
  expect((await cut(caseFile(name))).warnings).toEqual(words.map((word) => expect.stringContaining(word)));
});

it('has no warning with the steps that help', async () => {
  const dashes = await cut(caseFile('perforation'), { ...CUT, splitDashes: true });
  expect(dashes).toMatchObject({ paths: Array(10).fill([6, false]), warnings: [] });
  const paths = [74.26, 31.25].map((length) => [expect.closeTo(length, 1), true]);
  expect(await cut(caseFile('filled-text'), { ...CUT, outlineText: true })).toMatchObject({ paths, warnings: [] });
});

it('has no warning once the page is the region, and leaves out the backdrop of a smaller one', async () => {
  const expected = { paths: [[40, true]], warnings: [] };
  expect(await cut(caseFile('off-page'), { ...CUT, region: 'page' })).toMatchObject(expected);
  expect(await cut(caseFile('white-page'), { ...CUT, region: '-5,-5,50,50' })).toMatchObject(expected);
});

it('only notes text and dashes in a plain DXF, and says nothing of a DXF’s own', async () => {
  for (const [name, flag] of [
    ['perforation', '--split-dashes'],
    ['filled-text', '--outline-text'],
  ]) {
    const plain = await cut(caseFile(name), {});
    expect(plain).toMatchObject({ warnings: [], notes: expect.stringContaining(flag) });
    expect(await cut(plain.drawing, {})).toMatchObject({ warnings: [], notes: '' });
    expect((await cut(caseFile(name), { dxfVersion: 'r12' })).warnings.join()).toContain(flag);
  }
  expect((await cut((await cut(caseFile('perforation'), {})).drawing)).warnings).toEqual([]);
});

it.each([
  '<path d="M0 100H100V0H0z" style="fill:#fff"/>',
  '<g transform="translate(4 96)"><polygon fill="white" stroke="transparent" points="-4,4 -4,-96 95.6,-96 95.6,4 -4,4"/></g>',
  '<rect x="-50" y="-50" width="200" height="200" fill="white" stroke="white"/>',
  `<g opacity="0"><g><circle r="5" ${PEN}/></g></g>`,
])('leaves out %s', async (body) => {
  expect(await cut(svg(body + SQUARE))).toMatchObject({ paths: [[40, true]], warnings: [] });
});

it.each([
  ['<rect width="100" height="100" fill="white" stroke="red"/>', 400, true],
  ['<rect width="100" height="100" fill="black"/>', 400, true],
  ['<circle cx="50" cy="50" r="50" fill="white"/>', 314.16, true],
  [
    '<pattern id="p" width="1" height="1"><circle r="5"/></pattern><rect width="10" height="10" fill="url(#p)"/>',
    40,
    true,
  ],
  ['<path d="M0 50H40H100" stroke="red"/>', 100, false],
  ['<path d="M0 0H30V40" stroke="red" fill="white"/>', 70, false],
  ['<path d="M0 0H30V40" stroke="red" fill="transparent"/>', 70, false],
  ['<path d="M0 0H30V40" stroke="red" fill="blue"/>', 120, true],
  ['<path d="M10 50A10 10 0 0 1 30 50"/>', 51.42, true],
])('keeps %s', async (body, length, closed) => {
  expect((await cut(svg(body), {})).paths).toEqual([[length, closed]]);
});

it('keeps a line on the edge of a clip, and gives a fill the hole of its clip', async () => {
  expect((await cut(clipped('<path d="M10 10H20V20H10z"/>', SQUARE))).paths).toEqual([[40, true]]);
  const frame = '<path clip-rule="evenodd" d="M0 0H99V99H0zM40 40h5v5h-5z"/>';
  const { paths } = await cut(clipped(frame, '<rect x="30" y="30" width="30" height="30"/>'));
  expect(paths.toSorted()).toEqual([
    [120, true],
    [20, true],
  ]);
});

it('takes a white fill for a backdrop only if its clip shows the whole page', async () => {
  const white = '<rect x="-9" y="-9" width="200" height="200" fill="white"/>';
  expect((await cut(clipped('<rect width="20" height="20"/>', white))).paths).toEqual([[80, true]]);
  expect((await cut(clipped('<rect width="100" height="100"/>', white + SQUARE))).paths).toEqual([[40, true]]);
});

it('cuts a clipped fill along the edge of what is seen', async () => {
  const side = fc.integer({ min: 1, max: 39 });
  const property = fc.asyncProperty(side, side, fc.integer({ min: 1, max: 9 }), async (x, y, scale) => {
    const fill = `<rect width="50" height="50" transform="translate(${x} ${y}) scale(${scale} 1)"/>`;
    const { paths } = await cut(clipped('<rect width="40" height="40"/>', fill));
    expect(paths).toEqual([[2 * (80 - x - y), true]]);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

it('keeps the blocks that a clip shows whole', async () => {
  const uses = [0, 20, 45].map((x) => `<use href="#b" x="${x}"/>`).join('');
  const block = `<defs><g id="b">${SQUARE}<circle cx="13" cy="15" r="1" ${PEN}/></g></defs>`;
  const { text, paths } = await cut(clipped('<rect width="60" height="60"/>', block + uses), {});
  expect(text.match(/^INSERT$/gm)?.length).toBeGreaterThanOrEqual(2);
  expect(paths.reduce((sum, [length]) => sum + Number(length), 0)).toBeCloseTo(2 * 40 + 20 + 3 * 6.28);
});

it('warns any format for machines, unless it implies the step that helps', async () => {
  const warningsOf = async (drawing: Drawing, implies: Options) => {
    const format = { id: 'plot', extensions: ['.plot'], holds: 'drawing', outlinesOnly: true, implies } as const;
    const registry = createRegistry(svgPlugin, {
      name: 'plotter',
      apiVersion: 1,
      setup: (host) => host.add(fileFormats, { ...format, write: () => new Uint8Array() }),
    });
    return (await write(drawing, 'plot', { registry })).warnings.map(({ message }) => message);
  };
  const { drawing } = await open(caseFile('off-page'));
  expect(await warningsOf(drawing, {})).toEqual([expect.stringContaining('--region page')]);
  expect(await warningsOf(drawing, { region: 'page' })).toEqual([]);
  const dashed = await open(caseFile('perforation'));
  expect(await warningsOf(dashed.drawing, {})).toEqual([expect.stringContaining('--split-dashes')]);
});
