// The everyday jobs whose compiled code is shipped. What they do not call is compiled when it is needed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ANNOTATED, planOf } from '../../bench/plan.js';

const ARTWORK = `<?xml version="1.0" encoding="UTF-8"?><!-- A little of everything -->
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="40mm" height="30mm" viewBox="0 0 40 30">
  <style>.thin { stroke: #123; stroke-width: 0.02px } g > rect { fill: rgb(200, 30, 30) }</style>
  <defs>
    <linearGradient id="fade"><stop stop-color="gold"/><stop offset="1" stop-color="teal"/></linearGradient>
    <clipPath id="window"><path d="M1 1h38v28H1z"/></clipPath>
    <path id="leaf" d="m2 2c4 0 6 2 6 6s-2 3-4 3Q2 9 2 6t1-2a3 2 0 0 1-1-2z"/>
  </defs>
  <g clip-path="url(#window)" transform="translate(1 1) scale(.9)" style="stroke:navy;stroke-width:.5;stroke-linejoin:round">
    <use xlink:href="#leaf" fill="url(#fade)"/><use xlink:href="#leaf" transform="matrix(-1 0 0 1 30 0)" opacity=".5"/>
    <rect x="4" y="14" width="9" height="6" rx="1"/><circle cx="20" cy="20" r="4" fill-rule="evenodd"/>
    <polygon points="30,4 36,9 28,12"/><polyline class="thin" fill="none" points="1,25 9,22 19,27"/>
    <line x2="40" y2="30" stroke-dasharray="2 1" stroke-linecap="round"/>
  </g>
  <text x="4" y="28" font-size="3" font-family="sans-serif">Label</text>
</svg>`;

const COMMANDS = [
  'info bracket.dxf',
  'info artwork.svg --json',
  'info plan.dxf',
  ...['png', 'svg', 'pdf', 'dxf'].map((format) => `convert plan.dxf -o out.${format}`),
  ...['pdf', 'dxf', 'jpg', 'png'].map((format) => `convert artwork.svg -o out.${format}`),
  'convert bracket.dxf -o part.png --dpi 50',
  'convert bracket.dxf -o part.dxf --join 0.01',
  'convert part.png -o small.jpg --width 100',
  'convert small.jpg -o small.png',
];

/** Runs `program`, which is apps/cli/src/launch/rehearse.ts, under a Node without flags. */
export function rehearse(program) {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-rehearsal-'));
  try {
    cpSync(new URL('../../../examples/bracket.dxf', import.meta.url), join(folder, 'bracket.dxf'));
    writeFileSync(join(folder, 'plan.dxf'), planOf(100, ANNOTATED));
    writeFileSync(join(folder, 'artwork.svg'), ARTWORK);
    const commandLines = COMMANDS.map((line) => [...line.split(' '), '--no-system-fonts']);
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE|npm)_/.test(name)));
    const { status } = spawnSync(process.execPath, [program, JSON.stringify(commandLines)], {
      cwd: folder,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    if (status !== 0) throw new Error('The rehearsal of the command failed');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
