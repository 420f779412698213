import { runAtOnce, stageOf, unitsPerInch, type Work } from '@grafport/core';
import type { StepContext } from '@grafport/formats';
import { Color, type RasterImage } from '@grafport/imaging';
import { ImageTextureMap, type MipMapOptions } from '@grafport/texture';
import { Drawing } from '../../model/drawing.js';
import { Filter } from '../../model/effects/filter.js';
import { Pattern } from '../../model/effects/pattern.js';
import type { Graphic } from '../../model/graphic.js';
import { ImageGraphic } from '../../model/image-graphic.js';
import { Bundle } from '../../model/style/bundle.js';
import { LinearGradient, RadialGradient } from '../../model/style/gradient.js';
import type { Paint } from '../../model/style/paint.js';
import { TexturePaint } from '../../model/style/texture-paint.js';
import type { Place } from '../../model/tree/place.js';
import { remembering, restyle } from '../restyle.js';
import { hasLightOnDark } from './lost-ink.js';
import { DEFAULT_LINEWEIGHT, withoutHairlines } from './print-pens.js';

/** The drawing with black pens and text on white, and with grey fills of the same luminance. */
export function* toMonochrome(drawing: Drawing, context: StepContext): Work<Drawing> {
  // Past the limit, the writer refuses the drawing.
  if (
    drawing.itemCount <= context.limits.maxItems &&
    (yield* stageOf(
      hasLightOnDark(drawing, (color) => greyOf(color).r),
      0,
      0.2,
    ))
  ) {
    context.warn('Light text or lines lie on a dark fill, and --monochrome makes them black, so they are hard to see');
  }
  const greys = new Greys(context.warn, (graphic) => runAtOnce(inGreys(new Drawing({ root: graphic }))).root);
  const recolored = remembering((bundle) => {
    const { fill, pen } = bundle;
    const paint = pen?.paint && pen.paint !== 'layer' ? { paint: blackOf(pen.paint) } : undefined;
    if (!paint && (!fill || fill === 'layer')) return bundle;
    return new Bundle({
      ...bundle,
      fill: fill && fill !== 'layer' ? greys.ofPaint(fill) : fill,
      pen: pen && { ...pen, ...paint },
    });
  });
  const inked = remembering((bundle) => new Bundle({ ...recolored(bundle), fill: Color.BLACK }));

  function leaf(graphic: Graphic, { role, style: { fill } }: Place): Graphic {
    if (graphic instanceof ImageGraphic)
      return new ImageGraphic(greys.ofImage(graphic.image), { ...graphic, name: graphic.name, source: graphic.source });
    // An arrowhead is as much a line as its shaft. A white area among annotations is a backdrop.
    const isInk = fill && !isClear(fill) && (role === 'text' || (role === 'annotation' && !Color.WHITE.equals(fill)));
    let bundle = (isInk ? inked : recolored)(graphic.bundle);
    // It would otherwise take the colour of its layer's pen, which is black by now.
    if (fill && !isInk && graphic.bundle.fill === 'layer')
      bundle = new Bundle({ ...bundle, fill: greys.ofPaint(fill) });
    return bundle === graphic.bundle ? graphic : graphic.withBundle(bundle);
  }

  /** Masks keep their colours, which say how much shows. */
  function inGreys(colored: Drawing): Work<Drawing> {
    return restyle(colored, { inherited: recolored, leaf, ofFilter: (filter) => greys.ofFilter(filter) });
  }

  const greyAt = isForPrint(context) ? 0.6 : 1;
  const result = (yield* stageOf(inGreys(drawing), 0.2, greyAt)).with({ background: Color.WHITE });
  if (!isForPrint(context)) return result;
  const width = (DEFAULT_LINEWEIGHT / 25.4) * unitsPerInch(drawing.unit ?? 'mm');
  return yield* stageOf(withoutHairlines(result, width), greyAt, 1);
}

/** A cutter needs its hairlines, and so does a preview whose pixels have no set size. `paper` widens them itself. */
function isForPrint({ format, options }: StepContext): boolean {
  return format?.hasPages === true || (format?.holds === 'image' && options.dpi !== undefined);
}

const isClear = (paint: Paint) => paint instanceof Color && paint.a === 0;
const blackOf = (paint: Paint) => (isClear(paint) ? paint : Color.BLACK);

function greyOf({ r, g, b, a }: Color): Color {
  const [red, green, blue] = [r, g, b].map(Color.srgbToLinear);
  const tone = r === g && g === b ? r : Math.min(Color.linearToSrgb(0.2126 * red + 0.7152 * green + 0.0722 * blue), 1);
  return new Color(tone, tone, tone, a);
}

const TO_LUMINANCE = [0.2126, 0.7152, 0.0722, 0, 0];
const DESATURATE = [...TO_LUMINANCE, ...TO_LUMINANCE, ...TO_LUMINANCE, 0, 0, 0, 1, 0];
/** The primitives that can make colours of greys, without naming one. */
const COLORING = ['color-matrix', 'component-transfer', 'image', 'turbulence'];

/** Makes each image, pattern and filter grey once, however often it is used. */
class Greys {
  readonly #images = new Map<RasterImage, RasterImage>();
  readonly #patterns = new Map<Pattern, Pattern>();
  readonly #filters = new Map<Filter, Filter>();

  constructor(
    private readonly warn: StepContext['warn'],
    private readonly ofGraphic: (graphic: Graphic) => Graphic,
  ) {}

  ofFilter(filter: Filter): Filter {
    let grey = this.#filters.get(filter);
    if (grey) return grey;
    const primitives = filter.primitives.map((step) =>
      'color' in step ? { ...step, color: greyOf(step.color) } : step,
    );
    if (primitives.some(({ type }) => COLORING.includes(type)))
      primitives.push({ type: 'color-matrix', matrix: DESATURATE });
    this.#filters.set(filter, (grey = new Filter({ ...filter, primitives })));
    return grey;
  }

  ofPaint(paint: Paint): Paint {
    if (paint === 'foreground') return Color.BLACK;
    if (paint instanceof Color) return greyOf(paint);
    if (paint instanceof TexturePaint) return this.#ofTexture(paint);
    const stops = paint.stops.map(({ offset, color }) => ({ offset, color: greyOf(color) }));
    return paint instanceof LinearGradient
      ? new LinearGradient({ ...paint, stops })
      : new RadialGradient({ ...paint, stops });
  }

  ofImage(image: RasterImage): RasterImage {
    let grey = this.#images.get(image);
    if (!grey) this.#images.set(image, (grey = image.convert(image.hasAlpha ? 'alpha-gray8' : 'gray8').snapshot()));
    return grey;
  }

  #ofTexture(paint: TexturePaint): TexturePaint {
    const { texture, transform } = paint;
    if (texture instanceof Pattern) {
      let grey = this.#patterns.get(texture);
      if (!grey) this.#patterns.set(texture, (grey = new Pattern(this.ofGraphic(texture.graphic), texture.tile)));
      return new TexturePaint(grey, transform);
    }
    if (texture instanceof ImageTextureMap) {
      return new TexturePaint(
        new ImageTextureMap(this.ofImage(texture.image), texture.toState() as MipMapOptions),
        transform,
      );
    }
    this.warn('A texture that is not made from one image keeps its colours');
    return paint;
  }
}
