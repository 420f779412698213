import { Curve, Loop } from '@grafport/curves';
import type { StepContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import { Bundle, fillRuleOf, Group, Shape, Shape3, stretchOf } from '@grafport/graphics';
import type { AnyTransform, Graphic, Paint, PenStyle, Style } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import type { Item } from './items.js';
import { fromAbove, runsOf, type Run } from './runs.js';

/** The last that was made for each style. Shapes that share a bundle share a style in the next step too. */
const placedBundles = /* @__PURE__ */ new WeakMap<Style, { own: Bundle; transform: AnyTransform; bundle: Bundle }>();

/** By how much a transform stretches the plane, on average. */
export function meanScaleOf(transform: AnyTransform): number {
  if (transform === Transform.IDENTITY) return 1;
  const m = transform.toArray();
  const { major, minor } = stretchOf(
    transform instanceof Transform ? [m[0], m[3], m[1], m[4]] : [m[0], m[4], m[1], m[5]],
  );
  return Math.sqrt(major * minor) || major;
}

/** The item's look, for geometry that is in the drawing's coordinates. It inherits only what a group does to the whole. */
export function placedBundleOf({ graphic, place: { style, transform } }: Item): Bundle {
  const known = placedBundles.get(style);
  if (known?.own === graphic.bundle && known.transform === transform) return known.bundle;
  const { fill, pen } = style;
  const bundle = new Bundle({ ...graphic.bundle, fill, pen: pen && scaled(pen, meanScaleOf(transform)) });
  const isPlain = isFlatPaint(fill) && isFlatPaint(pen?.paint ?? null);
  if (isPlain) placedBundles.set(style, { own: graphic.bundle, transform, bundle });
  if (isPlain || !(graphic instanceof Shape && transform instanceof Transform)) return bundle;
  return (graphic as Shape).withBundle(bundle).transformBy(transform).bundle;
}

function scaled(pen: PenStyle, scale: number): PenStyle {
  if (!pen.scales || scale === 1) return pen;
  const { width, dash, dashOffset } = pen;
  return {
    ...pen,
    width: width === 'hairline' ? width : width * scale,
    dash: dash.map((length) => length * scale),
    dashOffset: dashOffset * scale,
  };
}

function isFlatPaint(paint: Paint | null): boolean {
  return paint === null || paint === 'foreground' || paint instanceof Color;
}

/** The look of an item's fill when it is drawn as lines. */
export function penOfFill(item: Item): Bundle {
  const bundle = placedBundleOf(item);
  const pen = { paint: bundle.fill ?? 'foreground', width: 'hairline', dash: [] } as const;
  return new Bundle({ ...bundle, fill: null, pen });
}

export function shapeOf(run: Run, bundle: Bundle, name?: string): Graphic {
  const options = name === undefined ? undefined : { name };
  return run instanceof Curve ? new Shape(run, bundle, options) : new Shape3(run, bundle, options);
}

/** One shape, so that holes stay holes, unless some of the runs lie in space. */
export function shapesOf(runs: readonly Run[], bundle: Bundle, name?: string): Graphic[] {
  const isFlat = runs.length > 1 && runs.every((run) => run instanceof Curve);
  return isFlat
    ? [new Shape(new Loop(runs, 'even-odd'), bundle, { name })]
    : runs.map((run) => shapeOf(run, bundle, name));
}

/** What an item's fill covers, in the drawing's coordinates and without its clips. */
export function areaOf(item: Item): Loop {
  const { graphic } = item;
  return new Loop(
    runsOf(item).map(fromAbove),
    graphic instanceof Shape ? fillRuleOf((graphic as Shape).geometry) : 'even-odd',
  );
}

/** Whether it is a shape with a fill. An image is not. */
export function isFilled({ graphic, place }: Item): boolean {
  return place.style.fill !== null && graphic instanceof Shape;
}

/** How to show an item whose outline is taken apart, which a fill would not survive. */
export interface Dismantled {
  /** The fill by itself, as an area that is no line work. It is empty if the output has no use for one. */
  readonly fill: Graphic[];
  /** For the pieces of the outline. */
  readonly bundle: Bundle;
}

export function dismantle(item: Item, keepsFill: boolean, area = () => areaOf(item)): Dismantled {
  const bundle = placedBundleOf(item);
  if (!isFilled(item)) return { fill: [], bundle };
  if (!keepsFill) return { fill: [], bundle: bundle.pen ? new Bundle({ ...bundle, fill: null }) : penOfFill(item) };
  const fill = new Group([new Shape(area(), { ...bundle, pen: null })], { role: 'hatch' });
  return { fill: [fill], bundle: new Bundle({ ...bundle, fill: null }) };
}

/** Whether the output shows fills. */
export function showsFills({ format }: StepContext): boolean {
  return !format?.outlinesOnly;
}

/** Whether the output shows fills, or `hatch` is still to make lines of them. */
export function needsFills(context: StepContext): boolean {
  return showsFills(context) || context.options.hatch !== undefined;
}
