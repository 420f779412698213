import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { allowedImports } from '../../eslint-config/import-arrows.js';
import { anchorsOf, linksOf, pages, root, textOf, topicPages } from '../pages.js';

const grafport = (...args) =>
  execFileSync(process.execPath, [join(root, 'apps/cli/dist/main.js'), ...args], { encoding: 'utf8' });

const sortedSet = (items) => [...new Set(items)].sort();

test.each(pages)('the links of %s lead somewhere', (page) => {
  const dead = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead).toEqual([]);
});

test('the README’s table lists every page once', () => {
  const rows = [...textOf('README.md').matchAll(/^\| \[.+?\]\((docs\/.+?)\)/gm)].map(([, page]) => page);
  expect(rows.sort()).toEqual([...topicPages].sort());
});

test('the command line’s page has the flags of --help, and no others', () => {
  const flagsIn = (text) => sortedSet(text.match(/(?<![\w-])--[a-z][a-z-]*/g));
  // These three are npm's, and an example of a plugin's.
  const page = textOf('docs/command-line.md').replace(/--silent|--global|--pen-speed/g, '');
  expect(flagsIn(page)).toEqual(flagsIn(grafport('convert', '--help') + grafport('info', '--help')));
});

test('the table of formats has every built-in one', () => {
  const entries = JSON.parse(grafport('plugins', '--json'));
  const cells = [...textOf('docs/formats.md').matchAll(/^\| \[.+?\) \| (.+?) \|/gm)];
  expect(sortedSet(cells.flatMap(([, ids]) => ids.match(/\w+/g)))).toEqual(
    sortedSet(entries.filter(({ point }) => point === 'fileFormats').map(({ id }) => id)),
  );
});

test('the table of packages allows the imports that the linter does', () => {
  const names = allowedImports('grafport');
  const rows = [...textOf('docs/architecture.md').matchAll(/^\| `([\w-]+)` \| .+ \| (.+) \|$/gm)];
  const documented = rows.map(([, name, cell]) => {
    const direct = cell === 'nothing' ? [] : cell.split(', ');
    return [name, sortedSet([...direct, ...direct.flatMap(allowedImports)])];
  });
  const enforced = names.map((name) => [name, sortedSet(allowedImports(name))]);
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(enforced));
});
