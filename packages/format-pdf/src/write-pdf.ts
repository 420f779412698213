import type { WriteContext } from '@grafport/formats';
import { layOutPages, type Sheet } from '@grafport/graphics';
import { Content, nothingWritten, type Shared } from './content.js';
import { drawFilters } from './filtered.js';
import { hasGlyphs } from './has-glyphs.js';
import { Images } from './image.js';
import { PdfFile } from './pdf-file.js';
import { numbers } from './syntax.js';

// What Acrobat allows: the sides of a page in its units, and the points in one of those.
const SHORTEST_SIDE = 3;
const LONGEST_SIDE = 14_400;
const LARGEST_UNIT = 75_000;

/** Writes a drawing at its true size: as one page, or as a page for each tile. */
export async function writePdf(value: unknown, context: WriteContext): Promise<Uint8Array> {
  let unit = 1;
  const sheets = layOutPages(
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
  if (unit > LARGEST_UNIT) context.warn('The drawing is larger than a PDF page can be, 381 km, so it was scaled down');

  const file = new PdfFile();
  const hasText = sheets.some(({ nodes }) => nodes.some(hasGlyphs));
  const lettering = hasText ? new (await import('./text/lettering.js')).Lettering(file) : undefined;
  const shared: Omit<Shared, 'sheet'> = {
    file,
    images: new Images(file),
    lettering,
    layers: new Map(),
    written: { inColor: nothingWritten(), inGray: nothingWritten() },
    isGray: false,
    filters: await drawFilters(sheets, 72 / unit, context),
    warn: context.warn,
  };
  const entries = sheets.map((sheet) => {
    const content = new Content({ ...shared, sheet }, 'upright', true);
    const box = boxOf(sheet);
    content.draw(sheet.nodes);
    return (
      `/MediaBox[${numbers(...box)}]` +
      (unit > 1 ? `/UserUnit ${Math.min(unit, LARGEST_UNIT)}` : '') +
      (sheet.nodes.some((node) => node.blends) ? '/Group<</S/Transparency/I true/CS/DeviceRGB>>' : '') +
      `${content.resources.entry}/Contents ${file.addStream('', content.text)} 0 R`
    );
  });
  lettering?.embedFonts();
  await shared.images.embed(context);
  const parent = file.nextNumber + entries.length;
  const kids = entries.map((entry) => `${file.addDistinct(`<</Type/Page/Parent ${parent} 0 R${entry}>>`)} 0 R`);
  const pages = file.add(`<</Type/Pages/Kids[${kids.join(' ')}]/Count ${kids.length}>>`);
  const layers = Array.from(shared.layers.values(), (layer) => `${layer} 0 R`).join(' ');
  const layerEntry = layers && `/OCProperties<</OCGs[${layers}]/D<</Order[${layers}]>>>>`;
  return file.toBytes(
    file.add(`<</Type/Catalog/Pages ${pages} 0 R/ViewerPreferences<</PrintScaling/None>>${layerEntry}>>`),
  );
}

/** A page that would be too narrow grows evenly on both sides. */
function boxOf({ width, height }: Sheet): number[] {
  const [x, y] = [width, height].map((side) => Math.max(SHORTEST_SIDE + 1e-3 - side, 0) / 2);
  return [0 - x, 0 - y, width + x, height + y];
}
