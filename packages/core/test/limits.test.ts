import { checkLimit, DEFAULT_LIMITS, GrafportError, resolveLimits } from '@grafport/core';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

test('unset limits take their defaults', () => {
  expect(resolveLimits({ maxDepth: Infinity, maxItems: undefined })).toEqual({ ...DEFAULT_LIMITS, maxDepth: Infinity });
});

test.each([{ maxDepth: NaN }, { maxDepth: -1 }, { maxDepth: '3' }, { maxPixel: 5 }])('%o is refused', (limits) => {
  expect(errorOf(() => resolveLimits(limits)).code).toBe('invalid-argument');
});

test('a limit allows its own value, and says how to raise it', () => {
  const limits = resolveLimits({ maxPixels: 1000 });
  checkLimit(limits, 'maxPixels', 1000, 'The image');
  expect(errorOf(() => checkLimit(limits, 'maxPixels', 1_234_567, 'The image'))).toMatchObject({
    code: 'limit',
    message:
      'The image needs 1,234,567 pixels, over the limit of 1,000; raise it with limits.maxPixels or --max-pixels',
  });
  expect(errorOf(() => checkLimit(limits, 'maxPixels', NaN, 'The image')).code).toBe('limit');
});

test('an error from another copy of the package is a GrafportError', async () => {
  const copy = await import('../src/error.js?second-copy');
  expect(copy.GrafportError).not.toBe(GrafportError);
  expect(new copy.GrafportError('empty', 'No points')).toBeInstanceOf(GrafportError);
  expect(new Error('No points')).not.toBeInstanceOf(GrafportError);
});
