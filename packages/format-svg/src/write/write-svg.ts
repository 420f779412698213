import { ByteWriter, stageOf, type Work } from '@grafport/core';
import { runInTurns, type WriteContext } from '@grafport/formats';
import { layOutSheetInTurns, type Sheet } from '@grafport/graphics';
import { Body } from './body.js';
import { Definitions } from './definitions.js';
import { withPauses } from './long-values.js';
import { attributes, hexOf, significant } from './markup.js';
import { PathWriter } from './path-data.js';
import { isImperial, userUnitsOf } from './user-unit.js';

/** A longer page is not printed at its size but fitted to a screen, where true lineweights would vanish. */
const LONGEST_PRINT_IN_INCHES = 80;
const KEPT = { keepsHiddenLayers: true, keepsMasks: true, keepsFilters: true, keepsPatterns: true, keepsJpegs: true };
/** The shares of the work that are done once the sheet is prepared, and once its nodes are written. */
const PREPARED = 0.25;
const DRAWN = 0.97;

/** Writes a drawing as SVG at its true size. */
export async function writeSvg(value: unknown, context: WriteContext): Promise<Uint8Array> {
  const sheet = await runInTurns(stageOf(layOutSheetInTurns(value, styleFor, context), 0, PREPARED), context);
  const paths = new PathWriter(sheet.tolerance, sheet.decimals);
  const definitions = new Definitions(paths, context);
  const body = new Body(paths, definitions, context.warn);
  const content = await runInTurns(stageOf(contentOf(sheet, body), PREPARED, DRAWN), context);
  for (const { name, visible } of sheet.frame.drawing.layers) content.text(body.emptyLayer(name, !visible));

  const rest = (await definitions.markup()).append(content);
  const svg = new ByteWriter().text(`<svg${rootAttributesOf(sheet)}`);
  if (rest.size > 0) svg.text('>\n').append(rest).text('</svg>\n');
  else svg.text('/>\n');
  const file = new ByteWriter().text('<?xml version="1.0" encoding="UTF-8"?>\n').append(withPauses(svg, context.warn));
  return runInTurns(stageOf(file.joinInTurns(), DRAWN, 1), context);
}

function styleFor(frame: Sheet.Frame): Sheet.Style {
  const { area, unitsPerInch, pixel } = frame;
  const thinnest = Math.max(area.width, area.height) > LONGEST_PRINT_IN_INCHES * unitsPerInch ? pixel : 0;
  const scale = userUnitsOf(frame);
  return { scale, yAxis: 'down', hairline: pixel * scale, thinnest: thinnest * scale, ...KEPT };
}

function* contentOf(sheet: Sheet.InPieces, body: Body): Work<ByteWriter> {
  const content = new ByteWriter();
  const runs = body.runsIn(content);
  yield* sheet.layOut((nodes) => body.gather(nodes, runs));
  runs.finish();
  return content;
}

function rootAttributesOf(sheet: Sheet.InPieces): string {
  const { frame } = sheet;
  const { drawing, unitsPerInch, background } = frame;
  const scale = userUnitsOf(frame);
  const [unit, perInch] = isImperial(drawing.unit) ? ['in', 1] : ['mm', 25.4];
  const [width, height] = [sheet.width, sheet.height].map(
    (side) => significant((side * perInch) / unitsPerInch / scale) + unit,
  );
  return attributes({
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
    width,
    height,
    viewBox: `0 0 ${significant(sheet.width)} ${significant(sheet.height)}`,
    'data-drawing-unit': scale === 1 ? undefined : (drawing.unit ?? 'mm'),
    style: background.a === 1 ? `background-color:${hexOf(background)}` : undefined,
  });
}
