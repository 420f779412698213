import { spawnSync } from 'node:child_process';
import { rejectionOf } from '@grafport/testing';
import { applySteps, Bitmap, Color, Ellipse, Group, ImageGraphic, Line, LinearGradient, Polyline } from 'grafport';
import { read, Rect, render, Shape, write } from 'grafport';
import { describe, expect, it } from 'vitest';
import { crossings, drawingOf, greyOf, lacksPoppler, messagesOf, open, printed, stylesOf } from './cases.js';

const stepped = async (drawing, options) => (await applySteps(drawing, [options])).value;
const boxOf = (width, height, more) => drawingOf([new Shape(new Rect(0, 0, width, height))], more);
const closeTo = (numbers, digits = 9) => numbers.map((value) => expect.closeTo(value, digits));
const mediaBoxesOf = (pdf) =>
  Array.from(
    Buffer.from(pdf)
      .toString('latin1')
      .matchAll(/MediaBox\[(.*?)\]/g),
    ([, box]) => box.split(' ').map(Number),
  );

describe('paper', () => {
  it.skipIf(lacksPoppler)('prints a wall of 12 m at 1:50 as 240 mm, centred, with a line of 0.25 mm', async () => {
    const result = await write(await open('room.dxf'), 'pdf', { options: { paper: 'a3', scale: '1:50' } });
    expect([result.warnings, mediaBoxesOf(result.bytes)]).toEqual([[], [closeTo([0, 0, 1190.55, 841.89], 1)]]);
    const [left, right] = crossings(await printed(result.bytes), 1485);
    expect([left.at, right.at].map((at, i) => Math.abs(at - [900, 3300][i]) < 1)).toEqual([true, true]);
    expect(Math.abs(left.ink - 2.5)).toBeLessThan(0.6);
  });

  it('keeps a lineweight’s width at any scale and in any unit', async () => {
    const wall = new Shape(new Line([0, 0], [12, 0]), { pen: { width: 0.0007, dash: [1, 0.5], scales: false } });
    for (const [options, dash] of [
      [{ scale: '1:50' }, 20],
      [{}, 400 / 12],
    ]) {
      const [{ pen }] = stylesOf(await stepped(drawingOf([wall], { unit: 'm' }), { paper: 'A3', ...options }));
      expect([pen.width, pen.dash[0]]).toEqual(closeTo([0.7, dash]));
    }
  });

  it.each([
    [{ paper: 'A4' }, [297, 210], [10, 105 - 277 / 3, 287, 105 + 277 / 3], '1:43.32'],
    [{ paper: 'A4', orientation: 'portrait', margin: '1.5cm' }, [210, 297], [15, 88.5, 195, 208.5], '1:66.67'],
    [{ paper: '12x18in', margin: 0 }, [457.2, 304.8], [0, 0, 457.2, 304.8], '1:26.25'],
  ])('%j fits the drawing, and notes the scale', async (options, size, bounds, scale) => {
    const { value, notes } = await applySteps(await open('room.dxf'), [options]);
    expect([value.unit, value.page.toArray(), value.geometricBounds().toArray()]).toEqual([
      'mm',
      closeTo([0, 0, ...size]),
      closeTo(bounds),
    ]);
    expect(notes[0].lines[0]).toContain(scale);
  });

  it('gives SVG and images the paper’s size, with the margin inside it', async () => {
    const [room, options] = [await open('room.dxf'), { paper: 'Letter', margin: 20 }];
    expect(Buffer.from((await write(room, 'svg', { options })).bytes).toString()).toContain(
      'width="279.4mm" height="215.9mm"',
    );
    const image = await greyOf((await write(room, 'png', { options: { ...options, dpi: 100 } })).bytes);
    expect([image.width, image.height, crossings(image, 425)[0].at]).toEqual([
      1100,
      850,
      expect.closeTo(2000 / 25.4, 0),
    ]);
  });

  it.each([
    [12_000, '1:20', '1:50'],
    [6000, '1:10', '1:25'],
    [27_700, '1:50', '1:100'],
    [600, '1:1', '1:5'],
    [40, '10:1', '5:1'],
    [12_000, '1:24', '1:48'],
  ])('a length of %d at %s does not fit A4, but does at %s', async (length, scale, usual) => {
    const result = await applySteps(boxOf(length, length / 2), [{ paper: 'A4', scale }]);
    expect(messagesOf(result)).toEqual([expect.stringContaining(`the largest usual scale that fits is ${usual},`)]);
    expect((await applySteps(boxOf(length, length / 2), [{ paper: 'A4', scale: usual }])).warnings).toEqual([]);
  });

  it('leaves an A4 page as it is at 1:1, and hides what lies off a page', async () => {
    const page = new Rect(0, 0, 210, 297);
    const result = await applySteps(drawingOf([new Shape(new Rect(20, 20, 60, 70))], { page }), [
      { paper: 'A4', scale: 1 },
    ]);
    expect([result.warnings, result.value.geometricBounds().toArray()]).toEqual([[], [20, 20, 60, 70]]);
    const cropped = await stepped(boxOf(500, 500, { page: new Rect(0, 0, 100, 50) }), { paper: 'A4', scale: 1 });
    expect(cropped.geometricBounds().size.toArray()).toEqual([100, 50]);
  });

  it.each([
    [{ paper: 'A11' }, 'A0 to A6, Letter, Legal, Tabloid, or a size such as 300x200mm'],
    [{ paper: '0x5' }, 'paper must be'],
    [{ paper: 'A6', margin: 60 }, 'leaves no room'],
    [{ paper: 'A6', tile: true, overlap: 85 }, 'overlap must be less than the 85 mm'],
  ])('%j is refused', async (options, message) => {
    await expect(stepped(boxOf(1, 1), options)).rejects.toThrow(message);
  });

  it('is what orientation and tile need', async () => {
    const result = await write(boxOf(1, 1), 'dxf', { options: { tile: true, margin: 1 } });
    expect(messagesOf(result)).toEqual([
      expect.stringContaining('without paper (--paper)'),
      expect.stringContaining('--margin'),
    ]);
  });
});

describe('tiles', () => {
  const options = { paper: 'A4', tile: true, orientation: 'portrait' };

  it.skipIf(lacksPoppler)('overlap at 1:1, with marks that coincide, and a square of 50 mm', async () => {
    // Two windows of 190 mm cover 370 mm: from -35 to 155, and from 145 to 335.
    const drawing = drawingOf([0, 148, 300].map((x) => new Shape(new Line([x, 0], [x, 40]))));
    const { bytes, warnings } = await write(drawing, 'pdf', { options });
    expect([mediaBoxesOf(bytes).length, warnings]).toEqual([2, []]);
    const pages = [await printed(bytes, 1), await printed(bytes, 2)];
    const linesOf = (page, y, least) =>
      crossings(page, 10 * y).flatMap(({ at, ink }) => (ink > least ? Math.round(at / 10) : []));
    expect(pages.map((page) => linesOf(page, 148, 1.8))).toEqual([
      [45, 193],
      [13, 165],
    ]);
    expect(pages.map((page) => linesOf(page, 12, 0.9))).toEqual([
      [15, 195],
      [15, 195],
    ]);
    expect(linesOf(pages[0], 30, 0.9)).toEqual([20, 70]);
    expect(crossings(pages[1], 2900).length).toBeGreaterThan(30);
  });

  it('leave out those that are empty, but not those inside a fill', async () => {
    const namesOf = async (shape) =>
      (await stepped(drawingOf([shape]), options)).layouts.map(({ name }) => name).join(' ');
    expect(await namesOf(new Shape(new Rect(0, 0, 500, 800)))).toBe('A1 A2 A3 B1 B3 C1 C2 C3');
    expect(await namesOf(new Shape(new Rect(0, 0, 500, 800), { fill: 'gold' }))).toBe('A1 A2 A3 B1 B2 B3 C1 C2 C3');
    expect(
      await namesOf(
        new Shape(
          new Polyline([
            [0, 800],
            [0, 0],
            [500, 0],
          ]),
        ),
      ),
    ).toBe('A1 B1 C1 C2 C3');
    expect(await namesOf(new Shape(new Rect(0, 0, 190, 277)))).toBe('A1');
  });

  it('store the drawing once, in a sound file', async () => {
    const holes = Array.from(
      { length: 2000 },
      (_, i) => new Shape(new Ellipse([(i * 37.3) % 1000, (i * 91.7) % 1000], 1 + i / 997)),
    );
    const [whole, tiled] = await Promise.all(
      [{}, options].map((options) => write(drawingOf(holes), 'pdf', { options })),
    );
    expect([mediaBoxesOf(tiled.bytes).length, tiled.bytes.length < 1.5 * whole.bytes.length]).toEqual([24, true]);
    if (!lacksPoppler)
      expect(String(spawnSync('pdfinfo', ['-'], { input: tiled.bytes }).stdout)).toMatch(/Pages: +24\n/);
    const stored = (await read((await write(drawingOf(holes), 'graf', { options })).bytes)).value;
    expect((await write(stored, 'pdf')).bytes).toEqual(tiled.bytes);
  });

  it('are refused past 1,000, and for a format with one page', async () => {
    const error = await rejectionOf(write(await open('room.dxf'), 'pdf', { options }));
    expect([error.code, error.message]).toEqual(['limit', expect.stringContaining('2,010 tiles')]);
    await expect(write(boxOf(1, 1), 'svg', { options })).rejects.toThrow('write a PDF');
  });
});

describe('monochrome', () => {
  it('makes pens and text black on white, and fills as light as they were', async () => {
    const square = new Rect(0, 0, 1, 1);
    const stops = ['lime', 'blue'].map((color, offset) => ({ offset, color }));
    const graphics = [
      new Group([new Shape(square, { fill: 'layer', pen: {} })], { layer: 'a' }),
      new Group([new Shape(square)], { role: 'text', bundle: { fill: 'yellow' } }),
      new Shape(square, { fill: new LinearGradient({ from: [0, 0], to: [1, 0], stops }) }),
    ];
    const layers = [{ name: 'a', bundle: { pen: { paint: 'red' } } }];
    const result = await stepped(drawingOf(graphics, { layers, background: 'black' }), { monochrome: true });
    const [onLayer, text, shaded] = stylesOf(result);
    expect([onLayer.pen.paint, text.fill, result.background]).toEqual([Color.BLACK, Color.BLACK, Color.WHITE]);
    const tones = [onLayer.fill, ...shaded.fill.stops.map(({ color }) => color)].map((color) => color.toCss());
    expect(tones).toEqual(['#7f7f7f', '#dcdcdc', '#4c4c4c']);
  });

  it('makes images grey', async () => {
    const image = new Bitmap({ width: 1, height: 1, format: 'rgb8', data: Uint8Array.of(255, 0, 0) });
    const result = await stepped(drawingOf([new ImageGraphic(image)]), { monochrome: true });
    expect([...render(result, { width: 1, margin: 0 }).peekData()]).toEqual([127, 127, 127, 255]);
  });

  it('gives a hairline 0.25 mm in print, and leaves it for a cutter', async () => {
    const room = await stepped(await open('room.dxf'), { scale: '1:1000' });
    const image = await greyOf((await write(room, 'png', { options: { monochrome: true, dpi: 1200 } })).bytes);
    expect(crossings(image, 100)[0].ink).toBeCloseTo((0.25 * 1200) / 25.4, 0);
    const cut = (await read((await write(room, 'dxf', { options: { monochrome: true } })).bytes)).value;
    expect(stylesOf(cut)[0].pen.width).toBe('hairline');
  });
});

describe('one bit', () => {
  it('keeps each of seven colours as an unbroken line', async () => {
    const options = { dpi: 254, margin: 5, pixelFormat: 'gray1' };
    const { bytes, warnings } = await write(await open('seven-colours.dxf'), 'png', { options });
    const { data, width, height } = await greyOf(bytes);
    const isDark = (x, y) => data[y * width + x] === 0;
    const linesIn = (x) =>
      Array.from({ length: height }, (_, y) => isDark(x, y) && !isDark(x, y - 1)).filter(Boolean).length;
    expect([warnings, new Set(Array.from({ length: 1000 }, (_, x) => linesIn(50 + x)))]).toEqual([[], new Set([7])]);
  });

  it('keeps thin pens at any angle and light text, and warns of a light fill', async () => {
    const ring = new Shape(new Ellipse([0, 0], 40), { pen: { paint: 'yellow', width: 0.01 }, opacity: 0.3 });
    const text = new Group([new Shape(new Rect(-5, -5, 5, 5), { fill: 'cyan' })], { role: 'text' });
    const options = { dpi: 25.4, margin: 10, pixelFormat: 'gray1' };
    const result = await write(drawingOf([ring, text]), 'png', { options });
    const image = await greyOf(result.bytes);
    for (let y = 15; y < 85; y++) expect(crossings(image, y)).toHaveLength(y >= 45 && y < 55 ? 3 : 2);
    const filled = await write(drawingOf(text.children), 'png', { options });
    expect([result.warnings, messagesOf(filled)]).toEqual([[], [expect.stringContaining('--dither')]]);
  });
});

describe('a PDF', () => {
  it('leaves out a layer that does not plot, with a note, unless it is asked for', async () => {
    const drawing = await open('no-plot.dxf');
    const layersIn = ({ bytes }) =>
      Buffer.from(bytes)
        .toString('latin1')
        .match(/\/Type\/OCG/g).length;
    const [plain, asked] = await Promise.all(
      [{}, { layers: '0,guide' }].map((options) => write(drawing, 'pdf', { options })),
    );
    expect([layersIn(plain), plain.warnings, plain.notes[0].data]).toEqual([1, [], { layers: ['GUIDE'] }]);
    expect([layersIn(asked), asked.notes]).toEqual([2, []]);
    expect([...(await stepped(drawing, { paper: 'A4' })).curves()].map(({ layer }) => layer)).not.toContain('GUIDE');
  });

  it('is at least 3 pt each way', async () => {
    const [[left, bottom, right, top]] = mediaBoxesOf((await write(await open('one-line.dxf'), 'pdf')).bytes);
    expect([right - left > 283, top - bottom >= 3, top - bottom < 3.1]).toEqual([true, true, true]);
  });
});

describe('what a print leaves out', () => {
  it.each([{}, { tile: true }])('is a note where much lies off the drawing’s page, with %j', async (more) => {
    const topicsOf = async (width) => {
      const drawing = boxOf(width, 50, { page: new Rect(0, 0, 100, 100) });
      return (await write(drawing, 'pdf', { options: { paper: 'A4', ...more } })).notes.map(({ topic }) => topic);
    };
    expect(await topicsOf(300)).toContain('page');
    expect(await topicsOf(103)).not.toContain('page');
  });

  it('is a warning where the light end of a gradient turns white in one bit', async () => {
    const warningsOf = async (color) => {
      const stops = ['navy', color].map((color, offset) => ({ offset, color }));
      const fill = new LinearGradient({ from: [0, 0], to: [10, 0], stops });
      const drawing = drawingOf([new Shape(new Rect(0, 0, 10, 10), { fill, pen: null })]);
      return messagesOf(await write(drawing, 'png', { options: { width: 20, pixelFormat: 'gray1' } }));
    };
    expect(await warningsOf('yellow')).toEqual([expect.stringContaining('Light fills')]);
    expect(await warningsOf('black')).toEqual([]);
  });
});

describe('what would surprise on paper', () => {
  it('is a warning where light ink turns black on a dark fill', async () => {
    const disc = (fill) => new Group([new Shape(new Ellipse([0, 0], 10), { fill, pen: null })]).translateBy([50, 0]);
    const mark = (x, bundle) => new Shape(new Rect(x, x - 50, x + 1, x - 49), bundle);
    const text = (x) => new Group([mark(x, { fill: 'white', pen: null })], { role: 'text' });
    const warns = async (...graphics) =>
      messagesOf(await write(drawingOf(graphics), 'svg', { options: { monochrome: true } }))
        .join()
        .includes('dark fill');
    expect(await warns(disc('navy'), text(50))).toBe(true);
    expect(await warns(disc('navy'), mark(50, { pen: { paint: 'yellow' } }))).toBe(true);
    expect(await warns(disc('navy'), mark(50, { pen: { paint: 'black' } }))).toBe(false);
    expect(await warns(disc('pink'), text(50))).toBe(false);
    expect(await warns(disc('navy'), text(58))).toBe(false);
    expect(await warns(disc('navy').translateBy([99, 0]), text(50), disc('navy'))).toBe(false);
  });

  it('is a note where a PDF is larger than A0, unless that is the paper', async () => {
    const told = async (width, height, options = {}) => {
      const drawing = boxOf(width, height, { page: new Rect(0, 0, width, height) });
      const { notes, warnings } = await write(drawing, 'pdf', { options });
      return [...notes.flatMap(({ lines }) => lines), ...warnings];
    };
    expect(await told(90_000, 500)).toEqual([expect.stringMatching(/90000 × 500 mm, larger than A0.*--paper/)]);
    expect(await told(900, 900)).toHaveLength(1);
    expect([await told(1189, 841), await told(900, 900, { paper: '2x2m', scale: 1 })]).toEqual([[], []]);
  });

  it('is a warning where there is nothing to tile', async () => {
    const result = await write(drawingOf([]), 'pdf', { options: { paper: 'A4', tile: true } });
    expect(messagesOf(result)).toEqual([expect.stringContaining('nothing visible')]);
  });
});
