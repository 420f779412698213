// Frames are painted by Grafport's own rasterizer, so they look as an exported image does, and need no GPU.
import type { Work } from '@grafport/core';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Shape } from '@grafport/graphics';
import { Bitmap, Color } from '@grafport/imaging';
import { ImagePort } from '@grafport/raster';
import type { Theme } from '../protocol.js';
import type { View } from '../view.js';
import type { Scene } from './scene.js';
import { slicesOf } from './slices.js';
import { backdropOf, themedPort, unflushed } from './theme.js';

const HIGHLIGHT = '#f76707';
/** From this many device pixels to one of an image's, those are shown as squares. */
const PIXELATED_FROM = 4;

/** One frame, as opaque `rgba8`. */
export function* paintFrame(scene: Scene, view: View, pixelRatio: number, theme: Theme): Work<Bitmap> {
  const [width, height] = [view.width, view.height].map((side) => Math.max(1, Math.round(side * pixelRatio)));
  const bitmap = new Bitmap({ width, height });
  const transform = scene.toPixels(view, pixelRatio);
  const { content, drawing: whole, index, selection } = scene;
  // CAD drawings have y up. The colours of other drawings are art, and stay on their own paper in either theme.
  const isCad = content.kind === 'drawing' && whole.yAxis === 'up';
  const { paper: themed, surround } = backdropOf(theme);
  const paper = isCad ? themed : (whole.background ?? Color.WHITE);
  const sheet = content.kind === 'drawing' ? whole.page : scene.bounds;
  bitmap.fill(sheet ? surround : new Color(...overWhite(paper)));

  const isPixelated =
    content.kind !== 'drawing' && (view.scale * pixelRatio * 72) / content.image.resolution.x >= PIXELATED_FROM;
  const bundle = isPixelated ? ({ sampling: 'nearest' } as const) : undefined;
  const device = new ImagePort(bitmap, { transform, background: paper, bundle, minLineWeight: pixelRatio });
  if (sheet) new Shape(sheet, { fill: new Color(...overWhite(paper)) }).draw(unflushed(device));
  const port = isCad ? themedPort(device, paper, index.letters) : unflushed(device);
  const margin = 2 / view.scale;
  const area = Rect.fromCorners(
    scene.pointAt(view, { x: 0, y: 0 }),
    scene.pointAt(view, { x: view.width, y: view.height }),
  );
  const drawing = scene.within(area.orderPoints().inset([-margin, -margin]));
  // What lies beside a CAD sheet is worth seeing. Art is cut to its page, as in a browser.
  const clip = whole.page && !isCad ? [{ geometry: whole.page, transform: Transform.IDENTITY, within: [] }] : undefined;
  if (clip) device.beginGroup({ opacity: 1, transferMode: 'normal', clip });
  for (const root of slicesOf(drawing.root)) {
    (root === drawing.root ? drawing : drawing.with({ root })).draw(port);
    yield;
  }
  if (clip) device.endGroup();
  const pen = { paint: HIGHLIGHT, width: 3 / view.scale, cap: 'round', join: 'round', scales: false } as const;
  selection?.withBundle({ fill: null, pen }).draw(device);
  device.flush();
  return bitmap;
}

function overWhite({ r, g, b, a }: Color): [number, number, number] {
  return [1 - a * (1 - r), 1 - a * (1 - g), 1 - a * (1 - b)];
}
