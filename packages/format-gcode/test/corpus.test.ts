import { corpusFiles, hasCorpus, readCorpusFile, readCorpusJson } from '@grafport/testing';
import { Curve, mapShapes, read, unitsPerInch, write, type Drawing } from 'grafport';
import { describe, expect, it } from 'vitest';
import { LASER, MILL, PLOTTER, writeAlone } from './jobs.js';
import { hasRs274, interpret, lengthOf, pointOn, rs274, sweepOf, totalLength, type Move } from './moves.js';

type Edge = [x1: number, y1: number, x2: number, y2: number];

/** In mm: joining and fitting arcs may each take 0.01, and rounding and this test's own chords the rest. */
const TOLERANCE = 0.025;
const CHORD_ERROR = 0.002;

const answers = readCorpusJson('dxf', 'expected.json') as Record<string, { length: number; points: number[][] } | null>;

/** A test of whether a point is on one of the edges, which skips halves of the list by their bounds. */
function nearness(edges: Edge[]): (point: number[]) => boolean {
  if (edges.length > 8) {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (const edge of edges) {
      edge.forEach((value, at) => {
        box[at % 2] = Math.min(box[at % 2], value - TOLERANCE);
        box[2 + (at % 2)] = Math.max(box[2 + (at % 2)], value + TOLERANCE);
      });
    }
    const [first, second] = [nearness(edges.slice(0, edges.length >> 1)), nearness(edges.slice(edges.length >> 1))];
    return (p) => p[0] >= box[0] && p[1] >= box[1] && p[0] <= box[2] && p[1] <= box[3] && (first(p) || second(p));
  }
  return ([x, y]) =>
    edges.some(([x1, y1, x2, y2]) => {
      const [dx, dy] = [x2 - x1, y2 - y1];
      const share = Math.min(Math.max(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      return Math.hypot(x1 + share * dx - x, y1 + share * dy - y) <= TOLERANCE;
    });
}

function edgesOfMove(move: Move): Edge[] {
  const count = move.arc ? Math.ceil(Math.sqrt((lengthOf(move) * Math.abs(sweepOf(move))) / 8 / CHORD_ERROR)) : 1;
  return Array.from({ length: count }, (_, at) => [...pointOn(move, at / count), ...pointOn(move, (at + 1) / count)]);
}

/** From above, in millimetres. */
function lineWorkOf(drawing: Drawing, scale: number): { edges: Edge[]; length: number; isFlat: boolean } {
  const work = { edges: [] as Edge[], length: 0, isFlat: true };
  for (const { curve } of drawing.curves({ clip: true })) {
    const flat = curve instanceof Curve ? curve : curve.toCurve();
    work.length += flat.arcLength() * scale;
    work.isFlat &&= Math.abs(flat.arcLength() - curve.arcLength()) < 1e-6;
    for (const run of flat.flatten(CHORD_ERROR / scale)) {
      const points = run.points().map(({ x, y }) => [x * scale, y * scale] as const);
      work.edges.push(...points.slice(0, 1).map((point): Edge => [...point, ...point]));
      for (let at = 1; at < points.length; at++) work.edges.push([...points[at - 1], ...points[at]]);
    }
  }
  return work;
}

/** The feed moves that work the material; for the mill, those of its last pass. */
const MACHINES = [
  { options: LASER, isCut: (move: Move) => move.power === LASER.power },
  { options: { ...MILL, depth: 1.5 }, isCut: (move: Move) => move.to.z === -1.5 && move.power > 0 },
  { options: PLOTTER, isCut: (move: Move) => move.to.z === 0 },
];

describe.skipIf(!hasCorpus || !hasRs274)('LinuxCNC follows the line work of', () => {
  it.each(corpusFiles('dxf', '.dxf'))('%s', async (name) => {
    const whole = (await read(readCorpusFile('dxf', name))).value as Drawing;
    const drawing = mapShapes(whole, (shape, { role }) => (role ? undefined : shape));
    const scale = 25.4 / unitsPerInch(drawing.unit ?? 'mm');
    const { edges, length, isFlat } = lineWorkOf(drawing, scale);
    const isOnDrawing = nearness(edges);

    for (const { options, isCut } of MACHINES) {
      // One machine keeps the dashes' gaps. The others must cover all of the drawing.
      const splitDashes = options === LASER;
      const { bytes, notes } = await write(drawing, 'gcode', { options: { ...options, splitDashes } });
      const moves = rs274(bytes);
      const cuts = moves.filter((move) => !move.isRapid && isCut(move));
      expect(interpret(new TextDecoder().decode(bytes))).toHaveLength(moves.length);
      expect(moves.filter((move) => move.isRapid && lengthOf(move) > 0 && isCut(move))).toEqual([]);
      const fed = moves.filter(({ isRapid }) => !isRapid);
      const strays = fed
        .flatMap((move) => [0, 0.3, 0.5, 1].map((share) => pointOn(move, share)))
        .filter((point) => !isOnDrawing(point));
      expect(strays.slice(0, 3)).toEqual([]);
      const noted = notes.find(({ topic }) => topic === 'gcode').data.cutLength as number;
      expect(Math.abs(totalLength(fed) - noted)).toBeLessThan(0.01 + 1e-4 * noted);
      expect(totalLength(cuts)).toBeLessThan(1.002 * length + 0.05);
      if (splitDashes) continue;
      const isCovered = nearness(cuts.flatMap(edgesOfMove));
      const middles = edges
        .filter(([x1, y1, x2, y2]) => x1 !== x2 || y1 !== y2)
        .map(([x1, y1, x2, y2]) => [(x1 + x2) / 2, (y1 + y2) / 2]);
      const sample = middles.filter((_, at) => at % Math.ceil(middles.length / 3000) === 0);
      const known = (answers[name]?.points ?? []).map(([x, y]) => [x * scale, y * scale]);
      expect([...sample, ...known].filter((point) => !isCovered(point)).slice(0, 3)).toEqual([]);
    }

    // Joining drops duplicates, so the whole length is that of the writer alone.
    const alone = totalLength(rs274(await writeAlone(drawing, LASER)).filter(({ isRapid }) => !isRapid));
    const expected = isFlat && answers[name] ? answers[name].length * scale : length;
    expect(Math.abs(alone - expected)).toBeLessThan(0.002 * expected + 0.05);
  });
});
