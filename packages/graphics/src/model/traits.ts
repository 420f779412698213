// Whatever frames or paints a drawing must first ask whether it has construction lines or masks. Hardly any has, so each
// group notes that when it is made, and no tree needs to be searched for them.
import type { GraphicOptions } from './meaning.js';

/** The name of a white shape that stands for the background. Unlike a source, it outlasts a change of geometry. */
const MASK_NAME = 'grafport.mask';

export const MASK = 1;
export const ENDLESS_LINE = 2;

/** What a graphic's own name and source make it, as a sum of the bits above. */
export function ownTraits(meaning: GraphicOptions | undefined): number {
  if (!meaning) return 0;
  const type = meaning.source?.type;
  return (meaning.name === MASK_NAME ? MASK : 0) | (type === 'xline' || type === 'ray' ? ENDLESS_LINE : 0);
}
