import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../../scripts/set-up.js';
import { recordedReleases } from '../releases.js';
import { failingCommands } from '../run-commands.js';

test.each(recordedReleases())('every command and flag of $name is still accepted', ({ at }) => {
  const lines = JSON.parse(readFileSync(at('commands.json'), 'utf8'));
  const stranger = 'info plate.dxf --never-released';
  expect(failingCommands(root, [...lines, stranger], at('inputs'))).toEqual([
    expect.stringMatching(new RegExp(`^${stranger}: .*unknown option`, 'i')),
  ]);
});
