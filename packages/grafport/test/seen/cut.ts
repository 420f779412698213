import { readFileSync } from 'node:fs';
import { read, write, type Drawing, type Options } from 'grafport';

export const CUT = { join: 0.01, arcs: 0.01 };
export const PEN = 'fill="none" stroke="red" stroke-width="0.1"';

export const caseFile = (name: string): string => readFileSync(new URL(`${name}.svg`, import.meta.url), 'utf8');

export const svg = (body: string, root = 'width="100mm" height="100mm" viewBox="0 0 100 100"'): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" ${root}>${body}</svg>`;

export async function open(file: string | Uint8Array, options: Options = {}) {
  const result = await read(typeof file === 'string' ? new TextEncoder().encode(file) : file, { options });
  return { ...result, drawing: result.value as Drawing };
}

/** Writes a DXF and reads it back. `paths` has each path's length in millimetres, and whether it is closed. */
export async function cut(input: string | Drawing, options: Options = CUT) {
  const source = typeof input === 'string' ? (await open(input)).drawing : input;
  const { bytes, warnings, notes } = await write(source, 'dxf', { options });
  const { drawing } = await open(bytes);
  return {
    drawing,
    text: new TextDecoder().decode(bytes),
    paths: Array.from(drawing.curves(), ({ curve }) => [Number(curve.arcLength().toFixed(2)), curve.closed]),
    warnings: warnings.map(({ message }) => message),
    notes: notes.flatMap(({ lines }) => lines).join('\n'),
  };
}
