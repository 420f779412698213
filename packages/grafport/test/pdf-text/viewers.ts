import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasViewers = ['pdftotext', 'mutool', 'qpdf'].every((program) => !spawnSync(program, ['-v']).error);

/** What a program prints about a file, whose path takes the place of `FILE`. It must have no complaint. */
export function run(command: string, bytes: Uint8Array): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-text-'));
  try {
    const path = join(folder, 'file.pdf');
    writeFileSync(path, bytes);
    const [program, ...flags] = command.split(' ').map((word) => (word === 'FILE' ? path : word));
    const { stdout, stderr, status } = spawnSync(program, flags, { maxBuffer: 1e8 });
    if (status !== 0 || /error|font/i.test(String(stderr))) throw new Error(`${program}: ${String(stderr)}`);
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** With single spaces, and without the marks of direction that pdftotext adds. */
export function tidy(text: string): string {
  return text
    .replace(/[\u202a-\u202e]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export const textIn = (pdf: Uint8Array): string => tidy(String(run('pdftotext FILE -', pdf)));
