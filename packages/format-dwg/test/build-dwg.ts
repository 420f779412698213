import { dwgPlugin } from '@grafport/format-dwg';
import { read, type ReadSettings } from '@grafport/formats';
import type { Drawing } from '@grafport/graphics';
import { createRegistry } from '@grafport/registry';
import { textPlugin } from '@grafport/text';
import { ACadVersion, CadDocument, DwgWriter, Line, XYZ, type Entity } from '@node-projects/acad-ts';

/** The versions that the library can write. */
export const VERSIONS = ['AC1014', 'AC1015', 'AC1018', 'AC1021', 'AC1024', 'AC1027', 'AC1032'] as const;
export type Version = (typeof VERSIONS)[number];

export const registry = createRegistry(dwgPlugin, textPlugin);

export function dwg(version: Version, entities: Entity[], prepare?: (document: CadDocument) => void): Uint8Array {
  const document = new CadDocument(ACadVersion[version]);
  prepare?.(document);
  for (const entity of entities) document.entities?.add(entity);
  return DwgWriter.writeToBuffer(document);
}

export function line(x: number, y: number): Line {
  return Object.assign(new Line(), { startPoint: new XYZ(0, 0, 0), endPoint: new XYZ(x, y, 0) });
}

export async function open(bytes: Uint8Array, settings: Partial<ReadSettings> = {}) {
  const { value, warnings, format } = await read(bytes, { registry, ...settings });
  const drawing = value as Drawing;
  const curves = [...drawing.curves()];
  const length = curves.reduce((sum, { curve }) => sum + curve.arcLength(), 0);
  return { drawing, curves, length, warnings, format };
}
