import { expect, test } from 'vitest';
import { checkArgument, GrafportError, quoteValue } from '../src/index.js';

const CHECKS: [string, (value: unknown) => unknown, unknown, unknown, string, string][] = [
  [
    'finite',
    (v) => checkArgument.finite('x', v),
    -2.5,
    Infinity,
    'invalid-argument',
    'a finite number, but is Infinity',
  ],
  ['positive', (v) => checkArgument.positive('x', v), 0.1, 0, 'invalid-argument', 'greater than 0, but is 0'],
  ['nonNegative', (v) => checkArgument.nonNegative('x', v), 0, -1, 'invalid-argument', '0 or more, but is -1'],
  ['range', (v) => checkArgument.range('x', v, 1, 2), 1.5, 2.5, 'out-of-range', 'from 1 to 2, but is 2.5'],
  ['integer', (v) => checkArgument.integer('x', v, 1, 9), 9, 1.5, 'invalid-argument', 'a whole number, but is 1.5'],
  ['unbounded integer', (v) => checkArgument.integer('x', v, 1), 1e9, 0, 'out-of-range', '1 or more, but is 0'],
  ['choice', (v) => checkArgument.choice('x', v, ['a', 1]), 1, '1', 'invalid-argument', 'one of "a", 1, but is "1"'],
  ['boolean', (v) => checkArgument.boolean('x', v), false, 0, 'invalid-argument', 'true or false, but is 0'],
  ['string', (v) => checkArgument.string('x', v), '', null, 'invalid-argument', 'a string, but is null'],
  ['object', (v) => checkArgument.object('x', v), { a: 1 }, [1], 'invalid-argument', 'an object, but is [1]'],
  ['array', (v) => checkArgument.array('x', v), [1], { a: 1 }, 'invalid-argument', 'an array, but is {"a": 1}'],
];

test.each(CHECKS)('%s returns a good value and names a bad one', (_, check, good, bad, code, message) => {
  expect(check(good)).toBe(good);
  expect(() => check(bad)).toThrow(expect.objectContaining({ code, message: `x must be ${message}` }));
});

test('GrafportError.invalidArgument quotes the value', () => {
  expect(GrafportError.invalidArgument('bed', 'a size', 'a\nb')).toMatchObject({
    code: 'invalid-argument',
    message: 'bed must be a size, but is "a\\nb"',
  });
});

test('quoteValue is short, escapes control characters, and may be given to map', () => {
  expect(quoteValue('\u001b[2J\u009b')).toBe('"\\u001b[2J\\u009b"');
  expect(quoteValue('a'.repeat(1000))).toBe(`"${'a'.repeat(60)}…"`);
  expect([[1], [2], [3]].map(quoteValue)).toEqual(['[1]', '[2]', '[3]']);
});
