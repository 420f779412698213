import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs the built command of `checkout` with each line in turn, in a copy of `inputs`. Returns the failures. */
export function failingCommands(checkout, lines, inputs) {
  const cwd = mkdtempSync(join(tmpdir(), 'grafport-commands-'));
  try {
    cpSync(inputs, cwd, { recursive: true });
    return lines.flatMap((line) => {
      const args = [join(checkout, 'apps/cli/dist/main.js'), ...line.split(' ')];
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
      return status === 0 ? [] : [`${line}: ${stderr}`];
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
