import { ByteWriter, runAtOnce, type Work } from '@grafport/core';
import { Rect, Transform } from '@grafport/geometry-2d';
import { fillRuleOf, ImageEmbedder, LinearGradient, RadialGradient, type Sheet } from '@grafport/graphics';
import { Color, type RasterImage } from '@grafport/imaging';
import { addPath, HAIRLINE_DOT, hairlineDotsOf, withLongerDots } from './dots.js';
import type { FilterImages } from './filtered.js';
import { hasGlyphs, isGlyph, unpainted } from './has-glyphs.js';
import type { Images } from './image.js';
import { grayImageOf, grayOf } from './luminance.js';
import { Resources, type PdfFile } from './pdf-file.js';
import { addShading, offsetsOver } from './shading.js';
import { box, fixed, matrix, numbers, putMatrix, textString } from './syntax.js';
import type { Lettering } from './text/lettering.js';
import { cellOf, hasPatterns } from './tiling.js';

/** What all the content streams of a file share. */
export interface Shared {
  readonly file: PdfFile;
  readonly sheet: Omit<Sheet, 'nodes'>;
  readonly images: Images;
  readonly lettering: Lettering;
  /** Set once the filters have been drawn, if they can be. */
  readonly filters: { images?: FilterImages | undefined };
  /** Set inside a mask that counts by its luminance. */
  readonly isGray: boolean;
  /** The object of each layer that has been written. */
  readonly layers: Map<string, number>;
  readonly written: { readonly inColor: Written; readonly inGray: Written };
  readonly pace: { visits: number };
  warn(message: string): void;
}

/** The object of each block and image that has been written. */
interface Written {
  readonly blocks: Map<Sheet.GroupNode, Partial<Record<TextMode, number>>>;
  readonly images: readonly [sharp: Map<RasterImage, number>, smooth: Map<RasterImage, number>];
  /** How often a block has been written again. */
  copies: number;
}

export function nothingWritten(): Written {
  return { blocks: new Map(), images: [new Map(), new Map()], copies: 0 };
}

/** How a stream's axes lie on the page, which decides how its text is marked up. With `outlines`, glyphs are only paths. */
type TextMode = 'upright' | 'flipped' | 'turned' | 'outlines';

/** Adds something to a stream. */
type Draw = (content: Content) => Work | undefined;

/** Nodes between two pauses. */
const BATCH = 32;
const NEWLINE = 10;
const MOST_COPIES = 500;
const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
const ISOLATED = '/Group<</S/Transparency/I true>>';
const MASK = '/Group<</S/Transparency/I true/CS/DeviceRGB>>';
/** PDF puts the top row of an image at y = 1. */
const FLIP = /* @__PURE__ */ Transform.fromAffine([1, 0, 0, -1, 0, 1]);

/** One content stream: that of the page, or of a form. Between nodes the state is opaque and unclipped. */
export class Content {
  readonly resources = new Resources();
  /** Its operators, each line with its end. */
  readonly out = new ByteWriter();
  /** The operators in force that are worth not repeating. */
  #state: Readonly<{ fill?: string; stroke?: string; pen?: string }> = {};
  /** What they were last made from, which spares spelling them for each path. */
  #known: Readonly<{ fill?: Color; stroke?: Color; pen?: Sheet.Pen }> = {};

  constructor(
    private readonly shared: Shared,
    private textMode: TextMode = 'upright',
    /** Whether its coordinates are those of the page. */
    private readonly isPage = false,
  ) {}

  get #written(): Written {
    return this.shared.isGray ? this.shared.written.inGray : this.shared.written.inColor;
  }

  *draw(nodes: readonly Sheet.Node[]): Work {
    const { file, layers, pace } = this.shared;
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[at];
      if (this.textMode !== 'outlines' && isGlyph(node)) {
        const start = at;
        while (at + 1 < nodes.length && isGlyph(nodes[at + 1])) at++;
        this.#drawAsText(nodes.slice(start, at + 1), undefined);
      } else if (node.kind === 'path') {
        this.#path(node);
      } else if (node.kind === 'group') {
        yield* this.#group(node);
      } else if (node.kind === 'picture') {
        this.#add(`q ${this.#picture(node, node.transform)} Q`);
      } else if (node.kind === 'use') {
        yield* this.#use(node);
      } else {
        const layer = layers.get(node.name) ?? file.add(`<</Type/OCG/Name${textString(node.name)}>>`);
        layers.set(node.name, layer);
        this.#add(`/OC ${this.resources.name('Properties', layer)} BDC`);
        yield* this.draw(node.children);
        this.#add('EMC');
      }
      if (++pace.visits % BATCH > 0) continue;
      file.compressSoFar(this.out);
      yield;
    }
  }

  *#use(node: Sheet.UseNode): Work {
    const { block, transform } = node;
    const { blocks } = this.#written;
    const mode = hasGlyphs(node) ? modeInside(this.textMode, transform) : 'outlines';
    // MuPDF draws a pattern where it first met it, so each of the first uses gets a form and patterns of its own.
    const isCopy = blocks.has(block) && this.#written.copies < MOST_COPIES && hasPatterns(node);
    const forms = (!isCopy && blocks.get(block)) || {};
    blocks.set(block, forms);
    if (isCopy) this.#written.copies++;
    const form = (forms[mode] ??= yield* this.#form(block.bounds, '', (content) => content.draw(block.children), mode));
    putMatrix(this.out.text('q '), transform).text('cm ').text(this.#paintObject(form)).text(' Q\n');
  }

  #drawAsText(nodes: readonly Sheet.Node[], text: string | undefined): void {
    const { lettering, sheet } = this.shared;
    const mode = this.textMode;
    if (mode === 'outlines') return runAtOnce(this.draw(nodes));
    this.textMode = 'outlines';
    lettering.write(nodes, text, {
      tolerance: sheet.tolerance,
      up: mode === 'turned' ? 0 : mode === 'upright' ? 1 : -1,
      resources: this.resources,
      out: this.out,
      setFill: (color) => this.#setColor('fill', color),
      setState: (entries) => this.#setState(entries),
      draw: (outlines) => runAtOnce(this.draw(outlines)),
    });
    this.textMode = mode;
  }

  *#group(node: Sheet.GroupNode): Work {
    const { text, opacity, transferMode, clip, bounds } = node;
    const filters = this.shared.filters.images;
    const isImage = node.filter && filters;
    const picture = node.filter && filters?.get(node.filter);
    const children = isImage ? unpainted(node.children) : node.children;
    const paintOn: Draw = (content) => {
      if (picture) content.#add(`q ${content.#picture(picture, picture.transform)} Q`);
      return text ? void content.#drawAsText(children, text) : content.draw(children);
    };
    const drawOn: Draw = (content) => (node.mask ? content.#masked(node.mask, bounds, paintOn) : paintOn(content));
    const isComposited = opacity < 1 || transferMode !== 'normal';
    if (!clip && !isComposited) return void (yield* drawOn(this) ?? []);
    if (clip?.length === 0) return;
    const restore = this.#save();
    const mask = clip ? this.#clip(clip, bounds) : '';
    if (!mask && !isComposited && !children.some((child) => child.blends)) {
      yield* drawOn(this) ?? [];
    } else {
      const mode = transferMode.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
      yield* this.#composite(bounds, opacity, `/BM/${mode}`, mask, drawOn);
    }
    restore();
  }

  /** Draws something as one, with the entries of a blend mode and a soft mask. It changes the state. */
  *#composite(bounds: Rect, alpha: number, mode: string, mask: string, draw: Draw): Work {
    // MuPDF would fade a mask too, if one state held both.
    if (alpha < 1 && mask) {
      return yield* this.#composite(bounds, alpha, mode, '', (content) =>
        content.#composite(bounds, 1, '', mask, draw),
      );
    }
    this.#setState(`/ca ${numbers(alpha)}/CA ${numbers(alpha)}${mode}${mask}`);
    this.#add(this.#paintObject(yield* this.#form(bounds, ISOLATED, draw)));
  }

  *#masked({ content: picture, channel }: Sheet.Mask, bounds: Rect, draw: Draw): Work {
    const isGray = channel === 'luminance';
    // Its backdrop is black, and so is all beyond its box.
    const mask = yield* new Content({ ...this.shared, isGray }, 'outlines').#form(bounds, MASK, (content) =>
      content.draw([picture]),
    );
    const entry = `/SMask<</S/${isGray ? 'Luminosity' : 'Alpha'}/G ${mask} 0 R>>`;
    const restore = this.#save();
    yield* this.#composite(bounds, 1, '', entry, draw);
    restore();
  }

  /** Clips to an area as far as paths can. They cannot be united, so for that it returns the entry of a soft mask. */
  #clip(clip: Sheet.Clip, bounds: Rect): string {
    const paths = asIntersection(clip);
    for (const path of paths ?? []) {
      addPath(this.out, path, this.shared.sheet);
      this.#add(`W${starOf(path)} n`);
    }
    if (paths) return '';
    return this.#mask(bounds, function* (content) {
      for (const part of clip) {
        const paints = { fill: Color.WHITE, pen: undefined, opacity: 1, space: undefined };
        const place = { bounds, blends: false };
        const clipped = part.within.reduce<Sheet.Node>(
          (node, area) => ({
            kind: 'group',
            children: [node],
            clip: area,
            opacity: 1,
            transferMode: 'normal',
            ...place,
          }),
          { kind: 'path', outline: part, ...paints, ...place },
        );
        yield* content.draw([clipped]);
      }
    });
  }

  #path(node: Sheet.PathNode): void {
    const { outline, fill, pen } = node;
    if (!fill && !pen) return;
    if (isPlain(node) && !pen?.dash.includes(0) && this.#addPlainPath(node)) return;
    const path = new ByteWriter();
    const dots = addPath(path, outline, this.shared.sheet, pen);
    const lines = path.toString();
    if (pen?.width !== 0) return this.#fillAndStroke(node, lines + dots);
    this.#fillAndStroke(node, lines);
    if (dots) this.#fillAndStroke({ ...node, fill: undefined, pen: { ...pen, width: HAIRLINE_DOT } }, dots);
    const dotted = hairlineDotsOf(pen);
    if (dotted) this.#fillAndStroke({ ...node, fill: undefined, pen: dotted }, lines);
  }

  /** The usual path goes straight into the stream. If it turns out to have dots, it is taken back. */
  #addPlainPath(node: Sheet.PathNode): boolean {
    const { out } = this;
    const [before, state, known] = [out.size, this.#state, this.#known];
    this.#setPlainPaints(node);
    const start = out.size;
    if (addPath(out, node.outline, this.shared.sheet, node.pen) || out.size === start) {
      out.truncate(before);
      [this.#state, this.#known] = [state, known];
      return false;
    }
    this.#add(paintingOf(node));
    return true;
  }

  #setPlainPaints({ fill, pen }: Sheet.PathNode): void {
    if (fill) this.#setColor('fill', fill as Color);
    if (!pen) return;
    this.#setColor('stroke', pen.paint as Color);
    if (this.#known.pen && areAlike(this.#known.pen, pen)) return;
    this.#known = { ...this.#known, pen };
    this.#set('pen', penText(pen));
  }

  #setColor(part: 'fill' | 'stroke', color: Color): void {
    if (this.#known[part] === color) return;
    this.#known = { ...this.#known, [part]: color };
    this.#set(part, `${this.#rgbOf(color)} ${part === 'fill' ? 'rg' : 'RG'}`);
  }

  #fillAndStroke(node: Sheet.PathNode, path: string): void {
    const { outline, fill, pen } = node;
    if (!path || (!fill && !pen)) return;
    if (isPlain(node)) {
      this.#setPlainPaints(node);
      this.#add(path + paintingOf(node));
      return;
    }
    // Apart, because a translucent stroke painted with its fill would hide that fill.
    if (fill) this.#paint(node, fill, 'fill', `${path}f${starOf(outline)}`);
    if (pen) this.#paint(node, pen.paint, 'stroke', `${penText(pen)}\n${path}S`);
  }

  #paint(
    { opacity, space, bounds }: Sheet.PathNode,
    paint: Sheet.Paint,
    part: 'fill' | 'stroke',
    operators: string,
  ): void {
    const cased = (operator: string) => (part === 'fill' ? operator : operator.toUpperCase());
    const alpha = opacity * (paint instanceof Color ? paint.a : 1);
    const painting = (color: string) => [color, ...(space ? [`${matrix(space)} cm`] : []), operators].join('\n');
    const { pattern, mask } = paint instanceof Color ? { pattern: 0, mask: '' } : this.#pattern(paint, space, bounds);
    const drawOn = (content: Content): undefined => {
      const color =
        paint instanceof Color
          ? `${this.#rgbOf(paint)} ${cased('rg')}`
          : `/Pattern ${cased('cs')} ${content.resources.name('Pattern', pattern)} ${cased('scn')}`;
      content.#add(painting(color));
    };
    const restore = this.#save();
    if (pattern && (alpha < 1 || mask)) {
      runAtOnce(this.#composite(bounds, alpha, '', mask, drawOn));
    } else {
      if (alpha < 1) this.#setState(`/ca ${numbers(alpha)}/CA ${numbers(alpha)}`);
      drawOn(this);
    }
    restore();
  }

  /** The number of a paint's pattern, and the entry of the soft mask that gives a gradient its alpha. */
  #pattern(
    paint: Exclude<Sheet.Paint, Color>,
    space: Transform | undefined,
    bounds: Rect,
  ): { pattern: number; mask: string } {
    const { file, warn } = this.shared;
    if ('tile' in paint) return { pattern: this.#tiling(paint, space, bounds), mask: '' };
    const placement = matrix(space ? space.multiply(paint.transform) : paint.transform);
    if (!(paint instanceof LinearGradient || paint instanceof RadialGradient)) {
      const cell = new Content(this.shared);
      const text = cell.#picture(paint, Transform.IDENTITY);
      const entries = `/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 1 1]/XStep 1/YStep 1/Matrix[${placement}]`;
      return { pattern: file.addStream(entries + cell.resources.entry, text), mask: '' };
    }
    const range = offsetsOver(space ? paint.transformBy(space) : paint, bounds, warn);
    const patternOf = (part: 'color' | 'luminance' | 'alpha') =>
      file.add(`<</PatternType 2/Shading ${addShading(file, paint, range, part)} 0 R/Matrix[${placement}]>>`);
    const pattern = patternOf(this.shared.isGray ? 'luminance' : 'color');
    if (paint.stops.every(({ color }) => color.a === 1)) return { pattern, mask: '' };
    const { left, top, width, height } = this.#around(bounds);
    const shade = (content: Content): undefined => {
      const name = content.resources.name('Pattern', patternOf('alpha'));
      content.#add(`/Pattern cs ${name} scn ${numbers(left, top, width, height)} re f`);
    };
    return { pattern, mask: this.#mask(bounds, shade) };
  }

  #tiling(pattern: Sheet.Pattern, space: Transform | undefined, bounds: Rect): number {
    const { file, sheet, warn } = this.shared;
    const placed = space ? { ...pattern, transform: space.multiply(pattern.transform) } : pattern;
    const area = this.isPage ? bounds.intersectWith(new Rect(0, 0, sheet.width, sheet.height)) : bounds;
    const cell = cellOf(placed, this.#around(area), warn);
    const content = new Content(this.shared, 'outlines');
    runAtOnce(content.draw(cell.nodes));
    const steps = `/XStep ${numbers(cell.box.width)}/YStep ${numbers(cell.box.height)}`;
    const entries = `/PatternType 1/PaintType 1/TilingType 2/BBox${box(cell.box)}${steps}/Matrix[${matrix(cell.transform)}]`;
    // In another block the same pattern lies elsewhere.
    const dictionary = entries + content.resources.entry;
    return this.isPage
      ? file.addOperators(dictionary, content.out)
      : file.addDistinctOperators(dictionary, content.out);
  }

  #picture({ image, isSmooth }: Sheet.Picture, transform: Transform): string {
    const known = this.#written.images[+isSmooth];
    const object =
      known.get(image) ??
      this.shared.images.add(this.shared.isGray ? grayImageOf(ImageEmbedder.inSrgb(image)) : image, isSmooth);
    known.set(image, object);
    return `${matrix(transform.multiply(FLIP))} cm ${this.#paintObject(object)}`;
  }

  #mask(bounds: Rect, draw: Draw): string {
    const form = runAtOnce(this.#form(bounds, '/Group<</S/Transparency/CS/DeviceRGB>>', draw));
    return `/SMask<</S/Luminosity/G ${form} 0 R>>`;
  }

  *#form(bounds: Rect, entries: string, draw: Draw, blockMode?: TextMode): Work<number> {
    const content = new Content(this.shared, blockMode ?? this.textMode, this.isPage && !blockMode);
    yield* draw(content) ?? [];
    const dictionary = `/Subtype/Form/BBox${box(this.#around(bounds))}${entries}${content.resources.entry}`;
    return this.shared.file.addOperators(dictionary, content.out);
  }

  /** Bounds with room for a hairline, and for the pixels along an edge. */
  #around(bounds: Rect): Rect {
    const { width, height } = this.shared.sheet;
    return bounds.inset(-Math.max(width / 100, height / 100, HAIRLINE_DOT));
  }

  #rgbOf(color: Color): string {
    const { r, g, b } = this.shared.isGray ? grayOf(color) : color;
    return `${fixed(r, 5)} ${fixed(g, 5)} ${fixed(b, 5)}`;
  }

  #paintObject(object: number): string {
    return `${this.resources.name('XObject', object)} Do`;
  }

  #setState(entries: string): void {
    this.#add(`${this.resources.name('ExtGState', this.shared.file.add(`<<${entries}>>`))} gs`);
  }

  #set(part: 'fill' | 'stroke' | 'pen', operators: string): void {
    if (this.#state[part] === operators) return;
    this.#state = { ...this.#state, [part]: operators };
    this.#add(operators);
  }

  #add(operators: string): void {
    this.out.text(operators).byte(NEWLINE);
  }

  /** Saves the state, and returns what restores it. */
  #save(): () => void {
    const [state, known] = [this.#state, this.#known];
    this.#add('q');
    return () => {
      this.#add('Q');
      [this.#state, this.#known] = [state, known];
    };
  }
}

/** Whether a path needs no more than colours and a pen. */
function isPlain({ fill, pen, opacity, space }: Sheet.PathNode): boolean {
  return !space && isOpaque(fill, opacity) && isOpaque(pen?.paint, opacity);
}

function isOpaque(paint: Sheet.Paint | undefined, opacity: number): boolean {
  return !paint || (paint instanceof Color && paint.a * opacity === 1);
}

function paintingOf({ outline, fill, pen }: Sheet.PathNode): string {
  return fill ? (pen ? 'B' : 'f') + starOf(outline) : 'S';
}

function areAlike(a: Sheet.Pen, b: Sheet.Pen): boolean {
  if (a.width !== b.width || a.cap !== b.cap || a.join !== b.join || a.miterLimit !== b.miterLimit) return false;
  return (
    a.dashOffset === b.dashOffset && a.dash.length === b.dash.length && a.dash.every((on, at) => on === b.dash[at])
  );
}

function modeInside(outer: TextMode, transform: Transform): TextMode {
  if (outer === 'outlines' || outer === 'turned') return outer;
  const [a, b, c, d] = transform.toAffine();
  if (!(Math.abs(b) + Math.abs(c) < 1e-9 * a)) return 'turned';
  return d > 0 === (outer === 'upright') ? 'upright' : 'flipped';
}

/** The outlines whose common area is `clip`, unless it is a union. */
function asIntersection(clip: Sheet.Clip): Sheet.Outline[] | undefined {
  if (clip.length !== 1) return undefined;
  const outer = clip[0].within.map(asIntersection);
  return outer.every((paths) => paths !== undefined) ? [clip[0], ...outer.flat()] : undefined;
}

function starOf({ geometry }: Sheet.Outline): string {
  return fillRuleOf(geometry) === 'even-odd' ? '*' : '';
}

function penText(pen: Sheet.Pen): string {
  const { width, cap, join, miterLimit, dash, dashOffset } = withLongerDots(pen);
  const dashes = `[${dash.map((length) => numbers(length)).join(' ')}] ${numbers(dashOffset)} d`;
  return `${numbers(width)} w ${CAPS[cap]} J ${JOINS[join]} j ${numbers(miterLimit)} M ${dashes}`;
}
