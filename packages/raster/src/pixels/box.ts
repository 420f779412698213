/** A rectangle of pixels, which takes in its left column and top row but not its right and bottom ones. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The box with nothing in it. */
export const NO_BOX: Box = { left: 0, top: 0, right: 0, bottom: 0 };

export function isEmptyBox({ left, top, right, bottom }: Box): boolean {
  return !(left < right && top < bottom);
}

export function intersectBoxes(a: Box, b: Box): Box {
  const shared = {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
  return isEmptyBox(shared) ? NO_BOX : shared;
}

export function uniteBoxes(a: Box, b: Box): Box {
  if (isEmptyBox(a)) return b;
  if (isEmptyBox(b)) return a;
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** The whole pixels that a box with fractional sides touches. */
export function roundOut({ left, top, right, bottom }: Box): Box {
  return { left: Math.floor(left), top: Math.floor(top), right: Math.ceil(right), bottom: Math.ceil(bottom) };
}

/** How much of a layer's memory the box takes. */
export function layerBytesOf({ left, top, right, bottom }: Box): number {
  return 8 * (right - left) * (bottom - top);
}
