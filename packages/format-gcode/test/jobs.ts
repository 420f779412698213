import {
  createDefaultRegistry,
  DEFAULT_LIMITS,
  Drawing,
  fileFormats,
  Group,
  Shape,
  write,
  type DrawingInit,
  type Geometry,
  type Graphic,
} from 'grafport';
import { interpret, lengthOf } from './moves.js';

export const LASER = { feed: 600, power: 900 };
export const MILL = { machine: 'mill', feed: 400, depth: 2.5 };
export const PLOTTER = { machine: 'plotter', feed: 3000 };

export const drawingOf = (graphics: Graphic[], init: Partial<DrawingInit> = {}) =>
  new Drawing({ root: new Group(graphics), unit: 'mm', yAxis: 'up', ...init });

export const onLayer = (layer: string, geometry: Geometry) => new Group([new Shape(geometry)], { layer });

const registry = createDefaultRegistry();
const format = registry.get(fileFormats, 'gcode');

/** Writes in the drawing's own order, unless the options say otherwise. */
export async function job(value: Parameters<typeof write>[0], options: Record<string, unknown>) {
  const { bytes, warnings, notes } = await write(value, 'gcode', { registry, options: { sort: false, ...options } });
  const text = new TextDecoder().decode(bytes);
  const moves = interpret(text);
  const cuts = moves.filter((move) => !move.isRapid && move.power !== 0 && lengthOf(move) > 0);
  return { bytes, text, moves, cuts, notes, warnings: warnings.map(({ message }) => message) };
}

/** Writes with no step before the writer. */
export async function writeAlone(drawing: Drawing, options: Record<string, unknown>): Promise<Uint8Array> {
  const context = { registry, format, limits: DEFAULT_LIMITS, signal: undefined, warn() {}, note() {} };
  return format.write(drawing, { ...context, options: { machine: 'laser', ...options } });
}
