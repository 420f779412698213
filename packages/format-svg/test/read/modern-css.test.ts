import { Color } from '@grafport/imaging';
import { describe, expect, it } from 'vitest';
import { edgesOf, open, shapesOf, svg } from './reading.js';

const LIME = new Color(0, 1, 0);

async function fillIn(css, attributes = '', around = '') {
  const { drawing, warnings } = await open(
    svg(`<style>${css}</style><g ${around}><rect width="9" height="9" ${attributes}/></g>`),
  );
  expect(warnings).toEqual([]);
  return shapesOf(drawing)[0].style.fill;
}

describe('custom properties', () => {
  it.each([
    [':root{--a:lime} rect{fill:var(--a,red)}'],
    [':root{--a:red;--A:lime} rect{fill:var(--A)}'],
    [':root{--a:red} g{--a:lime} rect{fill:var(--a)}'],
    [':root{--a:lime;--b:var(--a)} g{--a:red} rect{fill:var(--b)}'],
    ['rect{fill:var(--x,var(--y,rgb(0,255,0)))}'],
    ['rect{--g:0 255;fill:rgb(var(--g) 0)}'],
    ['rect{--a:var(--b);--b:var(--a);fill:var(--a,lime)}'],
    ['g{fill:lime} rect{fill:red;fill:var(--missing)}'],
    [':root{--a:lime}', 'fill="var(--a)"'],
    ['rect{fill:light-dark(currentColor,red);color:lime}'],
    ['svg{color-scheme:light dark} rect{fill:light-dark(lime,red)}'],
    ['svg{color-scheme:dark} rect{fill:light-dark(red,lime)}'],
    ['@supports (color:light-dark(#000,#fff)){rect{fill:lime}} @supports not (fill:red){rect{fill:red}}'],
    ['@layer base{rect{fill:lime}} @media (prefers-color-scheme:dark){rect{fill:red}}'],
  ])('and their kin give lime: %s', async (css, attributes?) => {
    expect(await fillIn(css, attributes)).toEqual(LIME);
  });

  it('differ between the uses of one element', async () => {
    const body =
      '<defs><rect id="r" width="9" height="9" style="fill:var(--c)"/></defs><use href="#r" style="--c:lime"/><use href="#r" style="--c:#000"/>';
    expect(shapesOf((await open(svg(body))).drawing).map(({ style }) => style.fill)).toEqual([LIME, Color.BLACK]);
  });

  it('cannot grow without bound', async () => {
    const chain = Array.from({ length: 60 }, (_, at) => `--v${at + 1}:var(--v${at}) var(--v${at})`).join(';');
    expect(await fillIn(`rect{--v0:a;${chain};fill:var(--v60,lime)}`)).toEqual(LIME);
  });
});

it('turns the root about the middle of the page, in the page’s pixels', async () => {
  const root = 'width="200" height="100" viewBox="0 0 20 10" transform="translate(10 0) rotate(90)"';
  expect(edgesOf((await open(svg('<rect x="10" y="5" width="2" height="1"/>', root))).drawing)).toEqual([
    100, 50, 110, 70,
  ]);
});

it('takes the root’s background', async () => {
  expect((await open(svg('', 'width="9" height="9" style="background: none lime"'))).drawing.background).toEqual(LIME);
  expect(
    (await open(svg('', 'width="9" height="9" style="background: transparent"'))).drawing.background,
  ).toBeUndefined();
});

it('blends a linearRGB gradient in linear light', async () => {
  const gradient =
    '<linearGradient id="g" color-interpolation="linearRGB"><stop stop-color="#000"/><stop offset="1" stop-color="#fff"/></linearGradient>';
  const { stops } = shapesOf((await open(svg(`${gradient}<rect width="9" height="9" fill="url(#g)"/>`))).drawing)[0]
    .style.fill;
  for (const light of [0.02, 0.3, 0.5, 0.9]) {
    const after = stops.findIndex(({ offset }) => offset >= light);
    const [a, b] = stops.slice(after - 1);
    const value = a.color.r + ((b.color.r - a.color.r) * (light - a.offset)) / (b.offset - a.offset);
    expect(Math.abs(value - (1.055 * light ** (1 / 2.4) - 0.055))).toBeLessThan(1 / 255);
  }
});

it.each(['hue', 'saturation', 'color', 'luminosity'])('keeps the blend mode %s', async (mode) => {
  const { drawing, warnings } = await open(svg(`<rect width="9" height="9" style="mix-blend-mode:${mode}"/>`));
  expect([shapesOf(drawing)[0].style.transferMode, warnings]).toEqual([mode, []]);
});
