import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Curve3 } from '@grafport/curves';
import { dxfPlugin } from '@grafport/format-dxf';
import { write, type Note, type Options, type Warning } from '@grafport/formats';
import { Drawing, graphicsPlugin, Group, type DrawingInit, type Graphic } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { expect } from 'vitest';
import { open, type Tags } from '../build-dxf.js';

const writing = createRegistry(dxfPlugin, graphicsPlugin);

const reading = createRegistry(dxfPlugin, textPlugin);

/** Opens a file with the bundled fonts. */
export const openWithText = (input: Tags | Uint8Array) => open(input, { registry: reading });

/** A record of a file: its type, and the values of each group code. */
export class Written {
  readonly tags: [number, string][] = [];

  constructor(readonly type: string) {}

  texts(code: number): string[] {
    return this.tags.filter(([found]) => found === code).map(([, value]) => value);
  }

  numbers(...codes: number[]): number[] {
    return codes.flatMap((code) => this.texts(code).map(Number));
  }
}

export interface Saved {
  bytes: Uint8Array;
  warnings: Warning[];
  notes: Note[];
  records: Written[];
  /** Those of model space. */
  entities: Written[];
  ofType: (type: string) => Written[];
  /** The numbers of a header variable. */
  header: (name: string) => number[];
}

export async function save(drawing: Drawing, options: Options = {}): Promise<Saved> {
  const { bytes, warnings, notes } = await write(drawing, 'dxf', { registry: writing, options });
  const lines = new TextDecoder().decode(bytes).split('\n');
  const records: Written[] = [];
  for (let at = 0; at + 1 < lines.length; at += 2) {
    if (Number(lines[at]) === 0) records.push(new Written(lines[at + 1]));
    else records[records.length - 1].tags.push([Number(lines[at]), lines[at + 1]]);
  }
  const rest = records.slice(
    records.findIndex((record) => record.type === 'SECTION' && record.tags[0][1] === 'ENTITIES'),
  );
  const entities = rest.slice(
    1,
    rest.findIndex(({ type }) => type === 'ENDSEC'),
  );
  const header = (name: string) => {
    const after = records[0].tags.slice(records[0].tags.findIndex(([, value]) => value === name) + 1);
    return after
      .slice(
        0,
        [...after, [9]].findIndex(([code]) => code === 9),
      )
      .map(([, value]) => Number(value));
  };
  return {
    bytes,
    warnings,
    notes,
    records,
    entities,
    header,
    ofType: (type) => records.filter((one) => one.type === type),
  };
}

/** A drawing in millimetres, with y up. */
export function drawingOf(graphics: Graphic[], init: Partial<DrawingInit> = {}): Drawing {
  return new Drawing({ root: new Group(graphics), unit: 'mm', yAxis: 'up', ...init });
}

/** The length of the line work, and its bounds from above. */
export function measure(drawing: Drawing): { length: number; bounds: number[] } {
  const curves = [...drawing.curves()].map(({ curve }) => curve);
  const boxes = curves.map((curve) => (curve instanceof Curve3 ? curve.toCurve() : curve).bounds());
  return {
    length: curves.reduce((sum, curve) => sum + curve.arcLength(), 0),
    bounds: boxes.length === 0 ? [] : boxes.reduce((all, box) => all.extendTo(box)).toArray(),
  };
}

export const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import importlib.util as u; exit(not u.find_spec("ezdxf"))']).status === 0,
);

export const hasEzdxf = python !== undefined;

function runOn(files: ReadonlyMap<string, Uint8Array>, name: string): unknown {
  const folder = mkdtempSync(join(tmpdir(), 'grafport-dxf-'));
  try {
    for (const [file, bytes] of files) writeFileSync(join(folder, file), bytes);
    const script = fileURLToPath(new URL(name, import.meta.url));
    const { status, stdout, stderr } = spawnSync(python ?? 'python3', [script, folder], { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What ezdxf finds in each file. */
export const audit = (files: ReadonlyMap<string, Uint8Array>) =>
  runOn(files, 'audit.py') as Record<string, { faults: string[]; length: number }>;

/** How many entities of each type ezdxf counts in each space and block. A file that it cannot open has no counts. */
export const census = (files: ReadonlyMap<string, Uint8Array>) =>
  runOn(files, 'census.py') as Record<string, { faults: string[]; counts?: Record<string, number> }>;

/** Matchers for numbers, to within rounding. */
export const near = (...values: number[]): unknown[] => values.map((value): unknown => expect.closeTo(value, 10));
