// Plans a cutting job with the command's steps, and draws it: the original, the tool's paths, their order and the travel.
import {
  applySteps,
  Curve,
  Drawing,
  Group,
  loadFont,
  Point,
  read,
  Shape,
  toolPathsOf,
  Transform,
  write,
  type Font,
} from 'grafport';

export interface Job {
  readonly file: File;
  /** The layers that are not cut. */
  readonly hidden: readonly string[];
  /** In millimetres. */
  readonly kerf: number;
}

export interface Outcome {
  readonly report: string;
  /** A .graf file, unless the job failed. */
  readonly preview?: File;
}

const ORDER_COLOR = '#009e73';

async function plan({ file, hidden, kerf }: Job): Promise<Outcome> {
  const { value } = await read(await file.arrayBuffer(), { fileName: file.name });
  if (!(value instanceof Drawing)) throw new Error('only a drawing has paths to cut');
  const isHidden = new Set(hidden);
  const layers = value.layers.map((layer) => ({ ...layer, visible: !isHidden.has(layer.name), frozen: false }));
  const { value: original } = await applySteps(value.with({ layers, unit: value.unit ?? 'mm' }), [{ toUnit: 'mm' }]);
  const { value: job, warnings } = await applySteps(original, [
    { ...(kerf > 0 ? { kerf } : { join: 0.01 }), sort: true },
  ]);
  const cuts = Array.from(toolPathsOf(job), ({ sections }) => sections.map(({ curve }) => curve)).flat();
  if (cuts.length === 0) throw new Error('the visible layers have no paths');

  const starts = cuts.map((cut) => cut.evaluate(cut.minParameter));
  const ends = [new Point(0, 0), ...cuts.map((cut) => cut.evaluate(cut.maxParameter))];
  // The way from 0, 0 is left out: it may be far longer than the drawing.
  const travel = starts.map((start, index) => Curve.bezier(ends[index], start)).slice(1);
  const preview = await draw(original, cuts, travel, starts, kerf);
  const lengthOf = (curves: Curve[]) => curves.reduce((sum, curve) => sum + curve.arcLength(), 0).toFixed(1);
  const report = [
    `${cuts.length} ${cuts.length === 1 ? 'path' : 'paths'}: ${lengthOf(cuts)} mm of cuts, and ${lengthOf(travel)} mm of travel between them.`,
    ...(value.unit ? [] : ['The file has no unit, so it is taken to be in millimetres.']),
    ...warnings.slice(0, 3).map(({ message }) => `${message}.`),
    ...(warnings.length > 3 ? [`There are ${warnings.length - 3} more warnings.`] : []),
  ].join(' ');
  const { bytes } = await write(preview, 'graf');
  return { report, preview: new File([bytes as BlobPart], 'cutting-job.graf') };
}

async function draw(
  original: Drawing,
  cuts: Curve[],
  travel: Curve[],
  starts: Point[],
  kerf: number,
): Promise<Drawing> {
  const { width, height } = original.geometricBounds();
  const size = Math.max(width, height) / Math.max(45, 6 * Math.sqrt(cuts.length));
  const font = await loadFont({ family: 'sans-serif', bold: true });
  const em = Transform.scaling([size, original.yAxis === 'up' ? size : -size]);
  const numbers = starts.map((start, index) => {
    const digits = new Group(font ? digitsOf(index + 1, font) : [], { transform: em });
    return new Group([digits], { transform: Transform.translation(start) });
  });
  const thin = size / 20;
  const shapesOf = (curves: Curve[]) => curves.map((curve) => new Shape(curve));
  const outlines = Array.from(toolPathsOf(original), ({ sections }) => sections.map(({ curve }) => curve)).flat();
  const parts = [
    { name: 'Kerf', shapes: shapesOf(kerf > 0 ? cuts : []), pen: { paint: '#5aa9e6', width: kerf, join: 'round' } },
    { name: 'Original', shapes: shapesOf(outlines), pen: { paint: '#8a919e', width: thin } },
    { name: 'Tool path', shapes: shapesOf(cuts), pen: { paint: '#0072b2', width: thin } },
    { name: 'Travel', shapes: shapesOf(travel), pen: { paint: '#d55e00', width: thin, dash: [size / 3, size / 4] } },
  ] as const;
  const layers = [
    ...parts.map(({ name, pen }) => ({ name, bundle: { pen } })),
    { name: 'Order', bundle: { pen: { paint: ORDER_COLOR } } },
  ];
  const groups = parts.map(({ name, shapes, pen }) => new Group(shapes, { layer: name, bundle: { pen } }));
  const root = new Group([...groups, new Group(numbers, { layer: 'Order', bundle: { fill: ORDER_COLOR, pen: null } })]);
  return new Drawing({ root, layers, unit: 'mm', yAxis: original.yAxis });
}

/** A number in ems, a little above and to the right of 0, 0. */
function digitsOf(number: number, font: Font): Group[] {
  return Array.from(String(number), (digit) => font.glyph(digit.charCodeAt(0))).flatMap((glyph, index) =>
    glyph
      ? new Group([new Shape(glyph.outline)], { transform: Transform.translation(0.2 + index * glyph.advance, 0.2) })
      : [],
  );
}

self.onmessage = async ({ data }: MessageEvent<Job>) => {
  postMessage(await plan(data).catch((error: Error) => ({ report: `Cannot plan the job: ${error.message}` })));
};
