import { expect, test } from 'vitest';
import { readmeForNpm, repositoryAddress } from '../npm-page.js';

const place = { directory: 'packages/icc', address: 'https://example.invalid/o/n', commit: 'c0ffee' };

test.each([
  ['[A](../../docs/a.md#b)', '[A](https://example.invalid/o/n/blob/c0ffee/docs/a.md#b)'],
  ['[The `a`\nnotice](NOTICE.md)', '[The `a`\nnotice](https://example.invalid/o/n/blob/c0ffee/packages/icc/NOTICE.md)'],
  ['![A](../../a.png)', '![A](https://example.invalid/o/n/raw/c0ffee/a.png)'],
  ['[![A](../../a.png)](#b)', '[![A](https://example.invalid/o/n/raw/c0ffee/a.png)](#b)'],
])('%j leads to the commit that is published', (readme, expected) => {
  expect(readmeForNpm(readme, place)).toBe(expected);
});

test.each(['[A](https://example.org/a)', '[A](#a)', '`calls[0](x)`', '```js\ncalls[0](x);\n```'])(
  '%j stays as it is',
  (readme) => expect(readmeForNpm(readme, place)).toBe(readme),
);

test('without an address, a link becomes the name of its file', () => {
  expect(readmeForNpm('See [A](../../docs/a.md#b).', { directory: 'packages/icc' })).toBe(
    'See A (`docs/a.md` in the source).',
  );
});

test("a workflow's repository comes before the remote", () => {
  const env = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY: 'o/n' };
  expect(repositoryAddress(env, 'git@github.com:a/b.git')).toBe('https://example.invalid/o/n');
});

test.each([
  'git@github.com:o/n.js.git',
  'ssh://git@github.com/o/n.js',
  'https://github.com/o/n.js/',
  'https://user:password@github.com/o/n.js.git',
])('the remote %s gives its web address and nothing more', (remote) => {
  expect(repositoryAddress({}, remote)).toBe('https://github.com/o/n.js');
});

test.each(['', '/srv/git/n.git', 'https://example.org/github.com/o/n'])('the remote %j gives no address', (remote) => {
  expect(repositoryAddress({}, remote)).toBeUndefined();
});
