// Makes DXF files of any size.
import { seededRandom } from './random.js';

const LAYERS = Array.from({ length: 12 }, (_, index) => `A-LAYER-${index}`);

/** The percentage of each kind of entity. */
const LINE_WORK = { line: 45, arc: 14, circle: 8, ellipse: 2, lightweight: 18, polyline: 2, spline: 6, insert: 5 };
export const ANNOTATED = {
  line: 40,
  arc: 8,
  circle: 4,
  lightweight: 10,
  spline: 12,
  insert: 12,
  text: 9,
  mtext: 1,
  hatch: 4,
};

/** A plan as AutoCAD saves it: handles, subclass markers, padded codes, CRLF, and numbers of 16 digits. */
export function planOf(count, percentages = LINE_WORK) {
  const random = seededRandom(2);
  const upTo = (most) => Math.floor(random() * most);
  const real = (value) => value.toPrecision(16);
  const near = (code, [x, y]) => [code, real(x + 40 * random()), code + 10, real(y + 40 * random())];
  const point = (code, place) => [...near(code, place), code + 20, '0.0'];
  const times = (number, make) => Array.from({ length: number }, (_, index) => make(index)).flat();
  let handle = 0x100;
  let layer = LAYERS[0];
  const start = (type, subclass) => {
    const color = random() < 0.1 ? [62, 1 + upTo(255)] : [];
    const id = (handle++).toString(16).toUpperCase();
    return [0, type, 5, id, 330, '1F', 100, 'AcDbEntity', 8, layer, ...color, 100, subclass];
  };

  const line = (place) => [...start('LINE', 'AcDbLine'), ...point(10, place), ...point(11, place)];
  const round = (type, place) => [...start(type, 'AcDbCircle'), ...point(10, place), 40, real(1 + 20 * random())];
  const circle = (place) => round('CIRCLE', place);
  const arc = (place) => [...round('ARC', place), 100, 'AcDbArc', 50, real(360 * random()), 51, real(360 * random())];
  const ellipse = (place) => {
    const shape = [...point(10, place), ...point(11, [1, 1]), 40, real(0.1 + 0.9 * random())];
    return [...start('ELLIPSE', 'AcDbEllipse'), ...shape, 41, '0.0', 42, real(random() < 0.5 ? 2 * Math.PI : 2)];
  };
  const lightweight = (place) => {
    const size = 3 + upTo(10);
    const vertices = times(size, () => [...near(10, place), ...(random() < 0.2 ? [42, real(random() - 0.5)] : [])]);
    return [...start('LWPOLYLINE', 'AcDbPolyline'), 90, size, 70, upTo(2), ...vertices];
  };
  const polyline = (place) => {
    const vertices = times(3 + upTo(6), () => [...start('VERTEX', 'AcDb2dVertex'), ...point(10, place)]);
    return [...start('POLYLINE', 'AcDb2dPolyline'), 66, 1, ...vertices, 0, 'SEQEND', 8, layer];
  };
  const spline = (place) => {
    const size = 4 + upTo(9);
    const knots = times(size + 4, (index) => [40, Math.min(Math.max(index - 3, 0), size - 3).toFixed(1)]);
    const controls = times(size, () => point(10, place));
    return [...start('SPLINE', 'AcDbSpline'), 70, 8, 71, 3, 72, size + 4, 73, size, 74, 0, ...knots, ...controls];
  };
  const insert = (place) => [
    ...start('INSERT', 'AcDbBlockReference'),
    2,
    'BOLT',
    ...point(10, place),
    50,
    real(360 * random()),
  ];

  const words = () => `${['ROOM', 'Door', 'Level +', 'Beam B'][upTo(4)]} ${upTo(10_000)}`;
  const text = (place) => [...start('TEXT', 'AcDbText'), ...point(10, place), 40, '2.5', 1, words(), 100, 'AcDbText'];
  const mtext = (place) => [
    ...start('MTEXT', 'AcDbMText'),
    ...point(10, place),
    40,
    '2.5',
    71,
    1,
    1,
    `${words()}\\P${words()}`,
  ];
  const hatch = ([x, y]) => {
    const corners = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].flatMap(([u, v]) => [10, real(x + u * (10 + 20 * random())), 20, real(y + v * (10 + 20 * random()))]);
    const isSolid = random() < 0.5;
    const pattern = [
      52,
      '0.0',
      41,
      '1.0',
      77,
      0,
      78,
      1,
      53,
      '45.0',
      43,
      '0.0',
      44,
      '0.0',
      45,
      '-2.245',
      46,
      '2.245',
      79,
      0,
    ];
    const head = [10, '0.0', 20, '0.0', 30, '0.0', 2, isSolid ? 'SOLID' : 'ANSI31', 70, Number(isSolid), 71, 0];
    const boundary = [91, 1, 92, 3, 72, 0, 73, 1, 93, 4, ...corners, 97, 0];
    return [...start('HATCH', 'AcDbHatch'), ...head, ...boundary, 75, 0, 76, 1, ...(isSolid ? [] : pattern), 98, 0];
  };

  const kinds = { line, arc, circle, ellipse, lightweight, polyline, spline, insert, text, mtext, hatch };
  const makers = Object.entries(percentages).flatMap(([kind, percentage]) => Array(percentage).fill(kinds[kind]));
  const entities = times(count, () => {
    if (random() < 0.2) layer = LAYERS[upTo(LAYERS.length)];
    return makers[upTo(makers.length)]([5000 * random(), 5000 * random()]);
  });

  const section = (name, tags) => [0, 'SECTION', 2, name].concat(tags, [0, 'ENDSEC']);
  const layers = LAYERS.flatMap((name, index) => [0, 'LAYER', 2, name, 70, 0, 62, index + 1]);
  const tags = [
    section('HEADER', [9, '$ACADVER', 1, 'AC1032', 9, '$INSUNITS', 70, 4]),
    section('TABLES', [0, 'TABLE', 2, 'LAYER', 70, LAYERS.length, ...layers, 0, 'ENDTAB']),
    section('BLOCKS', [0, 'BLOCK', 2, 'BOLT', 70, 0, 10, '0.0', 20, '0.0', 30, '0.0', ...circle([0, 0]), 0, 'ENDBLK']),
    section('ENTITIES', entities),
    [0, 'EOF'],
  ].flat();
  return Buffer.from(tags.map((item, at) => `${at % 2 === 0 ? String(item).padStart(3) : item}\r\n`).join(''));
}
