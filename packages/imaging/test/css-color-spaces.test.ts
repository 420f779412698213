import { Color } from '@grafport/imaging';
import { expect, it } from 'vitest';

// As Chromium paints them.
it.each([
  ['hwb(200 20% 30%)', [51, 136, 179]],
  ['lab(50 40 -30)', [165, 91, 171]],
  ['lch(70% 40 130)', [137, 184, 113]],
  ['oklab(0.6 -0.1 0.08)', [81, 147, 71]],
  ['oklch(60% 0.25 0.9turn)', [195, 47, 209]],
  ['color(display-p3 0.8 0.3 0.2)', [221, 64, 37]],
  ['color(xyz-d50 0.2 0.3 0.1)', [86, 166, 83]],
  ['color-mix(in oklab, red 30%, blue)', [93, 75, 200]],
  ['color-mix(in srgb, lime, 25% navy)', [0, 191, 32]],
  ['hwb(0 80 80)', [128, 128, 128]],
])('reads %s', (css, expected) => {
  const { r, g, b } = Color.from(css);
  [r, g, b].forEach((value, at) => expect(Math.abs(255 * value - expected[at])).toBeLessThan(0.75));
});

it('takes the light colour of a pair, and an alpha', () => {
  expect(Color.from('light-dark(rgb(255, 0, 0), blue)')).toEqual(new Color(1, 0, 0));
  expect(Color.from('oklch(0 none none / 25%)')).toEqual(new Color(0, 0, 0, 0.25));
});

it.each([
  'lab(1 2)',
  'color(lab 1 2 3)',
  'srgb(1 1 1)',
  'oklab(1deg 0 0)',
  'color-mix(in hsl, red, blue)',
  'light-dark(red)',
])('refuses %s', (css) => expect(Color.parse(css)).toBeUndefined());
