import type { Drawing } from '../model/drawing.js';
import { Group } from '../model/group.js';
import { placedCurves } from '../model/placed-curves.js';
import { walkLineWork, type LayerCurve } from '../model/tree/line-work.js';
import type { Place } from '../model/tree/place.js';
import { PlacedClip } from './placed-clip.js';

/** The clips around a place, from the innermost. Each is prepared when a curve first reaches it. */
interface Clips {
  readonly prepare: () => PlacedClip;
  prepared?: PlacedClip;
  readonly outer: Clips | undefined;
}

/** The line work, cut to what the clips show. */
export function* shownLineWork(drawing: Drawing): Generator<LayerCurve, void, undefined> {
  const open: { place: Place; clips: Clips | undefined }[] = [];
  for (const [graphic, place] of walkLineWork(drawing)) {
    while (open.length > 0 && open[open.length - 1].place !== place.outer) open.pop();
    const outer = open.at(-1)?.clips;
    if (graphic instanceof Group) {
      const { clip } = graphic;
      open.push({ place, clips: clip ? { prepare: () => new PlacedClip(clip, place.transform), outer } : outer });
      continue;
    }
    let curves = placedCurves(graphic, place.transform).filter((curve) => !curve.isEmpty());
    for (let clips = outer; clips && curves.length > 0; clips = clips.outer) {
      const clip = (clips.prepared ??= clips.prepare());
      curves = curves.flatMap((curve) => clip.cut(curve));
    }
    for (const curve of curves) yield { curve, layer: place.layer, style: place.style };
  }
}
