import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { corpusFiles, hasCorpus, readCorpusFile, seededRandom } from '@grafport/testing';
import { Curve3, joinCurves, offsetArea, read, type Curve, type Drawing } from 'grafport';
import { describe, expect, it } from 'vitest';

/** These three are shares of an outline's size. */
const DISTANCES = [0.005, -0.005, 0.04, -0.04];
const TOLERANCE = 1e-5;
const FLATNESS = 1e-5;

/** So many outlines are drawn from each file, unless GRAFPORT_ALL_OUTLINES is set. */
const SAMPLES = 2;

const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import importlib.util as u; exit(not u.find_spec("shapely"))']).status === 0,
);

interface Measures {
  area: number;
  length: number;
  /** From our offset to the source; null if either is empty. */
  clearance: number | null;
}

const sizeOf = (curve: Curve) => Math.max(curve.bounds().width, curve.bounds().height);

/** Those that are drawn closed, and those that close when lines and arcs are joined. */
async function outlinesOf(name: string): Promise<Curve[]> {
  const { value } = await read(readCorpusFile('dxf', name));
  const curves = Array.from((value as Drawing).curves(), ({ curve }) =>
    curve instanceof Curve3 ? curve.toCurve() : curve,
  );
  const open = curves.filter(({ closed }) => !closed);
  return [...curves.filter(({ closed }) => closed), ...joinCurves(open, 1e-6)].filter(
    (curve) => curve.closed && sizeOf(curve) > 0,
  );
}

/** A closed polyline for each curve, moved and scaled as would put `source` in the unit square. */
function runsOf(curves: readonly Curve[], source: Curve): number[][][] {
  const [{ left, top }, size] = [source.bounds(), sizeOf(source)];
  return curves
    .map((curve) => curve.flatten(FLATNESS * size).flatMap((run) => [...run.points()]))
    .map((points) => points.map(({ x, y }) => [(x - left) / size, (y - top) / size]))
    .map((points) => [...points.slice(0, -1), points[0]]);
}

function measureWithShapely(jobs: readonly unknown[]): Measures[][] {
  const script = fileURLToPath(new URL('measure-offsets.py', import.meta.url));
  const input = jobs.map((job) => `${JSON.stringify(job)}\n`).join('');
  const { status, stdout, stderr } = spawnSync(python ?? 'python3', [script], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.split('\n', jobs.length).map((line) => JSON.parse(line) as Measures[]);
}

function offsetOf(outline: Curve, distance: number) {
  const size = sizeOf(outline);
  const loop = offsetArea(outline, distance * size, { tolerance: TOLERANCE * size });
  const length = loop.curves.reduce((sum, curve) => sum + curve.arcLength(), 0) / size;
  return { distance, area: loop.signedArea() / size ** 2, length, runs: runsOf(loop.curves, outline) };
}

function faultsOf(own: ReturnType<typeof offsetOf>, { area, length, clearance }: Measures): string[] {
  // Both polylines that Shapely is given stray from their curves.
  const stray = TOLERANCE + 2 * FLATNESS;
  return [
    Math.abs(own.area - area) <= stray * Math.max(length, own.length) ? '' : `area ${own.area}, not ${area}`,
    Math.abs(own.length - length) <= 2e-3 * length + 1e-3 ? '' : `length ${own.length}, not ${length}`,
    clearance === null || clearance >= Math.abs(own.distance) - stray ? '' : `only ${clearance} from the source`,
  ].filter((fault) => fault !== '');
}

describe.skipIf(!hasCorpus || !python)('the closed outlines of the DXF corpus', () => {
  it('are offset as Shapely offsets them', { timeout: 900_000 }, async () => {
    const random = seededRandom(14);
    const chosen = [];
    for (const name of corpusFiles('dxf', '.dxf')) {
      const all = (await outlinesOf(name)).map((outline, at) => ({ outline, name: `${name} #${at}`, lot: random() }));
      chosen.push(...(process.env.GRAFPORT_ALL_OUTLINES ? all : all.sort((a, b) => a.lot - b.lot).slice(0, SAMPLES)));
    }
    expect(chosen.length).toBeGreaterThan(50);

    const jobs = chosen.map(({ outline, name }) => ({
      name,
      runs: runsOf([outline], outline),
      offsets: DISTANCES.map((distance) => offsetOf(outline, distance)),
    }));
    const answers = measureWithShapely(jobs);
    const faults = jobs.flatMap(({ name, offsets }, at) =>
      offsets.flatMap((own, i) => faultsOf(own, answers[at][i]).map((fault) => `${name} by ${own.distance}: ${fault}`)),
    );
    expect(faults).toEqual([]);
  });
});
