import { GrafportError } from '@grafport/core';
import type { FormatContext } from '@grafport/formats';
import { Rect, Transform } from '@grafport/geometry-2d';
import { unitsPerInch, type Drawing, type Unit } from '@grafport/graphics';
import { INSERTION_UNITS } from '../tables/header.js';
import { Composer } from './compose/composer.js';
import { Inks } from './compose/inks.js';
import type { DxfDocument } from './document.js';
import { spellR2018 } from './r2018/file-tags.js';

const IMPERIAL = /^(?:in|ft|yd|mi|mil|uin|us-.*)$/;

/** A drawing as a DXF file. */
export function writeDrawing(drawing: Drawing, context: FormatContext): Uint8Array {
  const { maxItems } = context.limits;
  if (drawing.itemCount > maxItems) {
    const message = `The drawing has ${drawing.itemCount} items with its blocks expanded, but maxItems is ${maxItems}`;
    throw new GrafportError('limit', message);
  }
  return spellR2018(documentOf(drawing, (message) => context.warn(message)));
}

function documentOf(drawing: Drawing, warn: (message: string) => void): DxfDocument {
  const given = drawing.unit;
  const unit: Unit | undefined = given && (INSERTION_UNITS.includes(given) ? given : 'mm');
  const unitScale = given && given !== unit ? unitsPerInch('mm') / unitsPerInch(given) : 1;
  const bounds = drawing.geometricBounds();
  const sheet = drawing.page ?? bounds;
  const toFile = transformToFile(unitScale, drawing.yAxis, sheet);
  const inks = new Inks(drawing, unit ?? 'mm', unitScale, warn);
  const composer = new Composer(drawing, inks, warn);
  const entities = composer.modelSpace(toFile, unitScale);
  const place = (rect: Rect) =>
    Rect.fromCorners(toFile.transformPoint(rect.topLeft), toFile.transformPoint(rect.bottomRight)).orderPoints();
  const limits = place(sheet);
  return {
    unitCode: unit ? INSERTION_UNITS.indexOf(unit) + 1 : 0,
    isMetric: !IMPERIAL.test(unit ?? ''),
    extents: place(bounds),
    limits: [limits.topLeft, limits.bottomRight],
    layers: inks.layers,
    linetypes: inks.linetypes,
    blocks: composer.blocks,
    entities,
  };
}

/** Where y points down, the sheet is turned over in place, so that it covers the same coordinates. */
function transformToFile(scale: number, yAxis: Drawing['yAxis'], sheet: Rect): Transform {
  if (yAxis === 'down') return Transform.fromAffine([scale, 0, 0, -scale, 0, scale * (sheet.top + sheet.bottom)]);
  return scale === 1 ? Transform.IDENTITY : Transform.scaling(scale);
}
