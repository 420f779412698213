import type { Limits } from '@grafport/core';
import type { Curve } from '@grafport/curves';
import { svgPlugin } from '@grafport/format-svg';
import { read, type Warning } from '@grafport/formats';
import type { Drawing, Geometry, Style } from '@grafport/graphics';
import { createRegistry, type Plugin } from '@grafport/registry';

export const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

export function svg(body: string, root = 'viewBox="0 0 200 100"'): string {
  return `<svg ${NAMESPACES} ${root}>${body}</svg>`;
}

export async function open(
  file: string | Uint8Array,
  { limits, plugins = [] }: { limits?: Partial<Limits>; plugins?: Plugin[] } = {},
): Promise<{ drawing: Drawing; warnings: Warning[] }> {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  const result = await read(bytes, { registry: createRegistry(svgPlugin, ...plugins), limits });
  if (result.kind !== 'drawing') throw new Error(`Read as ${result.kind}`);
  return { drawing: result.value, warnings: result.warnings };
}

export async function curvesIn(body: string): Promise<Curve[]> {
  return Array.from((await open(svg(body))).drawing.curves(), ({ curve }) => curve as Curve);
}

export function shapesOf(drawing: Drawing): { geometry: Geometry; style: Style }[] {
  const shapes: { geometry: Geometry; style: Style }[] = [];
  drawing.draw({ drawShape: (geometry, style) => void shapes.push({ geometry, style }) });
  return shapes;
}

/** Left, top, right and bottom, to nine decimals. */
export function edgesOf(drawing: Drawing): number[] {
  const { left, top, right, bottom } = drawing.geometricBounds();
  return [left, top, right, bottom].map((edge) => Number(edge.toFixed(9)) + 0);
}
