import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import { createDefaultRegistry, read } from 'grafport';
import { expect, test } from 'vitest';
import hpglPlugin from '../src/index.js';

const registry = createDefaultRegistry().use(hpglPlugin);
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

async function open(text) {
  const { value, warnings } = await read(Buffer.from(text, 'latin1'), { registry });
  const strokes = [...value.curves()];
  const length = strokes.reduce((sum, { curve }) => sum + curve.arcLength(), 0);
  return { strokes, measures: [...value.geometricBounds().toArray(), length], warnings };
}

/** A number of PE, as the HP-GL/2 reference describes it. */
function encode(number, base) {
  const digits = [];
  let rest = 2 * Math.abs(number) + (number < 0 ? 1 : 0);
  for (; rest >= base; rest = Math.floor(rest / base)) digits.push(63 + (rest % base));
  return String.fromCharCode(...digits, (base === 64 ? 191 : 95) + rest);
}

const { PI, SQRT2 } = Math;
const SCALED = 'IP0,0,4000,4000;SC0,100,0,100;';

test.each([
  ['an encoded rectangle', 'SP1;PE7<=__?\\b__?Ja@\\b__@Ja;PU;', [0, 0, 50, 30, 160]],
  ['digits that look like UTF-8', 'PEO\xde\xbf;', [0, 0, 25, 0, 25]],
  [
    'a scaled rectangle and circle',
    `${SCALED}PU0,0;PD50,0,50,30,0,30,0,0;PU25,15;CI10;`,
    [0, 0, 50, 30, 160 + 20 * PI],
  ],
  ['IP after SC', 'SC0,10,0,10;IP400,400,800,1200;PU0,0;PD10,0;PR0,10', [10, 10, 20, 30, 30]],
  ['P2 following P1', `${SCALED}IP400,0;PU0,0;PD100,0`, [10, 0, 110, 0, 100]],
  ['an even scale, centred', 'IP0,0,800,400;SC0,1,0,1,1;PU0,0;EA1,1', [5, 0, 15, 10, 40]],
  ['an even scale, at the left', 'IP0,0,800,400;SC0,1,0,1,1,0,0;PU0,0;EA1,1', [0, 0, 10, 10, 40]],
  ['scale factors', 'SC-1,40,0,80,2;PU0,0;ER2,2', [1, 0, 3, 4, 12]],
  ['IR', 'PS4000,2000;IR25,50,75,100;SC0,1,0,1;PU0,0;EA1,1', [25, 25, 75, 50, 150]],
  ['the end of scaling', `${SCALED}SC;PD40,0;${SCALED}DF;PD80,0`, [0, 0, 2, 0, 2]],
  ['RO', 'PS4000,2000;RO90;PU0,0;PD400,0', [100, 0, 100, 10, 10]],
  ['the pen after a circle', 'PU400,400;PD;CI400;PR800,0', [0, 0, 30, 20, 20 + 20 * PI]],
  ['a circle of four chords', 'CI400,90', [-10, -10, 10, 10, 40 * SQRT2]],
  ['AA', 'PU400,0;PD;AA0,0,90;PD0,0', [0, 0, 10, 10, 10 + 5 * PI]],
  ['AR, clockwise', 'pu400,0pdar-400,0,-180', [-10, -10, 10, 0, 10 * PI]],
  ['an arc with the pen up', 'PU400,0;AA0,0,90;PD0,800', [0, 10, 0, 20, 10]],
  ['AT', 'PU400,0;PD;AT-400,0,0,400', [-10, -10, 10, 10, 15 * PI]],
  ['BR', 'PU40,0;PD;BR40,0,80,0,120,0,40,0,80,0,120,0', [1, 0, 7, 0, 6]],
  ['EW', 'EW400,90,90', [-10, 0, 0, 10, 20 + 5 * PI]],
  ['a polygon with two outlines', 'PM0;PD120,0,0,160;PM1;PD400,0,520,0,400,160;PM2;PU;EP;PG', [0, 0, 13, 4, 24]],
])('reads %s', async (_, text, expected) => {
  const { measures, warnings } = await open(`IN;${text}`);
  expect(measures).toEqual(near(...expected));
  expect(warnings).toEqual([]);
});

test('a circle under an uneven scale is a closed ellipse', async () => {
  const [{ curve }] = (await open('IN;IP0,0,80,40;SC0,1,0,1;PU0,0;CI3;')).strokes;
  expect(curve.closed).toBe(true);
  expect(curve.segments().flatMap(({ radiusX, radiusY }) => [radiusX, radiusY])).toEqual(near(6, 3));
});

test('PE gives back any points, in either base, with fractional bits, a pen and line ends', async () => {
  const coordinate = fc.integer({ min: -1e6, max: 1e6 });
  const points = fc.array(fc.tuple(coordinate, coordinate, fc.boolean()), { minLength: 2, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(points, fc.constantFrom(32, 64), fc.nat(8), async (list, base, bits) => {
      const moves = list.map(([x, y, isAbsolute], at) => {
        const [flag, [fromX, fromY]] = isAbsolute || at === 0 ? ['=', [0, 0]] : ['', list[at - 1]];
        return flag + encode(x - fromX, base) + encode(y - fromY, base);
      });
      const flags = `${base === 32 ? '7' : ''}:${encode(3, base)}>${encode(bits, base)}<`;
      const { strokes } = await open(`IN;PE${flags}${moves.join('\r\n')};`);
      const found = strokes.map(({ layer, curve }) => [layer, ...curve.points().flatMap(({ x, y }) => [x, y])]);
      expect(found).toEqual([['Pen 3', ...near(...list.flatMap(([x, y]) => [x, y].map((v) => v / 2 ** bits / 40)))]]);
    }),
  );
});

test.each([
  ['SC0,1,0,1;PD1,1', 'A4 is assumed'],
  ['SC0,0,0,1;PD1,1', 'SC gives no width'],
  ['PD1,1;AA5,5', 'AA has too few'],
  ['RA40,40', 'its outline'],
  ['PD1,1;PG;PD2,2', 'further page'],
  ['PE7aaa;', 'unfinished point'],
])('%s is a warning', async (text, message) => {
  expect((await open(`IN;${text}`)).warnings).toEqual([{ message: expect.stringContaining(message), count: 1 }]);
});

test.each(['CI1e999', 'SC0,1e9,0,1e9,2;PD9,9', `PE7${'^'.repeat(400)}aa`])(
  '%#: out of range is corrupt',
  async (text) => {
    expect((await rejectionOf(open(`IN;PU0,0;${text};`))).code).toBe('corrupt');
  },
);
