import { readFileSync } from 'node:fs';
import { read, write, type Drawing } from 'grafport';

/** A file of the folder `cases`, read with every plugin. */
export const sample = (name: string) => read(readFileSync(new URL(`cases/${name}.dxf`, import.meta.url)));

/** The colour of a drawing's PNG at a point, as `#rrggbb`. */
export async function colorAt(drawing: Drawing, x: number, y: number, options = {}): Promise<string> {
  const region = [x - 0.1, y - 0.1, x + 0.1, y + 0.1].join();
  const { bytes } = await write(drawing, 'png', { options: { region, width: 9, ...options } });
  return (await read(bytes)).value.pixel(4, 4).toCss();
}

/** What a format makes of a drawing, as text. */
export async function textIn(drawing: Drawing, format: string, options = {}) {
  const { bytes, warnings, notes } = await write(drawing, format, { options });
  return {
    text: Buffer.from(bytes).toString('latin1'),
    warnings: warnings.map(({ message }) => message),
    notes,
    bytes,
  };
}

/** The least x and y, then the greatest, rounded to six decimals. */
export function boundsOf(drawing: Drawing): number[] {
  return drawing
    .geometricBounds()
    .toArray()
    .map((value) => Number(value.toFixed(6)) + 0);
}
