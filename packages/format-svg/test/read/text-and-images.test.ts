import { Curve, Loop } from '@grafport/curves';
import { fileFormats } from '@grafport/formats';
import { Polygon, Rect } from '@grafport/geometry-2d';
import { fonts, type Font } from '@grafport/graphics';
import { Bitmap } from '@grafport/imaging';
import type { Plugin } from '@grafport/registry';
import { describe, expect, it } from 'vitest';
import { edgesOf, open, svg } from './reading.js';

const block = { outline: new Loop([Curve.fromPolyline(Polygon.fromRect(new Rect(0, 0, 1, 1)))]), advance: 1 };
const blocks: Font = {
  ascent: 1,
  descent: 0,
  capHeight: 1,
  xHeight: 1,
  glyph: (code) => (code === 0x20 ? { outline: new Loop([]), advance: 1 } : code < 0x80 ? block : undefined),
  kerning: (left, right) => (String.fromCharCode(left, right) === 'AV' ? -0.5 : 0),
};

/** A font of squares, and an image format whose one file is `PIC`, 4 by 2 pixels. */
const plugins: Plugin[] = [
  {
    name: 'stand-ins',
    apiVersion: 1,
    setup(host) {
      host.add(fonts, { id: 'blocks', load: () => Promise.resolve(blocks) });
      host.add(fileFormats, {
        id: 'pic',
        extensions: ['.pic'],
        holds: 'image',
        sniff: (bytes) => String.fromCharCode(...bytes.subarray(0, 3)) === 'PIC',
        read: () => new Bitmap({ width: 4, height: 2, resolution: 300 }),
      });
    },
  },
];

describe('text', () => {
  it.each([
    ['<text x="5" y="20">\n a \n\t<tspan> b </tspan> </text>', [5, 10, 35, 20]],
    ['<text xml:space="preserve"> a  b</text>', [10, -10, 50, 0]],
    ['<text x="50" text-anchor="middle">AV</text>', [42.5, -10, 57.5, 0]],
    ['<text x="0 50" text-anchor="end">a<tspan>bc</tspan></text>', [-10, -10, 50, 0]],
    ['<text dx="1 2" dy="0 9">a<tspan dy="5">b</tspan>c</text>', [1, -10, 33, 5]],
    ['<text style="font:bold 20px/2 serif;letter-spacing:.5em">ab</text>', [0, -20, 50, 0]],
    ['<text rotate="90" stroke="red">a</text>', [0, 0, 10, 10]],
    ['<text textLength="100" dominant-baseline="middle">ab<tspan display="none">c</tspan></text>', [0, -5, 100, 5]],
  ])('sets %s', async (text, edges) => {
    const { drawing } = await open(svg(`<g font-size="10">${text}</g>`), { plugins });
    expect(edgesOf(drawing)).toEqual(edges);
    expect([...drawing.curves()]).toEqual([]);
  });

  it('warns of missing glyphs', async () => {
    const { warnings } = await open(svg('<text>a中文</text>'), { plugins });
    expect(warnings).toEqual([{ message: expect.stringMatching(/U\+4E2D, so boxes stand in/), count: 2 }]);
  });
});

describe('images', () => {
  it.each([
    ['', [0, 0, 4, 2]],
    ['x="1" height="10"', [1, 0, 21, 10]],
    ['width="20" height="20"', [0, 5, 20, 15]],
    ['width="20" height="20" preserveAspectRatio="none"', [0, 0, 20, 20]],
  ])('places one with %s', async (attributes, edges) => {
    const { drawing } = await open(svg(`<image ${attributes} xlink:href="data:;base64,UE\n lD"/>`), { plugins });
    expect(edgesOf(drawing)).toEqual(edges);
    expect([...drawing.curves()]).toEqual([]);
  });

  it('reads an embedded SVG file', async () => {
    const url = `data:image/svg+xml,${encodeURIComponent(svg('<rect width="100" height="50"/>'))}`;
    const { drawing } = await open(svg(`<image width="20" href="${url}"/>`));
    expect(edgesOf(drawing)).toEqual([0, 0, 10, 5]);
  });

  it('warns of those that cannot be read', async () => {
    const { warnings } = await open(svg('<image href="data:;base64,!"/><image href="data:,GIF89a"/>'), { plugins });
    expect(warnings).toEqual([{ message: 'Embedded images that could not be read were left out', count: 2 }]);
  });
});
