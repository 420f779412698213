import { Point, Rect, Transform } from '@grafport/geometry-2d';
import { Point3, Transform3 } from '@grafport/geometry-3d';
import { readPoint } from '../entities/points.js';
import type { Tables } from '../tables/tables.js';
import type { RecordCursor } from '../tags/record-cursor.js';

const IN_PERSPECTIVE = 0x1;
const IS_CLIPPED = 0x10000;
const IS_OFF = 0x20000;

/** What a viewport shows of the model. Points are lists, so that it can serve as a source. */
export interface View {
  /** In the plane of the view, from the target. */
  readonly center: readonly number[];
  readonly height: number;
  readonly target: readonly number[];
  /** From the target to the eye. */
  readonly direction: readonly number[];
  /** In degrees, anticlockwise. */
  readonly twist: number;
  readonly frozenLayers: readonly string[];
}

/** A window on a sheet, through which the model shows. */
export interface Viewport {
  readonly offset: number;
  readonly window: Rect;
  readonly view: View;
  readonly isOn: boolean;
  readonly isInPerspective: boolean;
  /** The handle of the entity that is its outline, if that is not the window. */
  readonly outline: string | undefined;
}

/** Undefined for the viewport that every sheet has for itself, and for one without a size. */
export function readViewport(record: RecordCursor, tables: Tables, isFirst: boolean): Viewport | undefined {
  const [width, height] = [record.setting(40, 0), record.setting(41, 0)];
  const center = new Point(record.setting(10, 0), record.setting(20, 0));
  const view = record.has(45) ? readView(record, tables) : readOldView(record, tables);
  const number = record.integer(69);
  const showsItself = view?.height === height && center.equals([view.center[0], view.center[1]]);
  if (number === 1 || (isFirst && (number === 0 || showsItself))) return undefined;
  if (!view || !(width > 0 && height > 0 && view.height > 0)) return undefined;
  const flags = record.integer(90);
  return {
    offset: record.offset,
    window: new Rect(0, 0, width, height).withCenter(center),
    view,
    // On a sheet that is not the current one, a viewport may have neither a number nor a status.
    isOn: (flags & IS_OFF) === 0 && (record.integer(68, 1) !== 0 || number === 0),
    isInPerspective: (flags & IN_PERSPECTIVE) !== 0,
    outline: flags & IS_CLIPPED && record.has(340) ? record.name(340) : undefined,
  };
}

function readView(record: RecordCursor, tables: Tables): View {
  const frozenLayers: string[] = [];
  for (let index = 0; index < record.size; index++) {
    // Before R2004 the code was 341.
    const layer = [331, 341].includes(record.codeAt(index)) && tables.layersByHandle.find(record.nameAt(index));
    if (layer) frozenLayers.push(layer.name);
  }
  return {
    center: [record.setting(12, 0), record.setting(22, 0)],
    height: record.setting(45, 0),
    target: readPoint(record, 17, Point3.ORIGIN).toArray(),
    direction: readPoint(record, 16, new Point3(0, 0, 1)).toArray(),
    twist: record.setting(51, 0),
    frozenLayers,
  };
}

/** Up to R14 the view is extended data, in a fixed order. */
function readOldView(record: RecordCursor, tables: Tables): View | undefined {
  const data = record.extendedData('ACAD');
  const numbers = (code: number) => data.filter((tag) => tag.code === code).map(({ number }) => number);
  const [target, direction] = [0, 1].map((at) => [1010, 1020, 1030].map((code) => numbers(code)[at] ?? 0));
  const [twist, height, x, y] = numbers(1040);
  if (![twist, height, x, y, ...target, ...direction].every((value) => Math.abs(value) <= 1e100)) return undefined;
  const frozenLayers = data.flatMap(({ code, text }) => (code === 1003 ? (tables.layers.find(text)?.name ?? []) : []));
  return { center: [x, y], height, target, direction, twist, frozenLayers };
}

/** From the model's coordinates to the sheet's. */
export function transformOf({ window, view }: Viewport): Transform | Transform3 {
  const [target, toEye] = [view.target, view.direction].map(([x, y, z]) => new Point3(x, y, z));
  const z = toEye.length() > 0 ? toEye.normalize() : new Point3(0, 0, 1);
  const isPlan = Math.hypot(z.x, z.y) < 1e-9;
  const x = isPlan ? new Point3(Math.sign(z.z), 0, 0) : new Point3(-z.y, z.x, 0).normalize();
  const y = isPlan ? new Point3(0, 1, 0) : z.cross(x);
  const onSheet = Transform.translation(window.center)
    .multiply(Transform.scaling(window.height / view.height))
    .multiply(Transform.translation([-view.center[0], -view.center[1]]))
    .multiply(Transform.rotation(view.twist));
  const [a, b, c, d, e, f] = onSheet.multiply(Transform.translation([-x.dot(target), -y.dot(target)])).toAffine();
  const image = (u: number, v: number) => new Point3(a * u + c * v, b * u + d * v, 0);
  const [ofX, ofY] = [image(x.x, y.x), image(x.y, y.y)];
  if (isPlan) return Transform.fromAffine([ofX.x, ofX.y, ofY.x, ofY.y, e, f]);
  return Transform3.fromAxes(ofX, ofY, image(x.z, y.z), new Point3(e, f, 0));
}
