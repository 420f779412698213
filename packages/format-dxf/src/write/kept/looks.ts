// A step may restyle a picture and leave its source as it is. Where the tags state colours, the picture wins.
import { Group, LinearGradient, RadialGradient, type Graphic, type Place, type Style } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { TINT } from '../../hatch/hatch.js';
import type { KeptRecord } from '../../sources/kept-record.js';
import { paintOf } from '../../tables/colors.js';
import type { HatchFigure, Tag } from '../document.js';
import { nearestIndex, packColor } from '../palette.js';

const PACKED_RGB = 0xc2 << 24;

/** The styles of the shapes of a graphic that has this place. */
function* stylesIn(graphic: Graphic, place: Place): Generator<Style> {
  if (!(graphic instanceof Group)) yield place.style;
  else for (const child of graphic.children) yield* stylesIn(child, place.enter(child));
}

/** An entity's opacity. A pattern that is drawn as a tint is not itself transparent. */
export function opacityOf(graphic: Graphic, place: Place): number {
  const [first = place.style] = stylesIn(graphic, place);
  const { source } = graphic;
  const mayBeTint = source?.type === 'hatch' && !(graphic instanceof Group && graphic.children.length > 1);
  const isTint = mayBeTint && !first.pen && !isGradient(first.fill) && first.opacity <= TINT;
  return isTint ? first.opacity / TINT : first.opacity;
}

/** An MTEXT's tags without the colours in its text, if its picture is all in the entity's own. */
export function withoutStaleColors(tags: Tag[], graphic: Graphic, place: Place): Tag[] {
  const at = tags.findIndex(([code]) => code === 1);
  const text = tags[at]?.[1];
  if (graphic.source?.entity !== 'MTEXT' || typeof text !== 'string' || !/\\C\d/i.test(text)) return tags;
  const keyOf = ({ pen, fill }: Style) => JSON.stringify(pen?.paint ?? fill);
  const own = keyOf(place.style);
  for (const style of stylesIn(graphic, place)) if (keyOf(style) !== own) return tags;
  return tags.with(at, [1, text.replace(/\\\\|\\C\d+;/gi, (code) => (code === '\\\\' ? code : ''))]);
}

/** A hatch with the background of its picture, and with a grey gradient if the picture has one. */
export function withPictureColors(
  hatch: HatchFigure,
  { tags }: KeptRecord,
  graphic: Graphic,
  place: Place,
): HatchFigure {
  const [{ fill } = place.style, ...others] = stylesIn(graphic, place);
  if (hatch.pattern) {
    if (others.length === 0 || !(fill instanceof Color) || !tags.includes('\n1071\n')) return hatch;
    const data: Tag[] = [
      [1001, 'HATCHBACKGROUNDCOLOR'],
      [1071, PACKED_RGB | packColor(fill)],
      [1000, ''],
      [1000, ''],
    ];
    return { ...hatch, closingTags: data };
  }
  const isGrey = isGradient(fill) && fill.stops.every(({ color: { r, g, b } }) => r === g && g === b);
  return isGrey ? { ...hatch, closingTags: hatch.closingTags?.map(inGrey) } : hatch;
}

function inGrey([code, value]: Tag): Tag {
  if (typeof value !== 'number' || (code !== 63 && code !== 421)) return [code, value];
  const paint = code === 63 ? paintOf(Math.min(Math.max(value, 1), 255)) : undefined;
  if (paint === 'foreground') return [code, value];
  const rgb = paint ? packColor(paint) : value;
  const grey = 0x010101 * Math.round(0.2126 * ((rgb >> 16) & 255) + 0.7152 * ((rgb >> 8) & 255) + 0.0722 * (rgb & 255));
  return [code, paint ? nearestIndex(grey).index : grey];
}

function isGradient(paint: Style['fill']): paint is LinearGradient | RadialGradient {
  return paint instanceof LinearGradient || paint instanceof RadialGradient;
}
