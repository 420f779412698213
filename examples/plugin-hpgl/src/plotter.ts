/** HP-GL coordinates count steps of 0.025 mm, with y up. */
export const STEPS_PER_MM = 40;

/** The largest coordinate that HP-GL/2 allows. */
export const MOST_STEPS = 2 ** 30 - 1;

/** The name of the layer that holds what a pen drew. */
export function layerOfPen(pen: number): string {
  return `Pen ${pen}`;
}

/** The pen that a layer's name asks for, if it does. */
export function penOfLayer(layer: string | undefined): number | undefined {
  const digits = /^pen[ _-]?([1-9]\d{0,8})$/i.exec(layer ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}
