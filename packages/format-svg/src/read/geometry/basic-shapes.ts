// The shapes of CSS that `clip-path` takes.
import { Ellipse, Polygon, Rect } from '@grafport/geometry-2d';
import type { Geometry } from '@grafport/graphics';
import { parseLength, resolveLength, type Axis, type Viewport } from './lengths.js';
import { Outline } from './outline.js';
import { tracePathData } from './path-data.js';
import { roundedRect } from './rounded-rect.js';

/** A length in user units; NaN if it is in error. */
type Resolve = (text: string | undefined, axis: Axis) => number;

const SIDES = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }));

/** The shape with its reference box's corner at the origin. Null if it has no area; undefined if it cannot be read. */
export function basicShapeOf(name: string, text: string, box: Viewport, fontSize: number): Geometry | null | undefined {
  const resolve: Resolve = (word, axis) => {
    const length = parseLength(word);
    return length ? resolveLength(length, axis, box, fontSize) : NaN;
  };
  const [, rule, rest] = /^\s*(?:(nonzero|evenodd)\s*,)?([^]*)$/i.exec(text) ?? [];
  const fillRule = rule?.toLowerCase() === 'evenodd' ? 'even-odd' : 'nonzero';
  const words = rest
    .trim()
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  switch (name) {
    case 'circle':
    case 'ellipse':
      return roundOf(name, words, box, resolve);
    case 'inset':
    case 'rect':
    case 'xywh':
      return rectOf(name, words, box, resolve);
    case 'polygon': {
      const coordinates = words.map((word, at) => resolve(word, at % 2 === 0 ? 'width' : 'height'));
      if (coordinates.length % 2 === 1 || coordinates.some(Number.isNaN)) return undefined;
      return coordinates.length < 6 ? null : Polygon.fromCoordinates(coordinates).withFillRule(fillRule);
    }
    case 'path': {
      const outline = new Outline();
      const isWhole = tracePathData(rest.trim().slice(1, -1), outline);
      return isWhole ? (outline.toGeometry(fillRule) ?? null) : undefined;
    }
    default:
      return undefined;
  }
}

function splitAt(keyword: string, words: string[]): [string[], string[]] {
  const at = words.indexOf(keyword);
  return at < 0 ? [words, []] : [words.slice(0, at), words.slice(at + 1)];
}

function roundOf(name: string, words: string[], box: Viewport, resolve: Resolve): Geometry | null | undefined {
  const [radii, position] = splitAt('at', words);
  const [first = 'center', second = 'center'] = position;
  const [across, down] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = [resolve(SIDES.get(across) ?? across, 'width'), resolve(SIDES.get(down) ?? down, 'height')];
  const [toSides, toEnds] = [[x, box.width - x].map(Math.abs), [y, box.height - y].map(Math.abs)];
  const radius = (word: string | undefined, axis: Axis, distances: number[]): number => {
    if (word === 'farthest-side') return Math.max(...distances);
    return word === undefined || word === 'closest-side' ? Math.min(...distances) : resolve(word, axis);
  };
  const radiusX =
    name === 'circle' ? radius(radii[0], 'diagonal', [...toSides, ...toEnds]) : radius(radii[0], 'width', toSides);
  const radiusY = name === 'circle' ? radiusX : radius(radii[1], 'height', toEnds);
  if (position.length > 2 || Number.isNaN(x + y) || !(radiusX >= 0 && radiusY >= 0)) return undefined;
  return radiusX * radiusY > 0 ? new Ellipse([x, y], radiusX, radiusY) : null;
}

/** Only with the same rounding at all corners. */
function rectOf(name: string, words: string[], box: Viewport, resolve: Resolve): Geometry | null | undefined {
  const [[a, b = a, c = a, d = b], rounding] = splitAt('round', words);
  const [x, y] = [(word: string) => resolve(word, 'width'), (word: string) => resolve(word, 'height')];
  let edges = [x(d), y(a), box.width - x(b), box.height - y(c)];
  if (name === 'rect') edges = [x(d), y(a), x(b), y(c)];
  if (name === 'xywh') edges = [x(a), y(b), x(a) + x(c), y(b) + y(d)];
  const [across, down] = splitAt('/', rounding);
  const radii = [x(across[0] ?? '0'), y(down[0] ?? across[0] ?? '0')];
  if (new Set(across).size > 1 || new Set(down).size > 1 || [...edges, ...radii].some(Number.isNaN)) return undefined;
  const rect = new Rect(...edges);
  if (rect.isEmpty()) return null;
  const shrink = Math.min(1, rect.width / 2 / radii[0], rect.height / 2 / radii[1]);
  return roundedRect(rect, radii[0] * shrink, radii[1] * shrink);
}
