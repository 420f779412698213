import type { FormatContext } from '@grafport/formats';
import { frameSheet, layOutSheet } from '@grafport/graphics';
import { Content, type Shared } from './content.js';
import { PdfFile } from './pdf-file.js';
import { numbers } from './syntax.js';

// What Acrobat allows: the side of a page in its units, and the points in one of those.
const LONGEST_SIDE = 14_400;
const LARGEST_UNIT = 75_000;

/** Writes a drawing as one page, at its true size. */
export function writePdf(value: unknown, context: FormatContext): Uint8Array {
  const frame = frameSheet(value, context);
  const points = 72 / frame.unitsPerInch;
  const unit = Math.max(1, Math.ceil((Math.max(frame.area.width, frame.area.height) * points) / LONGEST_SIDE - 1e-9));
  if (unit > LARGEST_UNIT) context.warn('The drawing is larger than a PDF page can be, 381 km, so it was scaled down');
  const style = { scale: points / unit, yAxis: 'up', hairline: 0, thinnest: 0, keepsHiddenLayers: false } as const;
  const sheet = layOutSheet(frame, style, context);

  const file = new PdfFile();
  const shared: Shared = {
    file,
    sheet,
    layers: new Map(),
    blocks: new Map(),
    images: [new Map(), new Map()],
    warn: context.warn,
  };
  const content = new Content(shared);
  content.draw(sheet.nodes);
  const stream = file.addStream('', content.text);
  const page = file.add(
    `<</Type/Page/Parent ${file.nextNumber + 1} 0 R/MediaBox[0 0 ${numbers(sheet.width, sheet.height)}]` +
      (unit > 1 ? `/UserUnit ${Math.min(unit, LARGEST_UNIT)}` : '') +
      (sheet.nodes.some((node) => node.blends) ? '/Group<</S/Transparency/I true/CS/DeviceRGB>>' : '') +
      `${content.resources.entry}/Contents ${stream} 0 R>>`,
  );
  const pages = file.add(`<</Type/Pages/Kids[${page} 0 R]/Count 1>>`);
  const layers = Array.from(shared.layers.values(), (layer) => `${layer} 0 R`).join(' ');
  const layerEntry = layers && `/OCProperties<</OCGs[${layers}]/D<</Order[${layers}]>>>>`;
  return file.toBytes(
    file.add(`<</Type/Catalog/Pages ${pages} 0 R/ViewerPreferences<</PrintScaling/None>>${layerEntry}>>`),
  );
}
