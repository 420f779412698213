import { Rect } from '@grafport/geometry-2d';
import { Drawing, Group, ImageGraphic, unitsPerInch, type Graphic } from '@grafport/graphics';
import { ontoBox } from './geometry/transform-list.js';
import { fit } from './geometry/view-box.js';
import type { Instance, Scene } from './scene.js';
import { EXTERNAL_REFERENCE, hrefOf } from './xml/element.js';

/** The picture of an `image` element, or of an `feImage` in its `region`, if it is embedded. */
export function buildImage(instance: Instance, { resources, warn }: Scene, region?: Rect): Graphic | undefined {
  const { element, style } = instance;
  const url = hrefOf(element);
  if (!url) return undefined;
  const isEmbedded = /^data:/i.test(url);
  const picture = isEmbedded ? resources.image(url) : undefined;
  if (!picture) {
    warn(isEmbedded ? 'Embedded images that could not be read were left out' : EXTERNAL_REFERENCE);
    return undefined;
  }

  let content: Graphic;
  let bounds: Rect;
  let pixels: { x: number; y: number };
  if (picture instanceof Drawing) {
    content = new Group([picture.root], { role: 'annotation' });
    bounds = picture.page ?? picture.geometricBounds();
    pixels = bounds.size.multiply(96 / unitsPerInch(picture.unit ?? 'px'));
  } else {
    const isSharp = /^(pixelated|crisp-edges|optimizespeed)$/.test(style.values['image-rendering']);
    content = new ImageGraphic(picture, { bundle: isSharp ? { sampling: 'nearest' } : { enlargesInSrgb: true } });
    bounds = picture.worldBounds();
    const isTurned = /^(trans|rotate-(90|270))/.test(picture.orientation);
    pixels = isTurned ? { x: picture.height, y: picture.width } : { x: picture.width, y: picture.height };
  }

  const givenHeight = instance.size('height', 'height');
  const width = instance.size('width', 'width') ?? (pixels.x * (givenHeight ?? pixels.y)) / pixels.y;
  const height = givenHeight ?? (pixels.y * width) / pixels.x;
  const [x, y] = [instance.x(), instance.y()];
  const area = region ?? new Rect(x, y, x + width, y + height);
  if (area.isEmpty()) return undefined;
  const natural = new Rect(0, 0, pixels.x, pixels.y);
  const transform = fit(natural, area, element).multiply(ontoBox(natural)).multiply(ontoBox(bounds).invert());
  const placed = new Group([content], { transform, clip: picture instanceof Drawing ? bounds : undefined });
  return element.attributes.get('preserveAspectRatio')?.includes('slice')
    ? new Group([placed], { clip: area })
    : placed;
}
