import type { WriteContext } from '@grafport/formats';
import { needsNurbs } from './compose/splines.js';
import type { DxfDocument, Figure } from './document.js';

/** Tells of the splines that are exact only in a form that some programs misdraw. The file is right, so it is a note. */
export function noteMisdrawn({ entities, blocks }: DxfDocument, context: WriteContext): void {
  let count = 0;
  for (const holder of [{ entities: entities.whole }, ...blocks])
    for (const { figure } of holder.entities) count += +isMisdrawn(figure);
  if (count === 0) return;
  const line =
    'LibreCAD and Inkscape misdraw splines with weights, of a degree above 3, or around a hatch. ' +
    `This file has ${count}; --arcs replaces them`;
  context.note({ topic: 'splines', lines: [line], data: { count } });
}

function isMisdrawn(figure: Figure): boolean {
  if (figure.type === 'spline') return needsNurbs(figure);
  if (figure.type !== 'hatch') return false;
  return figure.boundaries.some((path) => path.type === 'edges' && path.edges.some(({ type }) => type === 'spline'));
}
