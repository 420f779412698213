// The manual's pages, and the code, links and anchors in them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const FENCE = /^```(\w*)\n([^]*?)^```$/gm;

const listed = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);

/** The folders of the packages, the apps and the example plugins. */
export const packageFolders = ['packages', 'apps', 'examples']
  .flatMap(listed)
  .filter((folder) => existsSync(join(root, folder, 'package.json')));

export const topicPages = listed('docs').filter((path) => path.endsWith('.md'));

export const pages = [
  'README.md',
  ...topicPages,
  ...packageFolders.map((folder) => `${folder}/README.md`).filter((path) => existsSync(join(root, path))),
];

export const textOf = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

export const manifestOf = (folder) => JSON.parse(textOf(`${folder}/package.json`));

/** The fenced blocks in the given languages, each with the line on which it starts. */
export function blocksOf(page, ...languages) {
  const text = textOf(page);
  return [...text.matchAll(FENCE)]
    .filter(([, language]) => languages.includes(language))
    .map(({ 1: language, 2: code, index }) => ({
      page,
      language,
      code,
      line: text.slice(0, index).split('\n').length,
    }));
}

const proseOf = (page) => textOf(page).replace(FENCE, '');

/** The targets of the links and pictures that stay within the repository. */
export function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target).filter((target) => !/^\w+:/.test(target));
}

/** The anchors that GitHub gives to a page's headings. */
export function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
