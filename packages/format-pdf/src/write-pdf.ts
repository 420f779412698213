import { stageOf, type Work } from '@grafport/core';
import { runInTurns, type WriteContext } from '@grafport/formats';
import { layOutPagesInTurns, type Sheet } from '@grafport/graphics';
import { Content, nothingWritten, type Shared } from './content.js';
import { drawFilters, hasFilters } from './filtered.js';
import { Images } from './image.js';
import { PdfFile } from './pdf-file.js';
import { numbers } from './syntax.js';
import { Lettering } from './text/lettering.js';

// What Acrobat allows: the sides of a page in its units, and the points in one of those.
const SHORTEST_SIDE = 3;
const LONGEST_SIDE = 14_400;
const LARGEST_UNIT = 75_000;
/** The shares of the work that are done once the pages are prepared, and once they are drawn. */
const PREPARED = 0.15;
const DRAWN = 0.95;

/** A page on its way into the file. */
interface Page {
  readonly sheet: Sheet.InPieces;
  readonly content: Content;
  /** The nodes from the first filter on, which wait for the filters' images. */
  readonly nodes: Sheet.Node[];
  blends: boolean;
}

/** Writes a drawing at its true size: as one page, or as a page for each tile. */
export async function writePdf(value: unknown, context: WriteContext): Promise<Uint8Array> {
  let unit = 1;
  const preparing = layOutPagesInTurns(
    value,
    (frames) => {
      const points = 72 / frames[0].unitsPerInch;
      const longest = frames.reduce((most, { area }) => Math.max(most, area.width, area.height), 0);
      unit = Math.max(1, Math.ceil((longest * points) / LONGEST_SIDE - 1e-9));
      return {
        scale: points / unit,
        yAxis: 'up',
        keepsGlyphs: true,
        keepsMasks: true,
        keepsFilters: true,
        keepsPatterns: true,
        keepsJpegs: true,
      };
    },
    context,
  );
  const sheets = await runInTurns(stageOf(preparing, 0, PREPARED), context);
  if (unit > LARGEST_UNIT) context.warn('The drawing is larger than a PDF page can be, 381 km, so it was scaled down');

  const file = new PdfFile(context.signal);
  const shared: Omit<Shared, 'sheet'> = {
    file,
    images: new Images(file),
    lettering: new Lettering(file),
    layers: new Map(),
    written: { inColor: nothingWritten(), inGray: nothingWritten() },
    isGray: false,
    filters: {},
    pace: { visits: 0 },
    warn: context.warn,
  };
  const pages = sheets.map((sheet): Page => ({
    sheet,
    content: new Content({ ...shared, sheet }, 'upright', true),
    nodes: [],
    blends: false,
  }));
  await runInTurns(stageOf(drawUntilFilters(pages), PREPARED, DRAWN), context);
  const waiting = pages.map(({ sheet, nodes }) => ({ ...sheet, nodes }));
  shared.filters.images = await drawFilters(waiting, 72 / unit, context);
  const entries: string[] = [];
  for (const { sheet, content, nodes, blends } of pages) {
    await runInTurns(content.draw(nodes.splice(0)), context);
    entries.push(
      `/MediaBox[${numbers(...boxOf(sheet))}]` +
        (unit > 1 ? `/UserUnit ${Math.min(unit, LARGEST_UNIT)}` : '') +
        (blends ? '/Group<</S/Transparency/I true/CS/DeviceRGB>>' : '') +
        `${content.resources.entry}/Contents ${file.addOperators('', content.out)} 0 R`,
    );
  }
  await runInTurns(shared.lettering.embedFonts(), context);
  await file.finishStreams();
  await shared.images.embed(context);
  const parent = file.nextNumber + entries.length;
  const kids = entries.map((entry) => `${file.addDistinct(`<</Type/Page/Parent ${parent} 0 R${entry}>>`)} 0 R`);
  const tree = file.add(`<</Type/Pages/Kids[${kids.join(' ')}]/Count ${kids.length}>>`);
  const layers = Array.from(shared.layers.values(), (layer) => `${layer} 0 R`).join(' ');
  const layerEntry = layers && `/OCProperties<</OCGs[${layers}]/D<</Order[${layers}]>>>>`;
  const catalog = file.add(`<</Type/Catalog/Pages ${tree} 0 R/ViewerPreferences<</PrintScaling/None>>${layerEntry}>>`);
  return runInTurns(stageOf(file.toBytes(catalog), DRAWN, 1), context);
}

function* drawUntilFilters(pages: readonly Page[]): Work {
  for (const [at, page] of pages.entries()) {
    const drawing = page.sheet.layOut(function* (nodes) {
      page.blends ||= nodes.some((node) => node.blends);
      if (page.nodes.length === 0 && !nodes.some(hasFilters)) yield* page.content.draw(nodes);
      else for (const node of nodes) page.nodes.push(node);
    });
    yield* stageOf(drawing, at / pages.length, (at + 1) / pages.length);
  }
}

/** A page that would be too narrow grows evenly on both sides. */
function boxOf({ width, height }: Sheet.InPieces): number[] {
  const [x, y] = [width, height].map((side) => Math.max(SHORTEST_SIDE + 1e-3 - side, 0) / 2);
  return [0 - x, 0 - y, width + x, height + y];
}
