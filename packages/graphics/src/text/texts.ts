import type { Rect } from '@grafport/geometry-2d';
import type { Drawing } from '../model/drawing.js';
import type { Graphic } from '../model/graphic.js';
import { Group } from '../model/group.js';
import type { Place } from '../model/tree/place.js';
import { walkGraphics } from '../model/tree/walk.js';

/** One text of a drawing. */
export interface DrawingText {
  /** As it reads, without formatting codes. Its lines are parted by `\n`. */
  readonly text: string;
  /** The name of its layer, if it is on one. */
  readonly layer: string | undefined;
  /** Of its letters, in the drawing's coordinates. */
  readonly bounds: Rect;
}

export function* textsOf(drawing: Drawing): Generator<DrawingText, void, undefined> {
  let current: Place | undefined;
  const skip = (_: Group, { outer }: Place) => outer === current;
  for (const [graphic, place] of walkGraphics(drawing, { skip })) {
    if (!isText(graphic) || place.outer === current) continue;
    current = place;
    const text = place.visible ? textOf(graphic) : '';
    if (text === '') continue;
    const bounds = new Group([graphic], { transform: place.outer?.transform }).geometricBounds();
    yield { text, layer: place.layer, bounds };
  }
}

export function isText(graphic: Graphic): boolean {
  return graphic.source?.type === 'text' || (graphic instanceof Group && graphic.role === 'text');
}

/** A step that changes a text's look clears its source, but its glyphs still say what they are. */
export function textOf(graphic: Graphic): string {
  const text = graphic.source?.text;
  if (typeof text === 'string') return text;
  return graphic instanceof Group ? graphic.children.map(textOf).join('') : '';
}
