import { ByteWriter } from '@grafport/core';
import type { WriteContext } from '@grafport/formats';
import { Transform } from '@grafport/geometry-2d';
import { fillRuleOf, LinearGradient, RadialGradient, type Sheet } from '@grafport/graphics';
import { Color, type RasterImage } from '@grafport/imaging';
import { ImageSources } from './image-sources.js';
import { attributes, element, hexOf, opacityText, significant, transformText, type Attributes } from './markup.js';
import type { PathWriter } from './path-data.js';

/** In bytes. A longer block is not compared with the others, which would take a string of it. */
const LONGEST_COMPARED = 1 << 20;

/** What a file's `defs` holds. Equal things are written once. */
export class Definitions {
  readonly #ids = new Map<string, string>();
  readonly #elements = new ByteWriter();
  readonly #clips = new Map<Sheet.Clip, string>();
  readonly #images = new Map<RasterImage, Map<boolean, string>>();
  #count = 0;
  #imageCount = 0;

  constructor(
    private readonly paths: PathWriter,
    private readonly context: WriteContext,
  ) {}

  /** Defines an element, and returns its id. */
  add(name: string, values: Attributes, content = ''): string {
    const key = element(name, values, content);
    let id = this.#ids.get(key);
    if (id === undefined) {
      this.#ids.set(key, (id = `${name === 'g' ? 'block' : name}${++this.#count}`));
      this.#elements.text(element(name, { id, ...values }, content));
    }
    return id;
  }

  /** Defines a group with this content, and returns its id. */
  addBlock(content: ByteWriter): string {
    if (content.size <= LONGEST_COMPARED) return this.add('g', {}, content.toString());
    const id = `block${++this.#count}`;
    this.#elements.text(`<g id="${id}">\n`).append(content).text('</g>\n');
    return id;
  }

  /** The value of `fill` or `stroke`. A colour's alpha is not part of it. */
  paint(paint: Exclude<Sheet.Paint, Sheet.Pattern> | undefined): string {
    if (!paint) return 'none';
    if (paint instanceof Color) return hexOf(paint);
    const isGradient = paint instanceof LinearGradient || paint instanceof RadialGradient;
    return `url(#${isGradient ? this.#gradient(paint) : this.#pattern(paint)})`;
  }

  /** The value of `clip-path` for an area that is not empty. */
  clip(clip: Sheet.Clip): string {
    let url = this.#clips.get(clip);
    if (url === undefined) this.#clips.set(clip, (url = this.#clipPath(clip, undefined)));
    return url;
  }

  /** The element that draws a picture. */
  picture(picture: Sheet.Picture): string {
    const transform = this.#fromPixels(picture);
    return element('use', { 'xlink:href': `#${this.#image(picture)}`, transform });
  }

  /** The `defs` element, if it has any content. */
  async markup(): Promise<ByteWriter> {
    const content = new ByteWriter();
    const sources = new ImageSources(this.context);
    for (const [image, ids] of this.#images) {
      const parts = await sources.of(image);
      for (const [isSmooth, id] of ids) {
        const rendering = isSmooth ? {} : { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' };
        const own = parts.length === 1 ? { id } : {};
        if (parts.length === 0) content.text(element('g', { id }));
        if (parts.length > 1) content.text(`<g${attributes({ id })}>\n`);
        for (const { source, ...place } of parts) {
          content.text(element('image', { ...own, ...place, ...rendering, 'xlink:href': source }));
        }
        if (parts.length > 1) content.text('</g>\n');
      }
    }
    sources.finish();
    content.append(this.#elements);
    return content.size > 0 ? new ByteWriter().text('<defs>\n').append(content).text('</defs>\n') : content;
  }

  #clipPath(clip: Sheet.Clip, outer: string | undefined): string {
    // What all the parts lie within is said once; resvg cancels out clipped parts where they overlap.
    const common = clip[0]?.within.filter((area) => clip.every(({ within }) => within.includes(area))) ?? [];
    const parts = clip.map((part) =>
      element('path', {
        d: this.paths.data(part),
        'clip-rule': fillRuleOf(part.geometry) === 'even-odd' ? 'evenodd' : undefined,
        'clip-path': this.#intersection(part.within.filter((area) => !common.includes(area))),
      }),
    );
    return `url(#${this.add('clipPath', { 'clip-path': this.#intersection(common, outer) }, parts.join(''))})`;
  }

  #intersection(areas: readonly Sheet.Clip[], outer?: string): string | undefined {
    return areas.reduce((url, area) => (url ? this.#clipPath(area, url) : this.clip(area)), outer);
  }

  #gradient(gradient: LinearGradient | RadialGradient): string {
    const stops = gradient.stops.map(({ offset, color }) =>
      element('stop', {
        offset: significant(offset),
        'stop-color': hexOf(color),
        'stop-opacity': opacityText(color.a),
      }),
    );
    const common = {
      gradientUnits: 'userSpaceOnUse',
      gradientTransform: transformText(gradient.transform, this.paths.round),
      spreadMethod: gradient.spread === 'pad' ? undefined : gradient.spread,
    };
    const numbers = (values: Record<string, number>) => ({
      ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, significant(value)])),
      ...common,
    });
    if (gradient instanceof LinearGradient) {
      const { from, to } = gradient;
      return this.add('linearGradient', numbers({ x1: from.x, y1: from.y, x2: to.x, y2: to.y }), stops.join(''));
    }
    const { center, radius, focus, focusRadius } = gradient;
    const circles = { cx: center.x, cy: center.y, r: radius, fx: focus.x, fy: focus.y };
    return this.add(
      'radialGradient',
      numbers(focusRadius > 0 ? { ...circles, fr: focusRadius } : circles),
      stops.join(''),
    );
  }

  #pattern(picture: Sheet.Picture): string {
    const { width, height } = picture.image;
    const values = { patternUnits: 'userSpaceOnUse', width, height, patternTransform: this.#fromPixels(picture) };
    return this.add('pattern', values, element('use', { 'xlink:href': `#${this.#image(picture)}` }));
  }

  #fromPixels({ image, transform }: Sheet.Picture): string | undefined {
    return transformText(transform.multiply(Transform.scaling([1 / image.width, 1 / image.height])), this.paths.round);
  }

  #image({ image, isSmooth }: Sheet.Picture): string {
    const ids = this.#images.get(image) ?? new Map<boolean, string>();
    const id = ids.get(isSmooth) ?? `image${++this.#imageCount}`;
    this.#images.set(image, ids.set(isSmooth, id));
    return id;
  }
}
