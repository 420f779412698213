import { CurveBuilder, type Curve } from '@grafport/curves';
import { Shape, type BundleLike, type Geometry, type Graphic, type PenLike } from '@grafport/graphics';
import { Bitmap } from '@grafport/imaging';
import { ImagePort, type ImagePortOptions } from '@grafport/raster';

export type Xy = readonly [number, number];

/** The graphic on a transparent square. */
export function picture(graphic: Graphic, size = 64, options?: ImagePortOptions): Bitmap {
  const bitmap = new Bitmap({ width: size, height: size });
  graphic.draw(new ImagePort(bitmap, options));
  return bitmap;
}

export const filled = (geometry: Geometry, fill: BundleLike['fill'] = 'black') => new Shape(geometry, { fill });

export const stroked = (geometry: Geometry, pen: PenLike) =>
  new Shape(geometry, { fill: null, pen: { paint: 'black', cap: 'butt', join: 'miter', miterLimit: 4, ...pen } });

export function cubic(...[x, y, x1, y1, x2, y2, x3, y3]: number[]): Curve {
  return new CurveBuilder().moveTo(x, y).cubicTo(x1, y1, x2, y2, x3, y3).curves()[0];
}

export const coverageAt = ({ data, width }: Bitmap, x: number, y: number) => data[4 * (y * width + x) + 3] / 255;

/** The covered area, in pixels. */
export function inkOf({ data }: Bitmap): number {
  let sum = 0;
  for (let i = 3; i < data.length; i += 4) sum += data[i];
  return sum / 255;
}

/** The greatest difference between two pictures' bytes. */
export function difference(a: Bitmap, b: Bitmap, channels = [3]): number {
  let worst = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    for (const channel of channels) worst = Math.max(worst, Math.abs(a.data[i + channel] - b.data[i + channel]));
  }
  return worst;
}

/** The greatest difference between a pixel's coverage and the share of 233 evenly spread points that are inside. */
export function errorAgainst(bitmap: Bitmap, inside: (x: number, y: number) => boolean): number {
  const samples = 233;
  let worst = 0;
  for (let y = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) {
      let count = 0;
      for (let i = 0; i < samples; i++) {
        if (inside(x + (i + 0.5) / samples, y + (((i * 144) % samples) + 0.5) / samples)) count++;
      }
      worst = Math.max(worst, Math.abs(count / samples - coverageAt(bitmap, x, y)));
    }
  }
  return worst;
}

export function windingAt(polygon: readonly Xy[], x: number, y: number): number {
  let winding = 0;
  for (let i = 0; i < polygon.length; i++) {
    const a = polygon[i];
    const b = polygon[(i + 1) % polygon.length];
    if (a[1] <= y === b[1] <= y) continue;
    if (a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) < x) winding += a[1] < b[1] ? 1 : -1;
  }
  return winding;
}

/** Whether a point is within `reach` of a polyline, which is where a round pen leaves ink. */
export function isNear(polyline: readonly Xy[], reach: number, x: number, y: number): boolean {
  for (let i = 1; i < polyline.length; i++) {
    const px = x - polyline[i - 1][0];
    const py = y - polyline[i - 1][1];
    const dx = polyline[i][0] - polyline[i - 1][0];
    const dy = polyline[i][1] - polyline[i - 1][1];
    const t = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    if ((px - t * dx) ** 2 + (py - t * dy) ** 2 < reach * reach) return true;
  }
  return false;
}

export const pixelAt = ({ data, width }: Bitmap, x: number, y: number) => [
  ...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1)),
];
