/** A place on the stage, in CSS pixels from its top left corner. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** A width and a height. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle of the drawing, with y turned to point down. */
export type Extent = Spot & Size;

/** What the stage shows: `x` and `y` are the drawing's point at its middle, with y turned to point down. */
export interface View extends Spot, Size {
  /** CSS pixels to one unit of the drawing. */
  readonly scale: number;
}

/** The view of a stage of `size` that holds `extent`, with some room around it. */
export function fitted(extent: Extent, { width, height }: Size): View {
  const scale = 0.88 * Math.min(width / extent.width, height / extent.height);
  const [x, y] = [extent.x + extent.width / 2, extent.y + extent.height / 2];
  return { x, y, width, height, scale: Number.isFinite(scale) && scale > 0 ? scale : 1 };
}

/** The view after the picture is dragged by some CSS pixels. */
export function panned(view: View, dx: number, dy: number): View {
  return { ...view, x: view.x - dx / view.scale, y: view.y - dy / view.scale };
}

/** The view at another scale, in which what is under `spot` stays there. */
export function zoomed(view: View, scale: number, spot: Spot): View {
  const [dx, dy] = [spot.x - view.width / 2, spot.y - view.height / 2];
  return panned({ ...panned(view, -dx, -dy), scale }, dx, dy);
}
