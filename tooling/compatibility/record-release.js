// Records what a release promises: node tooling/compatibility/record-release.js <name> <built checkout of the release>
// It reads values.js, commands.json and inputs/ from releases/<name>, and writes api/ and graf/ beside them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reportsInCheckout } from './api/reports.js';
import { publicFields } from './public-fields.js';
import { releasesFolder } from './releases.js';
import { failingCommands } from './run-commands.js';

assert(process.argv.length === 4, 'Give the name of the release, and the path of a built checkout of it.');
const checkout = resolve(process.argv[3]);
const at = (...path) => join(releasesFolder, process.argv[2], ...path);
const load = (path) => import(pathToFileURL(path).href);
const g = await load(join(checkout, 'packages/grafport/dist/index.js'));

function checkCommands() {
  const lines = JSON.parse(readFileSync(at('commands.json'), 'utf8'));
  assert.deepEqual(failingCommands(checkout, lines, at('inputs')), []);
  const helpOf = (...command) =>
    execFileSync(process.execPath, [join(checkout, 'apps/cli/dist/main.js'), ...command, '--help'], {
      encoding: 'utf8',
    });
  const commands = /^Commands:\n([^]*?)\n\n/m.exec(helpOf())[1].match(/(?<=^ {2})[\w|-]+/gm);
  for (const names of commands.filter((name) => name !== 'help').map((name) => name.split('|'))) {
    const words = lines.map((line) => line.split(' ')).filter(([first]) => first[0] === '-' || names.includes(first));
    const [own] = helpOf(names[0]).split('Global Options:');
    const flags = own.match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm);
    const unused = [...names, ...flags].filter((word) => !words.flat().includes(word));
    assert.deepEqual(unused, [], `commands.json must use every name and flag of ${names[0]}`);
  }
}

async function valuesToStore() {
  const values = (await load(at('values.js'))).makeValues(g);
  const types = g.createDefaultRegistry().list(g.collectibleTypes);
  const missing = types.map(({ id }) => id).filter((id) => !(id in values));
  assert.deepEqual(missing, [], 'values.js must make every type');
  for (const name of readdirSync(at('inputs')).filter((name) => g.formatForFileName(name))) {
    values[name] = (await g.read(readFileSync(at('inputs', name)))).value;
  }
  return values;
}

assert(!existsSync(at('graf')), 'That release is recorded, and its files must never change.');
checkCommands();
const values = await valuesToStore();
for (const report of reportsInCheckout(checkout)) cpSync(report, at('api', basename(report)));
mkdirSync(at('graf'));
for (const [name, value] of Object.entries(values)) {
  writeFileSync(at('graf', `${name}.graf`), (await g.write(value, 'graf')).bytes);
  writeFileSync(at('graf', `${name}.json`), `${JSON.stringify(publicFields(value))}\n`);
}
