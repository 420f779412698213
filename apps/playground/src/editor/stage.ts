import { Curve, Transform, type Point } from 'grafport';
import { curvatureComb } from './comb.js';
import type { Editor } from './editor.js';
import { bendRange, GRIPS, type GripName } from './grips.js';
import { curveData, linesData, PIXEL_TOLERANCE, squaresData } from './path-data.js';
import { sizeOf, type Sketch } from './sketch.js';

/** A bend whose radius is the size of the whole curve gets teeth of this share of that size. */
const COMB_GAIN = 0.008;
const LONGEST_TOOTH = 0.2;
/** The comb's outline passes through more tips than get a tooth, so that it is smooth in tight bends. */
const [COMB_STEPS, STEPS_PER_TOOTH] = [480, 3];
/** How far the view can be zoomed in or out from the one that fits. */
const MOST_ZOOM = 200;

function svgElement<Tag extends keyof SVGElementTagNameMap>(tag: Tag, attributes: Record<string, string>) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

const layer = (name: string) => svgElement('path', { class: name });
const tabStop = (label: string) => ({ tabindex: '0', role: 'application', 'aria-label': label });

/** The picture of the curve and its handles, in an SVG whose unit is the CSS pixel. */
export class Stage {
  readonly svg = svgElement('svg', { class: 'curve-stage', role: 'group', 'aria-label': 'Curve', tabindex: '-1' });
  readonly handles: Record<GripName, SVGElement> = {
    point: svgElement('circle', { class: 'point', r: '7', ...tabStop('Point on the curve') }),
    tangent: svgElement('circle', { class: 'tangent', r: '5.5', ...tabStop('Tangent') }),
    backTangent: svgElement('circle', { class: 'tangent', r: '5.5' }),
    control: svgElement('path', { class: 'control', d: 'M-5-5h10v10h-10z', ...tabStop('Control point') }),
  };
  /** From the curve's coordinates to pixels. */
  view = Transform.IDENTITY;
  readonly #layers = {
    grid: layer('grid'),
    area: layer('area'),
    disc: layer('disc'),
    teeth: layer('teeth'),
    envelope: layer('envelope'),
    hull: layer('hull'),
    offset: layer('offset'),
    reach: layer('reach'),
    curve: layer('curve'),
    knots: layer('knots'),
    controls: layer('controls'),
    lever: layer('lever'),
  };
  readonly #editor: Editor;
  #size = { width: 0, height: 0 };
  #scale = 1;
  #zoom = 1;
  #framed: Sketch | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
    this.svg.append(...Object.values(this.#layers), ...Object.values(this.handles));
    editor.watch(() => (this.#framed === editor.original ? this.#draw() : this.fit()));
    new ResizeObserver(([{ contentRect }]) => {
      const { width, height } = contentRect;
      // A hidden tab has no size, and keeps its view for when it returns.
      if (width * height === 0 || (width === this.#size.width && height === this.#size.height)) return;
      this.#size = { width, height };
      this.fit();
    }).observe(this.svg);
  }

  /** Shows the whole curve and its control points. */
  fit(): void {
    const { width, height } = this.#size;
    if (width === 0) return;
    const { curve, sketch, original } = this.#editor;
    const bounds = curve.controlPolyline().bounds();
    const scale = Math.min((0.82 * width) / bounds.width, (0.72 * height) / bounds.height);
    this.#scale = Number.isFinite(scale) ? scale : 1;
    this.#zoom = 1;
    this.#framed = original;
    this.view = Transform.translation([width / 2, height / 2])
      .multiply(Transform.scaling([this.#scale, sketch.yAxis === 'up' ? -this.#scale : this.#scale]))
      .multiply(Transform.translation(bounds.center.negate()));
    this.#draw();
  }

  /** Slides the view by a number of pixels. */
  pan(by: Point): void {
    this.view = Transform.translation(by).multiply(this.view);
    this.#draw();
  }

  /** Magnifies the view about a pixel, by default the middle. */
  zoom(factor: number, about?: Point): void {
    const zoom = Math.min(Math.max(this.#zoom * factor, 1 / MOST_ZOOM), MOST_ZOOM);
    const center = about ?? ([this.#size.width / 2, this.#size.height / 2] as const);
    this.view = Transform.scaling(zoom / this.#zoom, center).multiply(this.view);
    this.#zoom = zoom;
    this.#draw();
  }

  /** The pixel at which a grip is. */
  pixelOf(grip: GripName): Point {
    return this.view.transformPoint(GRIPS[grip].at(this.#editor.curve, this.#editor.selection));
  }

  #draw(): void {
    const { curve, selection, overlays, original, area } = this.#editor;
    const shown = curve.transformBy(this.view);
    const size = sizeOf(original.curve) * this.#scale * this.#zoom;
    const comb = overlays.comb ? curvatureComb(shown, COMB_STEPS, COMB_GAIN * size * size, LONGEST_TOOTH * size) : [];
    const controls = overlays.controls ? [...shown.points()] : [];
    const { from, to } = bendRange(curve, selection);
    const knots = [...new Set(curve.knots())].filter((u) => u >= curve.minParameter && u <= curve.maxParameter);
    const data = {
      grid: this.#gridData(),
      area: area?.loop.transformBy(this.view).curves.map(curveData).join('') ?? '',
      disc: area?.disc ? curveData(Curve.arc(area.disc, 0, 360).transformBy(this.view)) : '',
      teeth: linesData(comb.filter((_, i) => i % STEPS_PER_TOOTH === 0).map(({ root, tip }) => [root, tip])),
      envelope: overlays.comb ? linesData([comb.map(({ tip }) => tip)]) : '',
      hull: overlays.controls ? linesData([controls]) : '',
      offset: overlays.offset ? this.#offsetData(curve) : '',
      reach: selection.reach < 1 ? curveData(shown.section(from, to)) : '',
      curve: curveData(shown),
      knots: linesData(knots.map((u) => shown.evaluate(u)).map((point) => [point, point])),
      controls: squaresData(controls, 8),
      lever: linesData([[this.pixelOf('backTangent'), this.pixelOf('tangent')]]),
    };
    for (const name of Object.keys(data) as (keyof typeof data)[]) this.#layers[name].setAttribute('d', data[name]);
    for (const grip of Object.keys(this.handles) as GripName[]) {
      const { x, y } = this.pixelOf(grip);
      this.handles[grip].setAttribute('transform', `translate(${x} ${y})`);
    }
    this.handles.control.toggleAttribute('hidden', !overlays.controls);
  }

  #offsetData(curve: Curve): string {
    const tolerance = PIXEL_TOLERANCE / (this.#scale * this.#zoom);
    try {
      return curveData(curve.offset(this.#editor.overlays.offsetDistance, tolerance).transformBy(this.view));
    } catch (error) {
      this.#editor.show({ offset: false });
      this.#editor.fail('The offset cannot be shown', error);
      return '';
    }
  }

  /** Lines at the multiples of a power of ten, at least 16 pixels apart. */
  #gridData(): string {
    const { width, height } = this.#size;
    const scale = this.#scale * this.#zoom;
    const step = scale * 10 ** Math.ceil(Math.log10(16 / scale));
    const origin = this.view.transformPoint([0, 0]);
    let data = '';
    for (let x = origin.x % step; x < width; x += step) data += `M${Math.floor(x) + 0.5} 0V${height}`;
    for (let y = origin.y % step; y < height; y += step) data += `M0 ${Math.floor(y) + 0.5}H${width}`;
    return data;
  }
}
