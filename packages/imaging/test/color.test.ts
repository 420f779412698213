import { Color } from '@grafport/imaging';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

test.each([
  ['rebeccapurple', '#663399'],
  [' RED ', '#ff0000'],
  ['transparent', '#00000000'],
  ['#F80', '#ff8800'],
  ['#f808', '#ff880088'],
  ['#12345678', '#12345678'],
  ['rgb(255, 128, 0)', '#ff8000'],
  ['rgba(300, -4, 0, .2)', '#ff000033'],
  ['rgb(100% 20% 0% / 40%)', '#ff330066'],
  ['hsl(120, 100%, 25%)', '#008000'],
  ['hsl(-90deg 50% 40%)', '#663399'],
  ['hsla(0.5turn, 100%, 50%, 0.6)', '#00ffff99'],
])('%s is %s', (css, hex) => {
  expect(Color.from(css).toCss()).toBe(hex);
});

test.each(['', 'constructor', '#12345', 'rgb(1, 2)', 'rgb(a, b, c)', 'hsl(10%, 5%, 5%)', 7, null])(
  '%j is no colour',
  (text) => {
    expect(errorOf(() => Color.from(text)).code).toBe('invalid-argument');
  },
);

test('components run from 0 to 1', () => {
  expect(errorOf(() => new Color(255, 0, 0)).message).toBe('Red must be from 0 to 1, but is 255');
  expect(errorOf(() => new Color(0, NaN, 0)).code).toBe('invalid-argument');
});
