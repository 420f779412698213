import { Rect, Transform } from '@grafport/geometry-2d';
import { Group, type Graphic } from '@grafport/graphics';
import { parseAngle, resolveLength } from '../geometry/lengths.js';
import { affine, isSingular } from '../geometry/transform-list.js';
import { fit, viewBoxOf } from '../geometry/view-box.js';
import { Instance, type Scene } from '../scene.js';
import { traceOutline } from '../shapes.js';
import { keptWithin, overflows } from './clipping.js';
import type { Definitions } from './definitions.js';
import { Vertices } from './vertices.js';

/** A few characters of path data make a marker, which takes the memory of a whole shape. So it counts for more. */
const ITEMS_PER_MARKER = 20;

const DEFAULT_SIDE = 3;
const MARKED = new Set(['path', 'line', 'polyline', 'polygon']);
const SHARES = new Map(Object.entries({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }));

/** A marker that is ready to be placed. */
interface Stamp {
  readonly graphic: Graphic;
  /** The point of the graphic that lies on the vertex. */
  readonly refX: number;
  readonly refY: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly growsWithStroke: boolean;
  /** In radians, unless it follows the path. */
  readonly orient: number | 'auto' | 'auto-start-reverse';
}

/** What a reference led to for a shape, and how many items its content has. */
interface Found {
  readonly shape: Instance;
  readonly stamp: Stamp | undefined;
  readonly items: number;
}

/** Puts markers on the vertices of shapes. */
export class Markers {
  /** By the value of the property. Shapes that follow each other mostly have the same markers. */
  readonly #latest = new Map<string, Found>();

  constructor(
    private readonly scene: Scene,
    private readonly definitions: Definitions,
  ) {}

  /** All the markers of a shape, as an annotation. */
  on(shape: Instance): Group | undefined {
    const { element, style, viewport } = shape;
    const { 'marker-start': start, 'marker-mid': mid, 'marker-end': end } = style.values;
    if ((start === 'none' && mid === 'none' && end === 'none') || !MARKED.has(element.name)) return undefined;
    const vertices = verticesOf(shape);
    const last = vertices.count - 1;
    if (last < 0) return undefined;
    const strokeWidth = resolveLength(style.values['stroke-width'], 'diagonal', viewport, style.fontSize);

    const copies: Graphic[] = [];
    const place = (value: string, from: number, to: number, isStart = false): void => {
      if (value === 'none' || to <= from) return;
      const { stamp, items } = this.#lookUp(value, shape);
      if (!stamp || (stamp.growsWithStroke && strokeWidth === 0)) return;
      this.definitions.count((items + ITEMS_PER_MARKER) * (to - from));
      const { orient } = stamp;
      const size = stamp.growsWithStroke ? strokeWidth : 1;
      const turn = isStart && orient === 'auto-start-reverse' ? Math.PI : 0;
      const children = [stamp.graphic];
      for (let at = from; at < to; at++) {
        const angle = typeof orient === 'number' ? orient : vertices.angle(at) + turn;
        copies.push(new Group(children, { transform: placeOf(stamp, vertices.x(at), vertices.y(at), angle, size) }));
      }
    };
    place(start, 0, 1, true);
    place(mid, 1, last);
    place(end, last, last + 1);
    return copies.length > 0 ? new Group(copies, { role: 'annotation' }) : undefined;
  }

  #lookUp(value: string, shape: Instance): Found {
    const latest = this.#latest.get(value);
    if (latest?.stamp && latest.shape.style === shape.style && latest.shape.viewport === shape.viewport) return latest;
    const before = this.definitions.items;
    const found = { shape, stamp: this.#stampOf(value, shape), items: this.definitions.items - before };
    this.#latest.set(value, found);
    return found;
  }

  #stampOf(value: string, shape: Instance): Stamp | undefined {
    const { cascade } = this.scene;
    const element = this.definitions.find(value, 'marker');
    if (!element || this.definitions.leadsBack(element)) return undefined;
    const own = cascade.styleOf(element);
    const marker = new Instance(
      element,
      cascade.usesContext ? own.inContext(shape.style) : own,
      shape.viewport,
      'draw',
    );
    return this.definitions.once(marker, 'marker', () => this.#build(marker));
  }

  #build(marker: Instance): Stamp | undefined {
    const { element } = marker;
    const { attributes } = element;
    const width = marker.length('markerWidth', 'width') ?? DEFAULT_SIDE;
    const height = marker.length('markerHeight', 'height') ?? DEFAULT_SIDE;
    const area = new Rect(0, 0, width, height);
    const viewBox = viewBoxOf(element);
    if (area.isEmpty() || viewBox?.isEmpty()) return undefined;
    const fitting = viewBox ? fit(viewBox, area, element) : Transform.IDENTITY;
    const content = this.definitions.contentOf(marker);
    if (!content || isSingular(fitting)) return undefined;

    const [scaleX, , , scaleY, x, y] = fitting.toAffine();
    const seen = new Rect(-x / scaleX, -y / scaleY, (width - x) / scaleX, (height - y) / scaleY);
    const frame = viewBox ?? area;
    const reference = (name: string, axis: 'width' | 'height', origin: number): number => {
      const share = SHARES.get(attributes.get(name)?.trim() ?? '');
      return share === undefined ? (marker.length(name, axis) ?? 0) : origin + share * frame[axis];
    };
    const orient = attributes.get('orient')?.trim();
    return {
      graphic: overflows(marker, this.scene.cascade) ? content : keptWithin(seen, content),
      refX: reference('refX', 'width', frame.left),
      refY: reference('refY', 'height', frame.top),
      scaleX,
      scaleY,
      growsWithStroke: attributes.get('markerUnits')?.trim() !== 'userSpaceOnUse',
      orient:
        orient === 'auto' || orient === 'auto-start-reverse' ? orient : ((parseAngle(orient) ?? 0) * Math.PI) / 180,
    };
  }
}

function verticesOf(shape: Instance): Vertices {
  const vertices = new Vertices();
  if (shape.element.name === 'line') {
    vertices.moveTo(shape.x('x1'), shape.y('y1'));
    vertices.lineTo(shape.x('x2'), shape.y('y2'));
  } else {
    traceOutline(shape.element, vertices);
  }
  return vertices;
}

function placeOf({ refX, refY, scaleX, scaleY }: Stamp, x: number, y: number, angle: number, size: number): Transform {
  const cos = Math.cos(angle) * size;
  const sin = Math.sin(angle) * size;
  const a = cos * scaleX;
  const b = sin * scaleX;
  const c = -sin * scaleY;
  const d = cos * scaleY;
  return affine(a, b, c, d, x - a * refX - c * refY, y - b * refX - d * refY);
}
