import { CollectibleValue, type State } from '@grafport/core';
import {
  checkArray,
  checkChoice,
  checkNonNegative,
  checkObject,
  checkRange,
  invalidArgument,
} from '@grafport/core/internal';
import { Point, Transform, type PointLike } from '@grafport/geometry-2d';
import { checkTransform } from '@grafport/geometry-2d/internal';
import { Color, type ColorLike } from '@grafport/imaging';

/** What lies beyond a gradient's ends: the end's colour, the same run again, or the run back and forth. */
export type Spread = 'pad' | 'repeat' | 'reflect';

/** A colour at one place along a gradient. */
export interface GradientStop {
  /** From 0 to 1. */
  readonly offset: number;
  /** The colour at that offset. */
  readonly color: Color;
}

/** What every gradient is made from. */
export interface GradientInit {
  /** At least one, in order of their offsets. Two at one offset make a sharp edge. */
  readonly stops: readonly { readonly offset: number; readonly color: ColorLike }[];
  /** By default `'pad'`. */
  readonly spread?: Spread | undefined;
  /** From the gradient's coordinates to the shape's. */
  readonly transform?: Transform | undefined;
}

/** What a {@link LinearGradient} is made from. */
export interface LinearGradientInit extends GradientInit {
  /** Where the offset is 0. */
  readonly from: PointLike;
  /** Where the offset is 1. */
  readonly to: PointLike;
}

/** What a {@link RadialGradient} is made from. */
export interface RadialGradientInit extends GradientInit {
  /** Of the circle where the offset is 1. */
  readonly center: PointLike;
  /** Of the circle where the offset is 1. */
  readonly radius: number;
  /** By default `center`. */
  readonly focus?: PointLike | undefined;
  /** By default 0. */
  readonly focusRadius?: number | undefined;
}

/** A paint that runs through colours. They blend as straight sRGB values and alpha, as in SVG. */
export abstract class Gradient extends CollectibleValue {
  /** In order of their offsets. */
  readonly stops: readonly GradientStop[];
  /** What lies beyond offsets 0 and 1. */
  readonly spread: Spread;
  /** From the gradient's coordinates to the shape's. */
  readonly transform: Transform;

  protected constructor(init: GradientInit) {
    super();
    const { stops, spread = 'pad', transform = Transform.IDENTITY } = checkObject('A gradient’s options', init);
    this.stops = toStops(stops);
    this.spread = checkChoice('spread', spread, ['pad', 'repeat', 'reflect']);
    this.transform = checkTransform(transform);
  }

  /** The gradient with `transform` applied after its own. */
  abstract transformBy(transform: Transform): LinearGradient | RadialGradient;

  toState(): State {
    return { ...this, stops: this.stops.map((stop) => ({ ...stop })) } as State;
  }
}

/**
 * Colours along a line. If the line has no length, all has the colour of the last stop.
 *
 * ```ts
 * new LinearGradient({ from: [0, 0], to: [100, 0], stops: [{ offset: 0, color: 'red' }, { offset: 1, color: 'blue' }] });
 * ```
 */
export class LinearGradient extends Gradient {
  /** Where the offset is 0. */
  readonly from: Point;
  /** Where the offset is 1. */
  readonly to: Point;

  constructor(init: LinearGradientInit) {
    super(init);
    this.from = toFinitePoint('from', init.from);
    this.to = toFinitePoint('to', init.to);
    Object.freeze(this);
  }

  get typeId(): string {
    return 'grafport.LinearGradient';
  }

  transformBy(transform: Transform): LinearGradient {
    return new LinearGradient({ ...this, transform: checkTransform(transform).multiply(this.transform) });
  }
}

/** Colours on the circles between one about the focus, at offset 0, and one about the centre, as in SVG 2 and canvas. */
export class RadialGradient extends Gradient {
  /** Of the circle where the offset is 1. */
  readonly center: Point;
  /** Of the circle where the offset is 1. */
  readonly radius: number;
  /** The centre of the circle where the offset is 0. */
  readonly focus: Point;
  /** The radius of the circle where the offset is 0. */
  readonly focusRadius: number;

  constructor(init: RadialGradientInit) {
    super(init);
    const { center, radius, focus = center, focusRadius = 0 } = init;
    this.center = toFinitePoint('center', center);
    this.radius = checkNonNegative('radius', radius);
    this.focus = toFinitePoint('focus', focus);
    this.focusRadius = checkNonNegative('focusRadius', focusRadius);
    Object.freeze(this);
  }

  get typeId(): string {
    return 'grafport.RadialGradient';
  }

  transformBy(transform: Transform): RadialGradient {
    return new RadialGradient({ ...this, transform: checkTransform(transform).multiply(this.transform) });
  }
}

function toFinitePoint(name: string, given: PointLike): Point {
  const point = given === undefined ? undefined : Point.from(given);
  if (point && Number.isFinite(point.x) && Number.isFinite(point.y)) return point;
  throw invalidArgument(name, 'a finite point', given);
}

function toStops(given: GradientInit['stops']): readonly GradientStop[] {
  if (checkArray('stops', given).length === 0) throw invalidArgument('stops', 'a list of at least one stop', given);
  let least = 0;
  const stops = Array.from(given, (stop) => {
    const { offset, color } = checkObject('A stop', stop);
    least = checkRange('A stop’s offset', offset, least, 1);
    return Object.freeze({ offset, color: Color.from(color) });
  });
  return Object.freeze(stops);
}
