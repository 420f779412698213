/** A rectangle of whole pixels, which takes in its left column and top row but not its right and bottom ones. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NO_BOX: Box = { left: 0, top: 0, right: 0, bottom: 0 };

/** Farther than any picture, and near enough that sums of such lengths stay exact. */
const FAR = 2 ** 44;
export const EVERYWHERE: Box = { left: -FAR, top: -FAR, right: FAR, bottom: FAR };

/** A side that is this near to a pixel's edge lies on it. */
const SLACK = 1e-4;

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);
export const isEmpty = (box: Box): boolean => !(box.left < box.right && box.top < box.bottom);
export const bounded = (length: number): number => Math.max(-FAR, Math.min(length, FAR));

export function areSame(a: Box, b: Box): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

function boxOf(left: number, top: number, right: number, bottom: number): Box {
  return left < right && top < bottom ? { left, top, right, bottom } : NO_BOX;
}

export function intersect(a: Box, b: Box): Box {
  const { min, max } = Math;
  return boxOf(max(a.left, b.left), max(a.top, b.top), min(a.right, b.right), min(a.bottom, b.bottom));
}

export function unite(a: Box, b: Box): Box {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  const { min, max } = Math;
  return boxOf(min(a.left, b.left), min(a.top, b.top), max(a.right, b.right), max(a.bottom, b.bottom));
}

/** An empty box stays empty. */
export function grow(box: Box, x: number, y: number): Box {
  return isEmpty(box) ? NO_BOX : boxOf(box.left - x, box.top - y, box.right + x, box.bottom + y);
}

export function move(box: Box, x: number, y: number): Box {
  return boxOf(box.left + x, box.top + y, box.right + x, box.bottom + y);
}

/** From the filter's coordinates to pixels. */
export interface Placement {
  readonly scaleX: number;
  readonly scaleY: number;
  readonly x: number;
  readonly y: number;
}

/** The pixels that a rectangle in the filter's coordinates touches. */
export function pixelBoxOf(rect: Box, { scaleX, scaleY, x, y }: Placement): Box {
  if (isEmpty(rect)) return NO_BOX;
  const [x0, x1] = [rect.left * scaleX + x, rect.right * scaleX + x];
  const [y0, y1] = [rect.top * scaleY + y, rect.bottom * scaleY + y];
  const first = (a: number, b: number) => Math.floor(bounded(Math.min(a, b)) + SLACK);
  const end = (a: number, b: number) => Math.ceil(bounded(Math.max(a, b)) - SLACK);
  return boxOf(first(x0, x1), first(y0, y1), end(x0, x1), end(y0, y1));
}
