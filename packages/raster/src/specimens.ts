import { DEFAULT_LIMITS } from '@grafport/core';
import { Curve, Loop } from '@grafport/curves';
import { Line, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import type { Port, Style } from '@grafport/graphics';
import { Bitmap, Color } from '@grafport/imaging';
import { Imprints, ImprintTable } from './outline/imprints.js';
import { IDENTITY } from './outline/matrix.js';
import { Hull } from './path/hull.js';
import { windowOn } from './pixels/window.js';

const plainSettings = () => ({
  transform: Transform.IDENTITY,
  foreground: Color.BLACK,
  minLineWeight: 0,
  simd: true,
  limits: DEFAULT_LIMITS,
});

let specimens: readonly object[] | undefined;

/**
 * When the last object of a class is collected, V8 discards the code that it optimised for that class, and the next
 * picture pays to compile it again: about a fifth of its time. This keeps one object of each class alive.
 */
export function keepSpecimens(portOn: (bitmap: Bitmap, settings: ReturnType<typeof plainSettings>) => Port): void {
  if (specimens) return;
  const bitmap = new Bitmap({ width: 1, height: 1 });
  const port = portOn(bitmap, plainSettings());
  const style: Style = { fill: Color.BLACK, pen: null, opacity: 1, transferMode: 'normal', sampling: 'anisotropic' };
  const geometry = new Rect(0, 0, 1, 1);
  const clip = [{ geometry, transform: Transform.IDENTITY, within: [] }];
  port.beginGroup?.({ opacity: 1, transferMode: 'normal', clip });
  port.drawShape(geometry, style, Transform.scaling(0.5));
  const polygon = Polygon.fromRect(geometry);
  const paths = [
    polygon,
    new Polyline([geometry.center]),
    new Loop([Curve.fromPolyline(polygon)]),
    new Line([0, 0], [1, 1]),
  ];
  const imprints = [new Imprints(), new ImprintTable({ words: new Int32Array(0), start: 0, end: 0, dx: 0, dy: 0 })];
  specimens = [port, windowOn(bitmap, geometry), new Hull(IDENTITY), paths, imprints];
}
