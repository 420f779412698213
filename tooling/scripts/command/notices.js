import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** The licences of the packages that the files belong to, and the notices of what our own packages embed. */
export function noticesFor(files) {
  const sections = [...new Set(files.map(packageOf))].flatMap((folder) => {
    const { name, license } = manifestIn(folder);
    const isOurs = !folder.split(sep).includes('node_modules');
    const texts = readdirSync(folder)
      .filter((file) => (isOurs ? /^notice/i : /^(licen[cs]e|notice|copying)/i).test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    if (texts.length === 0 && !isOurs) throw new Error(`${name} has no licence file to copy`);
    return texts.length > 0 ? [`# ${name} (${license})\n\n${texts.join('\n\n')}\n`] : [];
  });
  return ['The code in this folder holds copies of the following.\n', ...sections.sort()].join('\n');
}

function packageOf(path) {
  const folder = dirname(path);
  return manifestIn(folder).name ? folder : packageOf(folder);
}

function manifestIn(folder) {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}
