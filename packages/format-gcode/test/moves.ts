// Two ways from a program to its moves: LinuxCNC's interpreter, and a strict one here that also holds it to grbl's rules.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Spot {
  x: number;
  y: number;
  z: number;
}

export interface Move {
  from: Spot;
  to: Spot;
  isRapid: boolean;
  feed: number;
  /** The S word while the spindle or the beam is on, and otherwise undefined. */
  power: number | undefined;
  /** `turn` is 1 for anticlockwise, and -1 for clockwise. */
  arc?: { x: number; y: number; turn: number };
}

export function sweepOf({ from, to, arc }: Move): number {
  const angle = Math.atan2(to.y - arc.y, to.x - arc.x) - Math.atan2(from.y - arc.y, from.x - arc.x);
  const turned = angle * arc.turn;
  return arc.turn * (turned > 0 ? turned : turned + 2 * Math.PI);
}

/** As seen from above. */
export function lengthOf(move: Move): number {
  const { from, to, arc } = move;
  if (!arc) return Math.hypot(to.x - from.x, to.y - from.y);
  return Math.abs(sweepOf(move)) * Math.hypot(from.x - arc.x, from.y - arc.y);
}

export const totalLength = (moves: Move[]) => moves.reduce((sum, move) => sum + lengthOf(move), 0);

export function pointOn(move: Move, share: number): [number, number] {
  const { from, to, arc } = move;
  if (!arc) return [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
  const angle = Math.atan2(from.y - arc.y, from.x - arc.x) + share * sweepOf(move);
  const radius = Math.hypot(from.x - arc.x, from.y - arc.y);
  return [arc.x + radius * Math.cos(angle), arc.y + radius * Math.sin(angle)];
}

export function interpret(text: string): Move[] {
  const moves: Move[] = [];
  let [at, feed, speed, isOn] = [{ x: 0, y: 0, z: 0 }, 0, 0, false];
  if (!text.endsWith('\nM2\n')) throw new Error('The program has no end');
  for (const line of text.trimEnd().split('\n')) {
    const refuse = (reason: string) => {
      throw new Error(`${reason}: ${line}`);
    };
    if (line.replaceAll(' ', '').length > 79 || /[^ -}]|[?!%;]/.test(line)) refuse('grbl cannot take');
    if (/^\((Layer|No layer|Grafport)[^()]*\)$/.test(line)) continue;
    const words = line.split(' ');
    if (!words.every((word) => /^[A-Z](?!-0$)-?\d+(\.\d{1,3})?$/.test(word))) refuse('Bad word');
    const { G, M, X, Y, Z, I, J, F, S } = Object.fromEntries(words.map((word) => [word[0], Number(word.slice(1))]));
    [feed, speed] = [F ?? feed, S ?? speed];
    if (M === 3 || M === 4 || M === 5) isOn = M !== 5;
    if (M === 2 && isOn) refuse('The tool is left on');
    if (!(G <= 3)) continue;
    if (G > 0 && !(feed > 0)) refuse('No feed');
    const to = { x: X ?? at.x, y: Y ?? at.y, z: Z ?? at.z };
    const arc = G < 2 ? undefined : { x: at.x + I, y: at.y + J, turn: G === 3 ? 1 : -1 };
    if (arc && !(Math.abs(Math.hypot(I, J) - Math.hypot(to.x - arc.x, to.y - arc.y)) < 0.002)) refuse('Two radii');
    if (arc && Math.hypot(I, J) < 0.005) refuse('No radius');
    moves.push({ from: at, to, isRapid: G === 0, feed, power: isOn ? speed : undefined, arc });
    at = to;
  }
  return moves;
}

const RS274 = process.env.GRAFPORT_RS274 ?? 'rs274';

export const hasRs274 = spawnSync(RS274, ['-?'], { input: '' }).error === undefined;

/** The calls that LinuxCNC would make to its machine. */
export function canonOf(program: Uint8Array): string {
  const cwd = mkdtempSync(join(tmpdir(), 'grafport-rs274-'));
  try {
    writeFileSync(join(cwd, 'tools.tbl'), 'T1 P1 D0.2 Z0\n');
    writeFileSync(join(cwd, 'job.ngc'), program);
    const env = { ...process.env, HOME: cwd };
    const { status, stderr } = spawnSync(RS274, ['-t', 'tools.tbl', '-g', 'job.ngc', 'calls.txt'], { cwd, env });
    if (status !== 0) throw new Error(`rs274 refuses the program: ${stderr}`);
    return readFileSync(join(cwd, 'calls.txt'), 'latin1');
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function rs274(program: Uint8Array): Move[] {
  const moves: Move[] = [];
  let [at, feed, speed, isOn] = [{ x: 0, y: 0, z: 0 }, 0, 0, false];
  for (const [, call, list] of canonOf(program).matchAll(/ ([A-Z_]+)\((.*)\)$/gm)) {
    const values = list.split(',').map(Number);
    if (call === 'SET_FEED_RATE') feed = values[0];
    else if (call === 'SET_SPINDLE_SPEED') speed = values.at(-1);
    else if (call.includes('_SPINDLE_')) isOn = call.startsWith('START') || (isOn && !call.startsWith('STOP'));
    else if (/^(STRAIGHT_TRAVERSE|STRAIGHT_FEED|ARC_FEED)$/.test(call)) {
      const arc = call === 'ARC_FEED' ? { x: values[2], y: values[3], turn: values[4] } : undefined;
      const to = { x: values[0], y: values[1], z: values[arc ? 5 : 2] };
      moves.push({ from: at, to, isRapid: call === 'STRAIGHT_TRAVERSE', feed, power: isOn ? speed : undefined, arc });
      at = to;
    }
  }
  return moves;
}
