import type { Work } from '@grafport/core';
import { Color } from '@grafport/imaging';
import { BoxTree } from '../../hit/box-tree.js';
import type { Drawing } from '../../model/drawing.js';
import type { Graphic } from '../../model/graphic.js';
import { Group } from '../../model/group.js';
import { placedCurves } from '../../model/placed-curves.js';
import { contrastWith, type Paint } from '../../model/style/paint.js';
import type { Place } from '../../model/tree/place.js';
import { reachOf } from '../select/reach.js';
import { visitGraphics } from '../visit-graphics.js';

/** Tones of grey. Black is hard to see on the first, as on pure blue; red is neither dark nor light. */
const DARK = 0.35;
const LIGHT = 0.6;
/** The search gives up after so many pairs of a line and a fill. */
const MOST_PAIRS = 100_000;

/** Whether light text or a light pen lies on a dark fill, where it would not show in black. */
export function* hasLightOnDark(drawing: Drawing, toneOf: (color: Color) => number): Work<boolean> {
  const foreground = drawing.background ? contrastWith(drawing.background) : Color.BLACK;
  const colorsOf = (paint: Paint | null | undefined): Color[] => {
    if (!paint) return [];
    if (paint === 'foreground') return [foreground];
    return paint instanceof Color ? [paint] : 'stops' in paint ? paint.stops.map(({ color }) => color) : [];
  };
  const fills: { graphic: Graphic; place: Place }[] = [];
  const inks: { graphic: Graphic; place: Place; fillsUnder: number }[] = [];
  yield* visitGraphics(drawing, (graphic, place) => {
    if (!('geometry' in graphic)) return;
    const { fill, pen, opacity } = place.style;
    const isText = place.role === 'text';
    const isLight = (color: Color) => color.a * opacity > 0 && toneOf(color) > LIGHT;
    if (fills.length > 0 && colorsOf(isText ? (fill ?? pen?.paint) : pen?.paint).some(isLight)) {
      inks.push({ graphic, place, fillsUnder: fills.length });
    }
    const isDark = (color: Color) => color.a * opacity > 0.5 && toneOf(color) < DARK;
    if (!isText && colorsOf(fill).some(isDark)) fills.push({ graphic, place });
  });
  if (inks.length === 0) return false;

  const index = new BoxTree(fills.flatMap(({ graphic, place }) => reachOf(graphic, place, 'without pen').toArray()));
  const areas: Group[] = [];
  const areaOf = (at: number) =>
    (areas[at] ??= new Group([fills[at].graphic.withBundle({ fill: Color.BLACK, pen: null })], {
      transform: fills[at].place.transform,
    }));
  let pairs = 0;
  for (const { graphic, place, fillsUnder } of inks) {
    yield;
    const curve = placedCurves(graphic, place.transform).find((one) => !one.isEmpty());
    if (!curve) continue;
    const { x, y } = curve.evaluate((curve.minParameter + curve.maxParameter) / 2);
    const near = index.near(x, y, 0);
    if (near.some((at) => at < fillsUnder && areaOf(at).hitTest([x, y]))) return true;
    if ((pairs += near.length) > MOST_PAIRS) break;
  }
  return false;
}
