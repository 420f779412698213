import { checkLimit, GrafportError, unitsPerInch, type Drawing, type FormatContext } from 'grafport';
import { warnOfLosses } from './losses.js';
import { MOST_STEPS, penOfLayer, STEPS_PER_MM } from './plotter.js';

/** One run with the pen down: x and y in turn, in steps, with y up. */
type Stroke = number[];
type Layers = Map<string | undefined, Stroke[]>;
type Position = readonly [x: number, y: number];

/** Keeps each command short enough for the buffer of an old plotter. */
const POINTS_PER_COMMAND = 16;
/** Finer flattening is lost when coordinates are rounded to whole steps. */
const FINEST_TOLERANCE = 0.1 / STEPS_PER_MM;

/** Plots a drawing's line work at 1:1, one pen after another. */
export function writeHpgl(drawing: Drawing, context: FormatContext): Uint8Array {
  checkLimit(context.limits, 'maxItems', drawing.root.itemCount, 'The drawing');
  warnOfLosses(drawing, context);
  const layers = flattenLayers(drawing, context);
  const origin = chooseOrigin([...layers.values()].flat(), context);

  const commands = ['IN;', 'PA;'];
  for (const [pen, strokes] of assignPens(layers, context)) {
    commands.push(`SP${pen};`);
    for (const stroke of strokes) for (const command of strokeCommands(stroke, origin)) commands.push(command);
    commands.push('PU;');
  }
  return new TextEncoder().encode(`${commands.join('\n')}\nSP0;\n`);
}

function flattenLayers(drawing: Drawing, { options, signal }: FormatContext): Layers {
  const mmPerUnit = 25.4 / unitsPerInch(drawing.unit ?? 'mm');
  const tolerance = Math.max(options.tolerance as number, FINEST_TOLERANCE) / mmPerUnit;
  const scale = mmPerUnit * STEPS_PER_MM;
  const upright = drawing.yAxis === 'up' ? (y: number) => y : (y: number) => (drawing.page?.bottom ?? 0) - y;
  const layers: Layers = new Map();
  // These are in the order of `--sort`, with a gap for each tab.
  for (const { curve, layer } of drawing.curves()) {
    signal?.throwIfAborted();
    const strokes = layers.get(layer) ?? [];
    layers.set(layer, strokes);
    for (const run of curve.flatten(tolerance)) {
      const stroke: Stroke = [];
      for (const { x, y } of run.points()) stroke.push(x * scale, upright(y) * scale);
      strokes.push(stroke);
    }
  }
  return layers;
}

/** The point that becomes the plotter's origin. A plotter reaches no negative coordinates. */
function chooseOrigin(strokes: readonly Stroke[], { options }: FormatContext): Position {
  const least = options.toOrigin ? [Infinity, Infinity] : [0, 0];
  for (const stroke of strokes) {
    for (let i = 0; i < stroke.length; i++) least[i % 2] = Math.min(least[i % 2], stroke[i]);
  }
  return [least[0], least[1]];
}

/** A layer called "Pen 3" gets that pen. The others take the free pens in the order in which they are drawn. */
function assignPens(layers: Layers, { options, warn }: FormatContext): [pen: number, strokes: Stroke[]][] {
  const penCount = options.pens as number;
  const named = new Set([...layers.keys()].map(penOfLayer));
  const pens = new Map<number, Stroke[][]>();
  let last = 0;
  function nextFree(): number {
    do last++;
    while (named.has(last));
    return last;
  }
  for (const [layer, strokes] of layers) {
    const wanted = penOfLayer(layer) ?? nextFree();
    if (wanted > penCount) warn(`A layer needs a pen past the plotter’s ${penCount}, so it takes an earlier one`);
    const pen = ((wanted - 1) % penCount) + 1;
    const shared = pens.get(pen) ?? [];
    shared.push(strokes);
    pens.set(pen, shared);
  }
  return [...pens].sort(([a], [b]) => a - b).map(([pen, shared]) => [pen, shared.flat()]);
}

function* strokeCommands(stroke: Stroke, [left, bottom]: Position): Generator<string> {
  const points: string[] = [];
  for (let i = 0; i < stroke.length; i += 2) {
    const point = `${wholeSteps(stroke[i] - left)},${wholeSteps(stroke[i + 1] - bottom)}`;
    if (point !== points.at(-1)) points.push(point);
  }
  yield `PU${points[0]};`;
  if (points.length === 1) yield `PD${points[0]};`;
  for (let i = 1; i < points.length; i += POINTS_PER_COMMAND) {
    yield `PD${points.slice(i, i + POINTS_PER_COMMAND).join(',')};`;
  }
}

function wholeSteps(steps: number): number {
  if (steps <= MOST_STEPS) return Math.round(steps);
  const metres = (count: number) => Math.round(count / STEPS_PER_MM / 1000);
  throw new GrafportError(
    'out-of-range',
    `The plot reaches ${metres(steps)} m from the origin, and HP-GL only ${metres(MOST_STEPS)} m; ` +
      'check its unit, or use --to-origin',
  );
}
