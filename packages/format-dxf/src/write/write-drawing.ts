import { checkArgument, GrafportError } from '@grafport/core';
import type { FileCoordinates, WriteContext } from '@grafport/formats';
import { Rect, Transform } from '@grafport/geometry-2d';
import { unitsPerInch, type Drawing, type Unit } from '@grafport/graphics';
import { INSERTION_UNITS } from '../tables/header.js';
import { Composer } from './compose/composer.js';
import { Inks } from './compose/inks.js';
import { coordinatesOf } from './coordinates.js';
import type { DxfDocument } from './document.js';
import { noteMisdrawn } from './misdrawn.js';
import { spellR12 } from './r12/file-tags.js';
import { noteLosses } from './r12/losses.js';
import { spellR2018 } from './r2018/file-tags.js';
import { toVersion } from './version.js';

const IMPERIAL = /^(?:in|ft|yd|mi|mil|uin|us-.*)$/;

/** A drawing as a DXF file. */
export function writeDrawing(drawing: Drawing, context: WriteContext): Uint8Array {
  const isR12 = toVersion(context.options.dxfVersion) === 'r12';
  const { maxItems } = context.limits;
  if (drawing.itemCount > maxItems) {
    const message = `The drawing has ${drawing.itemCount} items with its blocks expanded, but maxItems is ${maxItems}`;
    throw new GrafportError('limit', message);
  }
  if (drawing.layouts.length > 0) context.warn('Layouts are not written to DXF', drawing.layouts.length);
  const document = documentOf(drawing, isR12, context);
  if (isR12) noteLosses(document, context);
  else noteMisdrawn(document, context);
  return isR12 ? spellR12(document) : spellR2018(document);
}

function documentOf(drawing: Drawing, isR12: boolean, context: WriteContext): DxfDocument {
  const warn = (message: string) => context.warn(message);
  const bounds = drawing.geometricBounds();
  const coordinates = coordinatesOf(drawing, bounds);
  const { unit, scale } = coordinates;
  const toFile = transformToFile(coordinates);
  const place = (rect: Rect) =>
    Rect.fromCorners(toFile.transformPoint(rect.topLeft), toFile.transformPoint(rect.bottomRight)).orderPoints();
  const extents = place(bounds);
  const limits = place(drawing.page ?? bounds);
  const { arcs = isR12 ? defaultArcTolerance(extents, unit ?? 'mm') : undefined } = context.options;
  const arcTolerance = arcs === undefined ? undefined : checkArgument.positive('arcs', arcs);
  const inks = new Inks(drawing, unit ?? 'mm', scale, warn);
  const repertoire = { arcTolerance, hasHatches: !isR12, hasLineweights: !isR12, sharesBlocks: !isR12 };
  const composer = new Composer(drawing, inks, repertoire, warn);
  const entities = composer.modelSpace(toFile, scale);
  return {
    unitCode: unit ? INSERTION_UNITS.indexOf(unit) + 1 : 0,
    isMetric: !IMPERIAL.test(unit ?? ''),
    extents,
    limits: [limits.topLeft, limits.bottomRight],
    layers: inks.layers,
    linetypes: inks.linetypes,
    blocks: composer.blocks,
    entities,
  };
}

function transformToFile({ scale, flipAt }: FileCoordinates): Transform {
  if (flipAt !== undefined) return Transform.fromAffine([scale, 0, 0, -scale, 0, flipAt]);
  return scale === 1 ? Transform.IDENTITY : Transform.scaling(scale);
}

/** 0.01 mm, unless that is coarse or needlessly fine for the drawing, whose unit may be wrong or missing. */
function defaultArcTolerance({ width, height, center }: Rect, unit: Unit): number {
  const usual = (0.01 * unitsPerInch(unit)) / unitsPerInch('mm');
  const size = Math.max(width, height);
  return size > 0 ? Math.max(Math.min(usual, 1e-4 * size), 1e-7 * size, 1e-12 * center.length()) : usual;
}
