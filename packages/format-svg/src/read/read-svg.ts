import { checkArgument, checkLimit, GrafportError, stageOf, type Work } from '@grafport/core';
import { runInTurns, type FormatContext } from '@grafport/formats';
import { Drawing, Group, UNITS, type Graphic } from '@grafport/graphics';
import { Cascade } from './css/cascade.js';
import { BROWSER_PIXEL, pixelSizeOf } from './makers/pixel-size.js';
import { pageOf, sheetOf } from './page.js';
import { Resources, type ReadNested } from './resources.js';
import { backgroundOf, rootTransformOf } from './root-box.js';
import { Instance } from './scene.js';
import { Shapes } from './shapes.js';
import { CYCLE, Survey } from './survey.js';
import { keepSpecimens } from './specimens.js';
import { TreeBuilder } from './tree-builder.js';
import { decodeText } from './xml/decode-text.js';
import { parseXml } from './xml/parse-xml.js';

let filesRead = 0;

/** Reads an .svg or .svgz file. */
export async function readSvg(bytes: Uint8Array, context: FormatContext): Promise<Drawing> {
  const { options, limits } = context;
  const unit = options.unit === undefined ? undefined : checkArgument.choice('unit', options.unit, UNITS);
  // A program that reads only one file has no use for them.
  if (filesRead++ > 0) keepSpecimens();
  // An embedded SVG file may hold images, but no further SVG file.
  const drawing = await readDocument(bytes, context, (nested) => readDocument(nested, context, undefined));
  checkLimit(limits, 'maxItems', drawing.itemCount, 'The SVG file');
  if (unit && drawing.unit !== unit) {
    context.note?.({ topic: 'unit', lines: [`The file’s own unit is ${drawing.unit}`], data: { own: drawing.unit } });
  }
  return unit ? drawing.with({ unit }) : drawing;
}

async function readDocument(
  bytes: Uint8Array,
  context: FormatContext,
  nested: ReadNested | undefined,
): Promise<Drawing> {
  const { limits } = context;
  const warn = (message: string): void => context.warn(message);
  // Only the outer file tells its progress.
  const turns = nested ? context : { signal: context.signal };
  const stage = <T>(work: Work<T>, from: number, to: number) => runInTurns(stageOf(work, from, to), turns);
  const text = await stage(decodeText(bytes, limits, warn), 0, 0);
  const document = await stage(parseXml(text, limits, warn), 0, 0.3);
  const cascade = new Cascade(document, limits, warn);
  const survey = new Survey(document, cascade, limits);
  await stage(survey.run(), 0.3, 0.4);
  if (survey.cycles > 0) context.warn(CYCLE, survey.cycles);
  const style = cascade.styleOf(document.root);
  // An embedded file is fitted into its place, whatever its own size.
  const { dpi, isGuess } = nested ? pixelSizeOf(document, context) : BROWSER_PIXEL;
  const page = pageOf(document.root, style.fontSize, dpi, warn);
  const resources = new Resources(context, nested);
  if (survey.hasFilters) {
    resources.filters();
    await resources.load();
  }
  const shapes = new Shapes(warn);

  const lettering = [document.root, ...survey.definitions].some((element) => survey.holdsText(element))
    ? new (await import('./text/lettering.js')).Lettering(context, cascade, shapes)
    : undefined;
  const warnings = new Map<string, number>();
  const note = (message: string): void => void warnings.set(message, (warnings.get(message) ?? 0) + 1);
  const scene = { document, cascade, survey, resources, lettering, warn: note, pixel: page.pixel };
  const outermost = new Instance(document.root, style, page.viewport, 'draw');
  if (lettering) await stage(lettering.foresee(outermost, scene), 0.4, 0.4);
  await lettering?.load();

  // Building tells which images are needed, and any font that was not foreseen. Then it is done again.
  let content: Graphic | undefined;
  do {
    warnings.clear();
    content = await stage(new TreeBuilder(scene, shapes, limits).buildRoot(outermost), 0.4, 1);
  } while ([await resources.load(), await lettering?.load()].includes(true));
  for (const [message, count] of warnings) context.warn(message, count);

  const root = (content instanceof Group ? content : new Group(content ? [content] : [])).transformBy(
    rootTransformOf(outermost, page),
  );
  const layers = Array.from(survey.layers, ([name, isShown]) => ({ name, frozen: !isShown }));
  const background = backgroundOf(outermost, cascade);
  const drawing = new Drawing({ root, unit: page.unit, unitGuessed: isGuess, layers, background });
  const sheet = sheetOf(page, () => drawing.looseFitBounds());
  if (sheet.isEmpty())
    throw new GrafportError('corrupt', 'The SVG file’s width, height and viewBox give a page without area');
  return drawing.with({ page: sheet });
}
