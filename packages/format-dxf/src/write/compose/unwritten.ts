import { Group, type Graphic } from '@grafport/graphics';
import { THICKNESS_NAME } from '../../construction/thickness.js';
import { MASK_NAME } from '../../on-top/mask.js';

/** The warning for a shape that would pass for content if it were written as it is drawn, and so is left out. */
export function whyUnwritten(graphic: Graphic): string | undefined {
  if (graphic.source?.type === 'linetype-text')
    return 'The text in a linetype is not written to DXF; only its dashes are';
  if (graphic instanceof Group) return undefined;
  if (graphic.name === MASK_NAME) return 'Wipeouts and text masks are not written to DXF; what they hide shows';
  return graphic.name === THICKNESS_NAME ? 'Thickness is not written to DXF; the entities are flat' : undefined;
}
