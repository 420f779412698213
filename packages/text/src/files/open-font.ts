import { GrafportError } from '@grafport/core';
import type { Font, FontSource } from '@grafport/graphics';
import { hasPictures, readCoverage } from './coverage.js';
import type { HarfBuzz } from './harfbuzz.js';
import { readMetrics } from './metrics.js';
import { blame, facesIn, MOST_FACES } from './sfnt.js';
import { readStyles } from './styles.js';
import { unpackWebFont } from './woff.js';

/** Lists the faces of a font file from its tables alone. Errors call the file by its `label`. */
export async function openFont(file: Uint8Array, label: string): Promise<FontSource[]> {
  try {
    return sourcesOf(await unpackWebFont(file), label);
  } catch (error) {
    throw blame(label, error);
  }
}

function sourcesOf(bytes: Uint8Array, label: string): FontSource[] {
  let started: Promise<HarfBuzz> | undefined;
  let count = 0;
  return facesIn(bytes).flatMap((tables, index) => {
    const face = { index, metrics: readMetrics(tables), glyphOf: readCoverage(tables), label };
    const styles = readStyles(tables);
    count += styles.length;
    if (count > MOST_FACES) throw new GrafportError('limit', `has more than ${MOST_FACES} faces`);
    return styles.map((style): FontSource => {
      const { name, family, aliases, weight, stretch, italic } = style;
      let font: Promise<Font> | undefined;
      const load = async () => {
        const { shapingFont, startHarfBuzz } = await import('./shaping-font.js');
        const harfBuzz = await (started ??= startHarfBuzz(bytes).catch((cause: unknown) => {
          const isMemory = cause instanceof RangeError || cause instanceof GrafportError;
          throw isMemory ? new GrafportError('limit', `${label} needs more memory than is left`, { cause }) : cause;
        }));
        return shapingFont(harfBuzz, { ...face, hasPictures: hasPictures(tables) }, style);
      };
      return {
        id: name,
        family,
        aliases: [...new Set(aliases)].filter((alias) => alias !== family),
        bold: weight >= 600,
        weight,
        stretch,
        italic,
        covers: (codePoint) => face.glyphOf(codePoint) !== 0,
        load: () => (font ??= load()),
      };
    });
  });
}
