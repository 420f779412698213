import { checkLimit, stageOf, type Work } from '@grafport/core';
import { toolPathsInTurns, type ToolPath } from '@grafport/cutting';
import { assumeUnit, runInTurns, type Note, type WriteContext } from '@grafport/formats';
import type { Transform } from '@grafport/geometry-2d';
import type { Drawing } from '@grafport/graphics';
import { scanOrders } from '@grafport/imaging';
import { toMachine } from './coordinates.js';
import { engrave } from './engrave.js';
import { LayerSettings } from './layer-settings.js';
import { createMachine, type Machine } from './machines.js';
import { parseBed } from './option-values.js';
import { isGiven, spell } from './options.js';
import { Program, RAPID_FEED } from './program.js';
import { StretchTracer } from './stretches.js';
import { reportLeftOut, survey } from './survey.js';

/** The share of the work that goes to images, if there are any. */
const ENGRAVING = 0.8;

interface Job {
  readonly drawing: Drawing;
  readonly placement: Transform;
  readonly program: Program;
  readonly settings: LayerSettings;
  readonly context: WriteContext;
}

export async function writeGcode(drawing: Drawing, context: WriteContext): Promise<Uint8Array> {
  const { options, limits, warn } = context;
  checkLimit(limits, 'maxItems', drawing.itemCount, 'The drawing');
  assumeUnit(drawing, warn);
  if (drawing.yAxis === 'down' && !drawing.page)
    await runInTurns(stageOf(drawing.measureInTurns(false), 0, 0), context);
  const placement = toMachine(drawing, (options.margin as number | undefined) ?? 0);
  const program = new Program(isGiven(options.bed) ? parseBed(options.bed) : undefined, limits);
  const job = { drawing, placement, program, settings: new LayerSettings(context), context };
  const machine = createMachine(program, context);
  const found = await runInTurns(survey(drawing, placement.toAffine()[0]), context);
  reportLeftOut(found, context);

  program.command(`(Grafport, for a ${options.machine})`);
  program.command('G21 G90 G17 G94');
  machine.begin();
  const engraved = options.machine === 'laser' && found.images > 0 ? ENGRAVING : 0;
  // Engraving comes first, since a part that has been cut out may shift.
  if (options.machine !== 'laser') {
    if (found.images > 0)
      warn(`Images are left out of G-code for a ${options.machine}; a laser engraves them`, found.images);
  } else if (found.images > 0) await engraveImages(job, found.images);
  else if (isGiven(options.scanOrder)) warn(`The option ${spell('scanOrder')} has no effect, as there is no image`);
  const traced = engraved + (1 - engraved) / 3;
  const paths = await runInTurns(stageOf(toolPathsInTurns(drawing), engraved, traced), context);
  await runInTurns(stageOf(cutPaths(job, paths, machine), traced, 1), context);
  machine.end();
  program.command('M2');

  job.settings.warnOfUnknownLayers(drawing.layers.map(({ name }) => name));
  context.note(summaryOf(program));
  return runInTurns(stageOf(program.toBytes(), 1, 1), context);
}

async function engraveImages({ drawing, placement, program, settings, context }: Job, count: number): Promise<void> {
  const order = context.registry.get(scanOrders, String(context.options.scanOrder ?? 'serpentine')).create();
  const { picturesOf } = await import('./pictures.js');
  let done = 0;
  for await (const picture of picturesOf(drawing, placement, context)) {
    const { layer, tones, area } = picture;
    const own = settings.of(layer);
    program.beginLayer(layer);
    const passes = repeat(own.passes ?? 1, program, context, () => engrave(program, picture, order, own));
    const [from, to] = [done, ++done].map((images) => ENGRAVING * Math.min(images / count, 1));
    await runInTurns(stageOf(passes, from, to), context);
    const [width, height, spacing] = [area.width, area.height, area.height / tones.height];
    const size = `${rounded(width, 2)} × ${rounded(height, 2)} mm`;
    const lines = [`Engraving ${size}, in lines ${rounded(spacing, 3)} mm apart; --dpi changes their spacing`];
    context.note({ topic: 'engraving', lines, data: { layer, width, height, spacing } });
  }
}

function* cutPaths({ placement, program, settings, context }: Job, paths: readonly ToolPath[], machine: Machine): Work {
  const tracer = new StretchTracer(placement);
  let hasTabs = false;
  for (const [at, path] of paths.entries()) {
    const own = settings.of(path.layer);
    const stretches = tracer.stretchesOf(path);
    hasTabs ||= path.sections.some(({ isTab }) => isTab);
    program.beginLayer(path.layer);
    const passes = repeat(machine.passesFor(own), program, context, (pass) => void machine.run(stretches, own, pass));
    yield* stageOf(passes, at / paths.length, (at + 1) / paths.length);
  }
  const { machine: name, tabHeight } = context.options;
  if (name === 'mill' && isGiven(tabHeight) && !hasTabs) {
    context.warn(`The option ${spell('tabHeight')} has no effect, as there are no tabs; add them with --tabs`);
  }
}

/** The second pass tells how long all will be, so a program past the limit is refused before it is made. */
function* repeat(
  count: number,
  program: Program,
  { limits }: WriteContext,
  run: (pass: number) => Work | undefined,
): Work {
  for (let pass = 1; pass <= count; pass++) {
    const before = program.size;
    const work = run(pass);
    if (work) yield* stageOf(work, (pass - 1) / count, pass / count);
    yield pass / count;
    if (pass === 2) checkLimit(limits, 'maxBytes', before + (program.size - before) * (count - 1), 'The G-code');
  }
}

function summaryOf({ cutLength, travel, minutes }: Program): Note {
  const seconds = minutes * 60;
  const lengths = `Cut length ${rounded(cutLength, 1)} mm, travel ${rounded(travel, 1)} mm`;
  const time = `time about ${duration(Math.round(seconds))} (travel at ${RAPID_FEED} mm/min, without acceleration)`;
  return { topic: 'gcode', lines: [`${lengths}, ${time}`], data: { cutLength, travel, seconds } };
}

function duration(seconds: number): string {
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));
