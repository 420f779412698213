// Runs the manual's code against the built packages, in folders that hold only what its reader would have installed.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf, manifestOf, packageFolders, pages, root } from '../pages.js';

const folderOfPackage = new Map(packageFolders.map((folder) => [manifestOf(folder).name, folder]));
const shellLinesOf = (page) => blocksOf(page, 'sh').flatMap(({ code }) => code.split('\n'));

let scratch;
let photo;

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'grafport-manual-'));
  const create = { width: 96, height: 64, channels: 3, background: 'tomato' };
  photo = await sharp({ create }).withIccProfile('p3').jpeg().toBuffer();
});

afterAll(() => rmSync(scratch, { recursive: true }));

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(join(root, target), path, 'junction');
}

/** A folder with the files that the manual names. */
function readerFolder() {
  const folder = mkdtempSync(join(scratch, 'reader-'));
  link('examples', join(folder, 'examples'));
  copyFileSync(join(root, 'examples/bracket.dxf'), join(folder, 'part.dxf'));
  copyFileSync(join(root, 'docs/images/dithering.png'), join(folder, 'leaves.png'));
  writeFileSync(join(folder, 'photo.jpg'), photo);
  return folder;
}

function installedFor(page) {
  if (page.startsWith('examples/')) return ['grafport', manifestOf(dirname(page)).name];
  if (page === 'docs/viewer.md') return ['@grafport/viewer'];
  if (!page.startsWith('packages/')) return ['grafport'];
  return shellLinesOf(page).flatMap((line) => line.match(/^npm install (.+)/)?.[1].split(' ') ?? []);
}

function writeExample({ page, language, code }) {
  const folder = readerFolder();
  for (const name of installedFor(page)) link(folderOfPackage.get(name), join(folder, 'node_modules', name));
  if (code.includes("from 'three'")) link('node_modules/three', join(folder, 'node_modules', 'three'));
  const file = join(folder, 'example.mjs');
  writeFileSync(file, language === 'ts' ? transformSync(code, { loader: 'ts' }).code : code);
  return file;
}

/** What the comments after `console.log` say is printed. `…` stands for any text, and a remark may follow a colon. */
function statedResults(code) {
  return [...code.matchAll(/console\.log\(.*\); \/\/ (.+?)(?:: .*)?$/gm)].map(([, stated]) => {
    const pattern = stated.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*');
    return new RegExp(`^${pattern}$`);
  });
}

describe('code', () => {
  const examples = pages.flatMap((page) => blocksOf(page, 'js', 'ts'));
  let outcomes;

  beforeAll(() => {
    const args = [join(root, 'tooling/manual/run-examples.js'), ...examples.map(writeExample)];
    outcomes = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  }, 60_000);

  examples.forEach(({ page, line, code }, index) => {
    test(`${page}:${line} runs, and prints what it says`, () => {
      const { printed, error } = outcomes[index];
      expect(error).toBeUndefined();
      let rest = printed.map((text) => text.replace(/\s+/g, ' '));
      for (const stated of statedResults(code)) {
        const found = rest.findIndex((text) => stated.test(text));
        expect(found, `${stated} is not among ${JSON.stringify(rest)}`).not.toBe(-1);
        rest = rest.slice(found + 1);
      }
    });
  });

  test.each(packageFolders.filter((folder) => folder.startsWith('packages/')))(
    '%s has an example of itself',
    (folder) => {
      const [example] = blocksOf(`${folder}/README.md`, 'js', 'ts');
      expect(example.code).toContain(`from '${manifestOf(folder).name}'`);
    },
  );
});

describe('commands', () => {
  const commandsOf = (page) =>
    shellLinesOf(page).flatMap((line) => line.match(/^(?:(?:npx )?grafport|npm start --) (.+)/)?.[1] ?? []);

  test.each(pages.filter((page) => commandsOf(page).length > 0))('those of %s succeed', (page) => {
    const cwd = readerFolder();
    for (const command of commandsOf(page)) {
      const args = [join(root, 'apps/cli/dist/main.js'), ...command.split(' ')];
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
      expect(status, `${command}\n${stderr}`).toBe(0);
    }
  });
});
