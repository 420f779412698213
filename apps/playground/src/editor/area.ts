import {
  difference,
  Ellipse,
  intersection,
  Loop,
  offsetArea,
  partsOf,
  union,
  xor,
  type Area,
  type AreaPart,
  type Curve,
  type Point,
} from 'grafport';

/** The ways to combine the curve's area with a disc. */
export const BOOLEANS = {
  union: (a: Area, b: Area) => union([a, b]),
  intersection,
  difference,
  xor,
};

export const JOINS = ['round', 'miter', 'bevel'] as const;

/** How an area is made from the curve. Lengths are in the sketch's unit. */
export interface AreaRecipe {
  readonly boolean: keyof typeof BOOLEANS | 'none';
  /** Of the disc. */
  readonly radius: number;
  /** How far the area is grown after the boolean, or shrunk if this is negative. */
  readonly growth: number;
  readonly join: (typeof JOINS)[number];
}

export interface MadeArea {
  readonly loop: Loop;
  readonly parts: readonly AreaPart[];
  readonly disc: Ellipse | undefined;
}

/** What the recipe makes of the curve and a disc about `center`. A straight line closes an open curve. */
export function makeArea(curve: Curve, center: Point, { boolean, radius, growth, join }: AreaRecipe): MadeArea {
  const [inside, disc] = [new Loop([curve], 'even-odd'), new Ellipse(center, radius)];
  const combined = boolean === 'none' ? inside : BOOLEANS[boolean](inside, disc);
  const loop = offsetArea(combined, growth, { join });
  return { loop, parts: partsOf(loop), disc: boolean === 'none' ? undefined : disc };
}
