import { Ellipse, Rect } from '@grafport/geometry-2d';
import { Group, type Graphic } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { open, shapesOf, svg } from './reading.js';

const CYCLE = 'References that lead back to themselves were left out';
const square = (attributes: string): string => `<rect x="10" y="20" width="40" height="20" ${attributes}/>`;

function groupsIn(graphic: Graphic): Group[] {
  return graphic instanceof Group ? [graphic, ...graphic.children.flatMap(groupsIn)] : [];
}

async function groupsOf(body: string): Promise<Group[]> {
  return groupsIn((await open(svg(body))).drawing.root);
}

describe('markers', () => {
  const marker = (orient: string, content = '<path d="M0 0L3 1.5L0 3z"/>'): string =>
    `<marker id="m" orient="${orient}">${content}</marker>`;
  const path = (d: string, attributes = ''): string => `<path d="${d}" style="marker:url(#m)" ${attributes}/>`;

  async function copiesIn(body: string): Promise<Group[]> {
    return (await groupsOf(body))
      .filter(({ role }) => role === 'annotation')
      .flatMap(({ children }) => children as Group[]);
  }

  /** The x, y and degrees of each. */
  async function placesOn(d: string, orient = 'auto'): Promise<number[][]> {
    return (await copiesIn(marker(orient) + path(d))).map(({ transform }) => {
      const [a, , x, b, , y] = transform.toArray();
      return [x, y, (Math.atan2(b, a) * 180) / Math.PI + 360].map(
        (value, at) => +value.toFixed(6) % (at === 2 ? 360 : Infinity),
      );
    });
  }

  it.each([
    ['an open path', 'M0 0h10v10', [0, 45, 90]],
    ['a closed path', 'M0 0h10v10h-10z', [315, 45, 135, 225, 315]],
    ['a path that is closed twice over', 'M0 0h10v10h-10v-10z', [0, 45, 135, 225, 315, 0]],
    ['two subpaths', 'M0 0h10M20 0v10', [0, 0, 90, 90]],
    ['pieces without length', 'M0 0v0v10v0h10', [0, 45, 45, 0, 0]],
    ['a path that doubles back', 'M0 0h10h-10', [0, 270, 180]],
    ['three quarters of a circle', 'M10 0A10 10 0 1 1 0-10', [90, 0]],
    ['a lone point', 'M5 5', [0, 0]],
  ])('follow %s', async (_, d, angles) => {
    expect((await placesOn(d)).map(([, , angle]) => angle)).toEqual(angles);
  });

  it('turn only the first one round for auto-start-reverse', async () => {
    expect((await placesOn('M0 0h10h10', 'auto-start-reverse')).map(([, , angle]) => angle)).toEqual([180, 0, 0]);
  });

  it('lie on the vertices as they are written', async () => {
    const steps = fc.array(fc.tuple(fc.nat(50), fc.nat(50), fc.constantFrom('l', 't', 'a9 7 20 1 0 ', 's1 2 ')), {
      minLength: 1,
    });
    await fc.assert(
      fc.asyncProperty(steps, async (list) => {
        let [x, y] = [0, 0];
        const vertices = [[0, 0], ...list.map(([dx, dy]) => [(x += dx), (y += dy)])];
        const places = await placesOn(`M0 0${list.map(([dx, dy, command]) => `${command}${dx} ${dy}`).join('')}`);
        expect(places.map((place) => place.slice(0, 2))).toEqual(vertices);
      }),
      { seed: 18, numRuns: 40 },
    );
  });

  it('share their content, and clip it only if it does not fit', async () => {
    const [first, ...others] = await copiesIn(marker('0') + path('M0 0h9') + path('M0 9h9', 'stroke="red"'));
    expect(others.map(({ children }) => children[0] === first.children[0])).toEqual([true, true, true]);
    expect(groupsIn(first).some(({ clip }) => clip)).toBe(false);
    const [large] = await copiesIn(marker('0', '<circle r="2"/>') + path('M0 0h9'));
    expect((large.children[0] as Group).clip?.equals(new Rect(0, 0, 3, 3))).toBe(true);
  });

  it('take the paints of their shape', async () => {
    const paths = ['red', 'blue'].map(
      (color) => `<path d="M0 0h9" fill="none" stroke="${color}" marker-end="url(#m)"/>`,
    );
    const { drawing } = await open(svg(marker('0', '<circle r="1" fill="context-stroke"/>') + paths.join('')));
    const dots = shapesOf(drawing).filter(({ geometry }) => geometry instanceof Ellipse);
    expect(dots.map(({ style }) => style.fill)).toEqual([Color.from('red'), Color.from('blue')]);
  });

  it.each([
    ['markers', ['marker', 'both']],
    ['stroke markers', ['stroke', 'marker', 'fill']],
    ['stroke', ['stroke', 'fill', 'marker']],
    ['markers markers', ['both', 'marker']],
  ])('take their place in the paint order %s', async (order, parts) => {
    const shape = `<path d="M0 0h9v9" stroke="red" marker-end="url(#m)" paint-order="${order}"/>`;
    const { drawing } = await open(svg(marker('0', '<circle r="1"/>') + shape));
    const drawn = shapesOf(drawing).map(({ geometry, style: { fill, pen } }) =>
      geometry instanceof Ellipse ? 'marker' : fill && pen ? 'both' : fill ? 'fill' : 'stroke',
    );
    expect(drawn).toEqual(parts);
  });

  it('are not line work', async () => {
    const { drawing } = await open(svg(marker('0') + path('M0 0h9v9', 'stroke="red" paint-order="fill markers"')));
    expect(Array.from(drawing.curves(), ({ curve }) => curve.arcLength())).toEqual([18]);
  });
});

describe('filters', () => {
  async function filterOf(primitives: string, attributes = '') {
    const groups = await groupsOf(`<filter id="f" ${attributes}>${primitives}</filter>${square('filter="url(#f)"')}`);
    return groups.find(({ filter }) => filter)?.filter;
  }

  it('give each primitive the subregions of its inputs', async () => {
    const filter = await filterOf(`<feFlood x="10" y="20" width="5" height="5" result="a"/>
      <feFlood x="30" y="30" width="5" height="5"/><feBlend in2="a"/><feOffset width="7"/><feTile/>`);
    expect(filter?.primitives.slice(2).map(({ region }) => region?.toArray())).toEqual([
      [10, 20, 35, 35],
      [10, 20, 17, 35],
      [6, 18, 54, 42],
    ]);
  });

  it('scale lengths by the box', async () => {
    const filter = await filterOf('<feOffset dx=".5" dy=".5" x="25%"/>', 'primitiveUnits="objectBoundingBox"');
    expect(filter?.primitives[0]).toMatchObject({
      offset: [20, 10],
      region: { left: 20, top: 18 },
      colorSpace: 'linear',
    });
  });

  it('take the fill as an input, without changing what the other input is', async () => {
    const filter = await filterOf('<feOffset/><feBlend in="FillPaint"/>');
    expect(filter?.primitives.map(({ type, inputs }) => [type, inputs])).toEqual([
      ['offset', ['source']],
      ['image', []],
      ['blend', [1, 0]],
    ]);
  });

  it('show an element from the corner of the subregion', async () => {
    const filter = await filterOf('<feImage href="#dot" x="12" y="25"/><circle id="dot" r="2"/>');
    expect(filter?.images[0].geometricBounds()).toEqual(new Rect(10, 23, 14, 27));
  });

  it('leave room for the shadow of a function', async () => {
    const groups = await groupsOf(square('color="red" filter="drop-shadow(30px -40px 2px)"'));
    const filter = groups.find((group) => group.filter)?.filter;
    expect(filter?.primitives).toMatchObject([{ offset: [30, -40], color: Color.from('red'), colorSpace: 'srgb' }]);
    expect(filter?.region.contains(new Rect(10, -26, 86, 40))).toBe(true);
  });

  it.each(['url(#missing)', 'blur(2%)', 'blur(2px) twirl()', 'blur(2px', 'hue-rotate(45)'])(
    'ignore %s',
    async (list) => {
      const { drawing } = await open(svg(square(`filter="${list}"`)));
      expect(groupsIn(drawing.root).some(({ filter }) => filter)).toBe(false);
      expect(shapesOf(drawing)).toHaveLength(1);
    },
  );
});

it.each([
  ['circle()', [20, 20, 40, 40]],
  ['ellipse(25% farthest-side at left top)', [0, 0, 20, 40]],
  ['inset(10% 5px round 2px)', [15, 22, 45, 38]],
  ['polygon(0 0, 50% 0, 0 10px)', [10, 20, 30, 30]],
  ['view-box xywh(1px 2px 3px 4px)', [1, 2, 4, 6]],
  ["path('M0 0h5v5z')", [10, 20, 15, 25]],
])('clips to %s', async (shape, edges) => {
  const clip = (await groupsOf(square(`style="clip-path:${shape}"`))).find((group) => group.clip)?.clip as Group;
  expect(
    clip
      .geometricBounds()
      .toArray()
      .map((edge) => +edge.toFixed(9) + 0),
  ).toEqual(edges);
});

describe('hostile references', () => {
  const KINDS = {
    marker: ['', (id: string) => `<path d="M0 0h1" stroke="red" marker-end="url(#${id})"/>`],
    pattern: ['width="1" height="1"', (id: string) => square(`fill="url(#${id}) red"`)],
    mask: ['', (id: string) => square(`mask="url(#${id})"`)],
  } as const;

  /** Each definition uses the next one so many times. */
  function chain(kind: keyof typeof KINDS, length: number, times: number): string {
    const [attributes, user] = KINDS[kind];
    const links = Array.from(
      { length },
      (_, at) => `<${kind} id="d${at}" ${attributes}>${user(`d${at + 1}`).repeat(times)}</${kind}>`,
    );
    return svg(links.join('') + user('d0'));
  }

  describe.each(['marker', 'pattern', 'mask'] as const)('of a %s', (kind) => {
    it('are dropped where they lead back', async () => {
      const { warnings } = await open(chain(kind, 2, 1).replace('#d2', '#d0'));
      expect(warnings).toMatchObject([{ message: CYCLE, count: 1 }]);
    });

    it('are refused where they multiply', async () => {
      await expect(open(chain(kind, 12, 10))).rejects.toThrow(/references expanded.*maxItems/s);
    });

    it('are refused where they nest too deep', async () => {
      await expect(open(chain(kind, 5000, 1))).rejects.toThrow(/maxDepth/);
    });
  });

  it('are dropped where a filter shows its own element', async () => {
    const { warnings } = await open(
      svg(`<filter id="f"><feImage href="#a"/></filter>${square('id="a" filter="url(#f)"')}`),
    );
    expect(warnings).toMatchObject([{ message: CYCLE }]);
  });

  it('are refused in an endless list of filters, or chain of masks', async () => {
    await expect(open(svg(square(`filter="${'invert() '.repeat(300)}"`)))).rejects.toThrow(/maxDepth/);
    const masks = Array.from({ length: 300 }, (_, at) => `<mask id="d${at}" mask="url(#d${at + 1})"/>`);
    await expect(open(svg(masks.join('') + square('mask="url(#d0)"')))).rejects.toThrow(/maxDepth/);
  });

  it('are counted through a use', async () => {
    const marked = `<marker id="m"><circle r="1"/></marker><path id="a" d="M0 0${'h1'.repeat(100)}" marker-mid="url(#m)"/>`;
    const file = svg(marked + '<use href="#a"/>'.repeat(20));
    await expect(open(file, { limits: { maxItems: 10_000 } })).rejects.toThrow(/references expanded/);
  });

  it('are refused for a million markers', async () => {
    const file = svg(`<marker id="m"><circle r="1"/></marker><path d="M0 0${'h1'.repeat(1e6)}" marker-mid="url(#m)"/>`);
    await expect(open(file)).rejects.toThrow(/references expanded.*maxItems/s);
  });
});
