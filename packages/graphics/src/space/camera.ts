import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { checkChoice, checkObject, checkPositive, invalidArgument } from '@grafport/core/internal';
import { Point3, Transform3, type Point3Like } from '@grafport/geometry-3d';
import { setFields } from '../model/set-fields.js';

/** A standard view of a model whose z points up. `'iso'` looks from the front, the right and above. */
export type View = 'top' | 'front' | 'right' | 'iso';

export const VIEWS: readonly View[] = ['top', 'front', 'right', 'iso'];

const VIEWPOINTS: Record<View, Point3Like> = { top: [0, 0, 1], front: [0, -1, 0], right: [1, 0, 0], iso: [1, -1, 1] };

/** Where a {@link Camera} stands. */
export interface CameraInit {
  /** The eye. */
  readonly from: Point3Like;
  /** What is seen at the picture's origin. By default the origin. */
  readonly to?: Point3Like | undefined;
  /** What points up in the picture. By default +z, or +y for a camera that looks along z. */
  readonly up?: Point3Like | undefined;
}

/** Where a {@link Camera} with perspective stands, and what it takes in. */
export interface PerspectiveInit extends CameraInit {
  /** The picture is cut to a square that spans this angle, below 180. By default it has no edge. */
  readonly fieldOfView?: number | undefined;
  /** What is less far than this in front of the eye is cut away. By default a hundredth of the distance to `to`. */
  readonly near?: number | undefined;
}

/**
 * Turns space into a picture. Things as far away as `to` keep their size. Nothing hides what is behind it, except by
 * being drawn later.
 *
 * ```ts
 * render(drawing, { camera: Camera.perspective({ from: [200, -300, 150], to: [50, 50, 0] }) });
 * ```
 */
export class Camera extends CollectibleValue {
  /** Looks down the z axis, and leaves x and y as they are. */
  static readonly TOP: Camera = /* @__PURE__ */ new Camera({ from: [0, 0, 1] }, false, 'top');

  /** The eye. */
  readonly from: Point3;
  /** What is seen at the picture's origin. */
  readonly to: Point3;
  /** What points up in the picture. */
  readonly up: Point3;
  /** The angle that the picture spans, if it has an edge. */
  readonly fieldOfView: number | undefined;
  /** How far in front of the eye the picture starts. Undefined for a parallel camera, which cuts nothing away. */
  readonly near: number | undefined;
  /** The standard view that this is, if it was made as one. */
  readonly view: View | undefined;
  /** From space to the picture: x to the right, y up, and z towards the eye. */
  readonly transform: Transform3;

  private constructor(init: PerspectiveInit, hasPerspective: boolean, view?: View) {
    super();
    const { from, to = Point3.ORIGIN, up, fieldOfView, near } = checkObject('A camera’s options', init);
    this.from = toFinitePoint('from', from);
    this.to = toFinitePoint('to', to);
    const sight = this.from.subtract(this.to);
    const distance = sight.length();
    if (distance === 0) throw new GrafportError('invalid-argument', 'A camera’s from and to must differ');
    const back = sight.normalize();
    const isAlongSight = (direction: Point3) => direction.cross(back).length() <= 1e-12 * direction.length();
    this.up = toFinitePoint('up', up ?? (isAlongSight(new Point3(0, 0, 1)) ? [0, 1, 0] : [0, 0, 1]));
    if (isAlongSight(this.up)) throw invalidArgument('up', 'a direction across the line of sight', up);
    if (hasPerspective && fieldOfView !== undefined && checkPositive('fieldOfView', fieldOfView) >= 180) {
      throw invalidArgument('fieldOfView', 'less than 180', fieldOfView);
    }
    this.fieldOfView = hasPerspective ? fieldOfView : undefined;
    this.near = hasPerspective ? checkPositive('near', near ?? distance / 100) : undefined;
    this.view = view;

    const right = this.up.cross(back).normalize();
    const rows = [right, back.cross(right), back].flatMap((axis) => [...axis.toArray(), -axis.dot(this.to)]);
    const depth = hasPerspective ? [...back.divide(-distance).toArray(), back.dot(this.from) / distance] : [0, 0, 0, 1];
    this.transform = new Transform3([...rows, ...depth].map((entry) => entry + 0));
    Object.freeze(this);
  }

  /** One of the standard views, all of them parallel. */
  static view(view: View): Camera {
    return checkChoice('view', view, VIEWS) === 'top'
      ? Camera.TOP
      : new Camera({ from: VIEWPOINTS[view] }, false, view);
  }

  /** A camera that shows things at their size, however far away they are. */
  static parallel(init: CameraInit): Camera {
    return new Camera(init, false);
  }

  /** A camera that shows far things smaller. */
  static perspective(init: PerspectiveInit): Camera {
    return new Camera(init, true);
  }

  get typeId(): string {
    return 'grafport.Camera';
  }

  toState(): State {
    const { from, to, up, fieldOfView, near, view } = this;
    return view ? { view } : setFields({ from, to, up, fieldOfView, near });
  }
}

function toFinitePoint(name: string, given: Point3Like): Point3 {
  const point = given === undefined ? undefined : Point3.from(given);
  if (point?.toArray().every(Number.isFinite)) return point;
  throw invalidArgument(name, 'a finite point', given);
}
