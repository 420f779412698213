import { Group, LinearGradient, Pattern, Place, RadialGradient, TexturePaint, unitsPerInch } from '@grafport/graphics';
import type { Drawing, Layer, Paint, PenStyle, Unit } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import { DEFAULT_LAYER } from '../../tables/tables.js';
import { SOLID_LINE, type Ink, type LayerRecord, type Linetype } from '../document.js';
import { allowedNames } from '../names.js';
import { packColor } from '../palette.js';

/** In hundredths of a millimetre. AutoCAD accepts no others. */
export const LINEWEIGHTS = [
  0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211,
];

/** A pen wider than this is not near any lineweight. */
const TOO_HEAVY = 220;

const BUILT_IN = ['ByBlock', 'ByLayer', SOLID_LINE];

/** The most dashes and gaps in a linetype of AutoCAD's. */
const MOST_DASHES = 12;

/** Turns paints and pens into colours, lineweights and linetypes, and collects the tables that entities refer to. */
export class Inks {
  /** Layer 0, the drawing's layers, and those that only its groups name. */
  readonly layers: LayerRecord[] = [];
  readonly linetypes: Linetype[] = [];
  /** The place around the root group. */
  readonly outermost: Place;
  /** If not, the drawing's pens need not mention dashes at all. */
  readonly hasDashedLayers: boolean;
  readonly #called = new Map(BUILT_IN.map((name) => [name.toLowerCase(), name]));
  #unnamed = 0;
  readonly #listed: ReadonlyMap<string | undefined, Layer>;
  readonly #layerIndexes = new Map<string | undefined, number>();
  readonly #linetypeNames = new Map<string, string>();
  readonly #hundredthsPerUnit: number;
  readonly #blackIsForeground: boolean;

  /** `unit` is the file's, and `unitScale` takes the drawing's lengths to it. Dashes like those of a `named` linetype get it. */
  constructor(
    { layers, background }: Drawing,
    unit: Unit,
    private readonly unitScale: number,
    private readonly warn: (message: string) => void,
    named: readonly Linetype[] = [],
  ) {
    this.hasDashedLayers = layers.some(({ bundle }) => bundle.pen?.dash !== undefined);
    const wanted = named.filter(({ name }) => !/^DASHES_\d+$/i.test(name));
    const names = allowedNames([...BUILT_IN, ...wanted.map(({ name }) => name)]).slice(BUILT_IN.length);
    wanted.forEach(({ name, dash }, at) => this.#define(name, { name: names[at], dash: tidy(dash, 1) }));
    this.outermost = Place.outermost(layers);
    this.#listed = new Map(layers.map((layer) => [layer.name, layer]));
    this.#hundredthsPerUnit = 2540 / unitsPerInch(unit);
    this.#blackIsForeground = !background || background.a < 0.5 || background.r + background.g + background.b > 1.5;
    for (const name of [DEFAULT_LAYER, ...layers.map((layer) => layer.name)]) this.layerIndex(name);
  }

  /** The place of a layer in {@link layers}. What is on no layer goes on layer 0, unless that would hide it. */
  layerIndex(name: string | undefined): number {
    if (name === undefined && this.layers[0].visible) return 0;
    let index = this.#layerIndexes.get(name);
    if (index === undefined) {
      const { fill, pen } = this.outermost.enter(new Group([], { layer: name })).style;
      const { visible = true, frozen = false, plot = true } = this.#listed.get(name) ?? {};
      const ink = this.inkOf(pen?.paint ?? fill, pen, this.unitScale);
      index = this.layers.push({ name: name ?? this.#unusedName(), visible, frozen, plot, ...ink }) - 1;
      this.#layerIndexes.set(name, index);
    }
    return index;
  }

  /** Whether the drawing lists the layer. */
  isListed(name: string): boolean {
    return this.#listed.has(name);
  }

  /** As {@link layerIndex}, but a layer that has to be added is off. */
  hiddenUnlessListed(name: string): number {
    const isNew = !this.#layerIndexes.has(name);
    const index = this.layerIndex(name);
    if (isNew) this.layers[index] = { ...this.layers[index], visible: false };
    return index;
  }

  /** The file's name for a linetype, or that of the solid one if the file lacks it. */
  linetypeCalled(name: string): string {
    return this.#called.get(name.toLowerCase()) ?? SOLID_LINE;
  }

  /** Whether this very layer is frozen. */
  isFrozen(name: string | undefined): boolean {
    return this.#listed.get(name)?.frozen ?? false;
  }

  /** `scale` takes lengths to the file's world, for a pen that scales. */
  inkOf(paint: Paint | null, pen: PenStyle | null, scale: number): Ink {
    const color = this.#colorOf(paint);
    if (!pen) return { color, weight: 0, linetype: SOLID_LINE };
    const wanted = this.#hundredthsOf(pen, scale);
    let weight = 0;
    for (const other of LINEWEIGHTS) if (Math.abs(other - wanted) < Math.abs(weight - wanted)) weight = other;
    return { color, weight, linetype: this.#linetypeOf(pen.dash, pen.scales ? scale : this.unitScale) };
  }

  /** Whether no lineweight comes near the pen's width. */
  isTooHeavy(pen: PenStyle, scale: number): boolean {
    return this.#hundredthsOf(pen, scale) > TOO_HEAVY;
  }

  /** Warns of what an entity in this paint loses, and gives the paint's alpha. */
  usePaint(paint: Paint | null): number {
    if (paint === null || paint === 'foreground') return 1;
    if (isGradient(paint)) this.warn('Gradients are not written to DXF; each became one colour');
    else if (isPattern(paint))
      this.warn('The lines of patterns are not written to DXF; each became the foreground colour');
    else if (!(paint instanceof Color)) this.warn('DXF has no textures; each became the foreground colour');
    return flatColorOf(paint)?.a ?? 1;
  }

  /** Warns of what an entity loses of the pen's dashes. */
  useDashes({ dash, dashOffset }: PenStyle): void {
    if (dash.length > MOST_DASHES)
      this.warn(`A DXF linetype has at most ${MOST_DASHES} lengths; the rest were left out`);
    if (dash.length > 0 && dashOffset !== 0) this.warn('DXF has no dash offsets; they were left out');
  }

  #unusedName(): string {
    let name = 'Default';
    while (this.#listed.has(name)) name += '_';
    return name;
  }

  #hundredthsOf({ width, scales }: PenStyle, scale: number): number {
    return width === 'hairline' ? 0 : width * (scales ? scale : this.unitScale) * this.#hundredthsPerUnit;
  }

  /** CAD programs draw on black, where only the foreground colour keeps black ink in sight. */
  #colorOf(paint: Paint | null): Ink['color'] {
    const color = flatColorOf(paint);
    if (!color) return 'foreground';
    const rgb = packColor(color);
    return rgb === 0 && this.#blackIsForeground ? 'foreground' : rgb;
  }

  #linetypeOf(lengths: readonly number[], scale: number): string {
    if (lengths.length === 0) return SOLID_LINE;
    const dash = tidy(lengths, scale);
    if (dash.every((length, at) => at % 2 === 0 || length === 0)) return SOLID_LINE;
    const known = this.#linetypeNames.get(dash.join());
    if (known) return known;
    const name = `DASHES_${++this.#unnamed}`;
    this.#define(name, { name, dash });
    return name;
  }

  #define(called: string, linetype: Linetype): void {
    const key = linetype.dash.join();
    if (!this.#linetypeNames.has(key)) this.#linetypeNames.set(key, linetype.name);
    this.#called.set(called.toLowerCase(), linetype.name);
    this.linetypes.push(linetype);
  }
}

/** Rounded, so that patterns that differ only by the noise of a transform share a linetype. */
function tidy(lengths: readonly number[], scale: number): number[] {
  return lengths.slice(0, MOST_DASHES).map((length) => Number((length * scale).toPrecision(12)));
}

function isGradient(paint: Paint | null): paint is LinearGradient | RadialGradient {
  return paint instanceof LinearGradient || paint instanceof RadialGradient;
}

/** A gradient's colour is the mean of its stops, each counted as much as it shows. */
export function flatColorOf(paint: Paint | null): Color | undefined {
  if (!isGradient(paint)) return paint instanceof Color ? paint : undefined;
  const { stops } = paint;
  const alpha = stops.reduce((sum, { color }) => sum + color.a, 0);
  const mean = (channel: 'r' | 'g' | 'b') =>
    Math.min(stops.reduce((sum, { color }) => sum + color[channel] * color.a, 0) / (alpha || 1), 1);
  return new Color(mean('r'), mean('g'), mean('b'), alpha / stops.length);
}

function isPattern(paint: Paint): boolean {
  return paint instanceof TexturePaint && paint.texture instanceof Pattern;
}
