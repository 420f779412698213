import { Color } from '@grafport/imaging';
import type { Drawing } from '../model/drawing.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import { MASK } from '../model/traits.js';
import { holdsTrait, withSameMeaning } from './search.js';

const holdsMask = (graphic: Graphic) => holdsTrait(graphic, MASK);

/** The drawing with its masks in the colour of a background. A translucent one lies on white. */
export function withMasksIn(drawing: Drawing, { r, g, b, a }: Color): Drawing {
  if (a === 0 || Math.min(r, g, b) === 1 || !holdsMask(drawing.root)) return drawing;
  const [red, green, blue] = [r, g, b].map((channel) => Math.min(channel * a + (1 - a), 1));
  const fill = new Color(red, green, blue);
  const painted = new Map<Graphic, Graphic>();
  function paint(graphic: Graphic): Graphic {
    if (!holdsMask(graphic)) return graphic;
    const made =
      painted.get(graphic) ??
      (graphic instanceof Group
        ? withSameMeaning(graphic, graphic.children.map(paint))
        : graphic.withBundle({ ...graphic.bundle, fill }));
    painted.set(graphic, made);
    return made;
  }
  return drawing.with({ root: paint(drawing.root) });
}
