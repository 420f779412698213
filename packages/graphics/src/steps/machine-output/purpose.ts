import type { StepContext } from '@grafport/formats';
import type { Drawing } from '../../model/drawing.js';

const CUTTING_OPTIONS = 'join arcs kerf weld outlineText hatch hideCovered splitDashes tabs sort';

/** DXF goes to CAD programs as well as to cutters. It keeps text and hatches, and has no images. */
export function writesDxf({ format }: StepContext): boolean {
  return format?.options?.dxfVersion !== undefined;
}

export function writesR12(context: StepContext): boolean {
  return writesDxf(context) && String(context.options.dxfVersion).toLowerCase() === 'r12';
}

/**
 * What the output is for. A DXF without any option for cutting is for drafting, unless it is made of artwork on a page, as
 * from an SVG file: that may go either way.
 */
export function purposeOf({ page, yAxis }: Drawing, context: StepContext): 'cutting' | 'either' | 'drafting' {
  const hasOption = CUTTING_OPTIONS.split(' ').some((name) => context.optionsInForce?.has(name));
  if (hasOption || !writesDxf(context) || writesR12(context)) return 'cutting';
  return page && yAxis === 'down' ? 'either' : 'drafting';
}
